@echo off
rem Builds Naphtha Twin on first use, then runs it. Delete cli\target\ntwin to build again.
setlocal
if exist "%~dp0cli\target\ntwin\bin\ntwin.cmd" goto run
echo ntwin: building; the first time takes a few minutes... 1>&2
pushd "%~dp0"
call mvn -B -q -pl cli -am -Dmaven.test.skip -Dntwin.quick package 1>&2
set built=%errorlevel%
popd
if not "%built%"=="0" exit /b 1
:run
call "%~dp0cli\target\ntwin\bin\ntwin.cmd" %*
exit /b %errorlevel%
