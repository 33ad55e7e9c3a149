@echo off
rem Runs Naphtha Twin. JAVA_HOME chooses the Java, and NTWIN_JAVA_OPTS adds options for it.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
"%java%" -XX:+UseSerialGC -Xms32m -XX:-UsePerfData %NTWIN_JAVA_OPTS% -jar "%~dp0..\lib\ntwin.jar" %*
if errorlevel 9009 echo ntwin: Java 17 or later was not found; install it, or set JAVA_HOME 1>&2
exit /b %errorlevel%
