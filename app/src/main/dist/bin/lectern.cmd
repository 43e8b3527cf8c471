@echo off
rem Runs the Lectern that is installed around this script.
setlocal
for %%D in ("%~dp0..") do set "LECTERN_HOME=%%~fD"
call "%LECTERN_HOME%\lib\launch.cmd" || exit /b 1
%LECTERN_JAVA% lectern.cli.Main %*
exit /b %ERRORLEVEL%
