@echo off
rem Runs Rawsmith from this checkout, building it first if it is missing or stale.
setlocal
set "root=%~dp0"
set "dist=%root%target\run"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

powershell -NoProfile -ExecutionPolicy Bypass -File "%root%app\src\main\launcher\refresh.ps1" 1>&2 <nul
if errorlevel 1 exit /b 2

for %%c in (check show get set unset export render -h --help --version) do if "%~1"=="%%c" goto command
"%java%" "--module-path=%dist%\javafx" "@%dist%\window.options" -cp "%dist%\rawsmith.jar" rawsmith.app.Main %*
exit /b %errorlevel%

:command
"%java%" "@%dist%\command.options" "-XX:SharedArchiveFile=%dist%\command.jsa" -cp "%dist%\rawsmith.jar" rawsmith.app.Main %*
exit /b %errorlevel%
