@echo off
rem Runs Lectern from this checkout on Windows, building it on first use.
setlocal
set "LECTERN_ROOT=%~dp0"
set "LECTERN_HOME=%LECTERN_ROOT%app\target\lectern"
if exist "%LECTERN_HOME%\lib\built" goto run

call "%LECTERN_ROOT%app\src\main\dist\lib\launch.cmd" || exit /b 1
where /q mvn || (>&2 echo lectern: building Lectern needs Maven: install it and put it on the PATH& exit /b 1)
>&2 echo Building Lectern...
setlocal
set "JAVA_HOME=%LECTERN_JDK%"
call mvn --batch-mode --quiet --file "%LECTERN_ROOT%pom.xml" -Dquick package <nul 1>&2 || exit /b 1
endlocal

:run
call "%LECTERN_HOME%\lib\launch.cmd" || exit /b 1
%LECTERN_JAVA% lectern.cli.Main %*
exit /b %ERRORLEVEL%
