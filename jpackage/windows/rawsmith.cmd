@echo off
rem Rawsmith.exe has no console, so commands run in the bundled java.exe, which has.
for %%c in (check show get set unset export render -h --help --version) do if "%~1"=="%%c" goto command
start "" "%~dp0..\Rawsmith.exe" %*
exit /b 0

:command
"%~dp0..\runtime\bin\java.exe" "@%~dp0..\app\command.options" -cp "%~dp0..\app\rawsmith.jar" rawsmith.app.Main %*
exit /b %errorlevel%
