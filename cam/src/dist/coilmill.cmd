@echo off
rem Runs coilmill from an unpacked archive. It needs Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseParallelGC -XX:TieredStopAtLevel=1 %COILMILL_JAVA_OPTS% -jar "%~dp0coilmill.jar" %*
exit /b %ERRORLEVEL%
