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

rem The output is UTF-8.
chcp 65001 >nul 2>&1
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "-Dgastariff.home=%~dp0." %GASTARIFF_OPTS% -jar "%~dp0lib\gastariff-cli.jar" %*
exit /b %errorlevel%
