@echo off
rem Runs Naphtha Twin. JAVA_HOME chooses the Java, and NTWIN_JAVA_OPTS adds options for it.
setlocal
for %%j in (java.exe) do set "java=%%~$PATH:j"
if not defined java set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if exist "%java%" goto run
echo ntwin: Java 17 or later was not found; install it, or set JAVA_HOME 1>&2
exit /b 1
:run
rem The script ntwin beside this one says what these are for.
set "options=-XX:+UseSerialGC -Xms32m -XX:-UsePerfData -Xlog:disable"
set "options=%options% -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:LoopUnrollLimit=0"
"%java%" %options% %NTWIN_JAVA_OPTS% -jar "%~dp0..\lib\ntwin.jar" %*
exit /b %errorlevel%
