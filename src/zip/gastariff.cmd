@echo off
rem Runs gastariff with the rules in this folder. It needs only Java, version 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo error: gastariff needs Java, version 17 or later. 1>&2
  exit /b 3
)

rem The program makes an archive of its classes on its first run, which halves each later start.
set "ARCHIVE=%~dp0lib\classes.jsa"
if not exist "%ARCHIVE%" (
  copy /y nul "%ARCHIVE%.probe" >nul 2>&1 || set "ARCHIVE=%LOCALAPPDATA%\gastariff-classes\classes.jsa"
  del "%ARCHIVE%.probe" >nul 2>&1
)
set "SHARING=-Xshare:auto"
if exist "%ARCHIVE%" set "SHARING=-XX:SharedArchiveFile=%ARCHIVE%"

rem The output is UTF-8.
chcp 65001 >nul 2>&1
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable "%SHARING%" "-Dgastariff.archive=%ARCHIVE%" "-Dgastariff.home=%~dp0." %GASTARIFF_OPTS% -jar "%~dp0lib\gastariff-cli.jar" %*
exit /b %errorlevel%
