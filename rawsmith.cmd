@echo off
rem Runs Rawsmith from this checkout, building it first if it is missing or stale.
setlocal DisableDelayedExpansion
set "root=%~dp0"
set "dist=%root%target\run"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "window_program="
set "first_argument=%~1"
rem No quotes around this one: they would turn the user's own inside out.
set RAWSMITH_ARGUMENTS=%*

powershell -NoProfile -ExecutionPolicy Bypass -File "%root%app\src\main\launcher\refresh.ps1" 1>&2 <nul
if errorlevel 1 exit /b 2

call "%%dist%%\start.cmd"
exit /b %errorlevel%
