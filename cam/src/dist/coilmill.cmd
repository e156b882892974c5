@echo off
rem Runs coilmill from an unpacked archive. It needs Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem The Unix launcher, coilmill, gives the reasons for these options.
set "OPTIONS=-XX:+UseParallelGC -Xms640m -Xmn192m -XX:Tier3BackEdgeThreshold=5000"
if not "%~1"=="field" set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1"
"%JAVA%" %OPTIONS% %COILMILL_JAVA_OPTS% -jar "%~dp0coilmill.jar" %*
exit /b %ERRORLEVEL%
