@echo off
rem Builds Naphtha Twin on first use, then runs it. Delete cli\target\ntwin to build again.
if exist "%~dp0cli\target\ntwin\bin\ntwin.cmd" goto run
echo ntwin: building; the first time takes a few minutes... 1>&2
pushd "%~dp0"
call mvn -B -q -pl cli -am -Dmaven.test.skip -Dntwin.quick package 1>&2
popd
if exist "%~dp0cli\target\ntwin\bin\ntwin.cmd" goto run
echo ntwin: the build failed; it needs a JDK 17 and Maven 1>&2
exit /b 1
:run
rem Not by CALL, which would read the arguments again and drop their percent signs.
"%~dp0cli\target\ntwin\bin\ntwin.cmd" %*
