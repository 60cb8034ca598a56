@echo off
rem Runs an installed induct. Nothing is written to the installation.
setlocal

set "INDUCT_JAVA=java"
if defined JAVA_HOME set "INDUCT_JAVA=%JAVA_HOME%\bin\java.exe"

rem A JVM that fails exits with 1, which means "refuted". So induct is asked to exit with 80 to 84.
"%INDUCT_JAVA%" "@%~dp0..\lib\jvm.options" -Dinduct.exitBase=80 %INDUCT_JAVA_OPTS% -cp "%~dp0..\lib\induct.jar" induct.cli.Main %*
set "INDUCT_STATUS=%ERRORLEVEL%"

if %INDUCT_STATUS% LSS 80 goto failed
if %INDUCT_STATUS% GTR 84 goto failed
set /a INDUCT_STATUS-=80
exit /b %INDUCT_STATUS%

:failed
echo induct: internal error: the JVM crashed or could not start (status %INDUCT_STATUS%); there is no verdict 1>&2
exit /b 4
