@echo off
rem Runs Whittle from an unpacked archive. It writes nothing there.
rem JAVA_OPTS goes to the JVM. WHITTLE_CLASSPATH adds jars, such as those with your own tactics.
setlocal
set "WHITTLE_JAVA=java"
if defined JAVA_HOME set "WHITTLE_JAVA=%JAVA_HOME%\bin\java"
set "WHITTLE_JARS=%~dp0..\lib\*"
if defined WHITTLE_CLASSPATH set "WHITTLE_JARS=%WHITTLE_JARS%;%WHITTLE_CLASSPATH%"
"%WHITTLE_JAVA%" -XX:-UsePerfData -XX:MaxRAMPercentage=50 %JAVA_OPTS% -cp "%WHITTLE_JARS%" org.whittle.cli.Main %*
exit /b %ERRORLEVEL%
