@echo off
rem Rawsmith.exe has no console, so commands run in the bundled java.exe, which has.
setlocal DisableDelayedExpansion
set "dist=%~dp0..\app"
set "java=%~dp0..\runtime\bin\java.exe"
set "window_program=%~dp0..\Rawsmith.exe"
set "first_argument=%~1"
rem No quotes around this one: they would turn the user's own inside out.
set RAWSMITH_ARGUMENTS=%*

call "%%dist%%\start.cmd"
exit /b %errorlevel%
