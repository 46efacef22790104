@echo off
rem Runs the xsdk.jar that is beside this file, or else the one that Maven built.
setlocal
set "jar=%~dp0xsdk.jar"
if not exist "%jar%" set "jar=%~dp0target\xsdk.jar"
if not exist "%jar%" (
  echo xsdk: there is no xsdk.jar. Build it with: mvn -q -pl cli -am package -DskipTests 1>&2
  exit /b 1
)

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

rem xsdk writes UTF-8, so the console uses that code page until it ends.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"
chcp 65001 <nul >nul
"%java%" %XSDK_JAVA_OPTS% -jar "%jar%" %*
set "status=%errorlevel%"
if defined page chcp %page% <nul >nul
exit /b %status%
