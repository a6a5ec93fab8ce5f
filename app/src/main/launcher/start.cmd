@echo off
rem Starts the JVM. The checkout's rawsmith.cmd and the installed one both call this, after setting:
rem   java                the java program
rem   dist                the folder that holds rawsmith.jar and this file
rem   window_program      Rawsmith.exe, or nothing in a checkout
rem   first_argument      without its quotes
rem   RAWSMITH_ARGUMENTS  all of them. The program reads this too: java.exe loses what the ANSI code page lacks.
if not defined RAWSMITH_ARGUMENTS goto window

set "heap=%dist%\large-heap.options"
if defined _JAVA_OPTIONS set "heap=%dist%\growing-heap.options"
if defined JAVA_TOOL_OPTIONS set "heap=%dist%\growing-heap.options"
if defined JDK_JAVA_OPTIONS set "heap=%dist%\growing-heap.options"
if "%first_argument%"=="lsp" set "heap=%dist%\growing-heap.options"
set heap_option="@%heap%"
for %%c in (get set unset -h --help --version) do if "%first_argument%"=="%%c" set "heap_option="
if exist "%first_argument%" set "heap_option="
set "archive_option="
if exist "%dist%\command.jsa" set archive_option="-XX:SharedArchiveFile=%dist%\command.jsa"

rem The program runs the command, or says that it is mistyped, or ends with status 75 to ask for the window.
"%java%" "@%dist%\command.options" %heap_option% %archive_option% -Drawsmith.windowStatus=75 -cp "%dist%\rawsmith.jar" rawsmith.app.Main --from-start-cmd %RAWSMITH_ARGUMENTS%
if not %errorlevel%==75 exit /b %errorlevel%

:window
if defined window_program goto installed
"%java%" "--module-path=%dist%\javafx" "@%dist%\window.options" -cp "%dist%\rawsmith.jar" rawsmith.app.Main --from-start-cmd %RAWSMITH_ARGUMENTS%
exit /b %errorlevel%

:installed
start "" "%window_program%" --from-start-cmd %RAWSMITH_ARGUMENTS%
exit /b 0
