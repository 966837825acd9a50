@echo off
rem Builds the jar when it is missing or stale, then runs it. SHEARPROOF_OPTS holds options for Java, such as -Xmx4g.
setlocal
set "SHEARPROOF_ROOT=%~dp0"
set "JAR=%~dp0target\shearproof.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:SHEARPROOF_ROOT; $built = (Get-Item target\shearproof.jar).LastWriteTime; $all = @(Get-Item pom.xml, features, reference-data) + @(Get-ChildItem -Recurse src\main, features, reference-data); if ($all | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo Building target\shearproof.jar ... 1>&2
pushd "%SHEARPROOF_ROOT%"
call mvn -B -q -DjarOnly package 1>&2
set "STATUS=%ERRORLEVEL%"
popd
if not "%STATUS%"=="0" (
  echo The build failed. It needs a JDK, 17 or later, and Maven. 1>&2
  exit /b 2
)

:run
"%JAVA%" %SHEARPROOF_OPTS% -cp "%JAR%;%CLASSPATH%" org.shearproof.cli.Main %*
exit /b %ERRORLEVEL%
