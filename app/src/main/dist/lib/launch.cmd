@echo off
rem What both Windows launchers need: finds Java, makes the start-up cache, and sets LECTERN_JAVA to the command that
rem starts the JVM. The caller sets LECTERN_HOME to the folder that holds lib, and starts the JVM itself, since `call`
rem would expand the percent signs of register names.

set "LECTERN_JDK="
call :try_java "%LECTERN_HOME%\runtime"
if defined JAVA_HOME call :try_java "%JAVA_HOME:"=%"
for %%J in (java.exe) do if not "%%~$PATH:J"=="" call :try_java "%%~dp$PATH:J.."
for /d %%D in ("%ProgramFiles%\Eclipse Adoptium\*" "%ProgramFiles%\Java\*" "%ProgramFiles%\Microsoft\jdk*" "%USERPROFILE%\.jdks\*") do call :try_java "%%~D"
if not defined LECTERN_JDK goto no_java
if not exist "%LECTERN_HOME%\lib\lectern.jar" exit /b 0

rem The cache is named after the jar's time and size, and Java's time, so a stale one is never picked.
for %%F in ("%LECTERN_HOME%\lib\lectern.jar") do set "LECTERN_KEY=%%~tF-%%~zF"
for %%F in ("%LECTERN_JDK%\bin\java.exe") do set "LECTERN_KEY=%LECTERN_KEY%-%%~tF"
set "LECTERN_KEY=%LECTERN_KEY:/=%"
set "LECTERN_KEY=%LECTERN_KEY::=%"
set "LECTERN_KEY=%LECTERN_KEY: =%"
set "LECTERN_CACHE=%LOCALAPPDATA%\lectern\cache\%LECTERN_KEY%.aot"
set LECTERN_JAVA="%LECTERN_JDK%\bin\java.exe" "@%LECTERN_HOME%\lib\jvm.options" -cp "%LECTERN_HOME%\lib\lectern.jar"
if not exist "%LECTERN_CACHE%" call :make_cache <nul >nul 2>&1
if exist "%LECTERN_CACHE%" set LECTERN_JAVA=%LECTERN_JAVA% "-XX:AOTCache=%LECTERN_CACHE%"
exit /b 0

:no_java
>&2 echo lectern: Java 25 was not found: install a JDK 25 such as Temurin 25, or set JAVA_HOME to one
exit /b 1

rem Sets LECTERN_JDK if the folder is the first to hold Java 25 or later.
:try_java
if defined LECTERN_JDK exit /b
if not exist "%~1\bin\java.exe" exit /b
findstr /r "^JAVA_VERSION=.2[5-9] ^JAVA_VERSION=.[3-9][0-9]" "%~1\release" >nul 2>&1 && set "LECTERN_JDK=%~f1"
exit /b

rem Only the run that makes the folder NAME.making tries, so neither a parallel run nor a failure repeats the work.
:make_cache
mkdir "%LECTERN_CACHE%.making" || exit /b
%LECTERN_JAVA% "-XX:AOTCacheOutput=%LECTERN_CACHE%.making\new" -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching lectern.cli.Rehearsal || exit /b
move /y "%LECTERN_CACHE%.making\new" "%LECTERN_CACHE%" && rmdir /s /q "%LECTERN_CACHE%.making"
exit /b
