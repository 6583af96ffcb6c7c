@echo off
rem Runs Whittle from an unpacked archive. It writes nothing there.
rem JAVA_OPTS goes to the JVM. WHITTLE_CLASSPATH adds jars, such as those with your own tactics.

rem Delayed expansion would eat the "!" of a path or a tactic, and a variable named ERRORLEVEL would hide the status.
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="

rem People put quotes into these two when a path has spaces. No path holds one, so they can go.
set "WHITTLE_JAVA=java.exe"
if not defined JAVA_HOME goto jars
set "WHITTLE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
:jars
set "WHITTLE_JARS=%~dp0..\lib\*"
if not defined WHITTLE_CLASSPATH goto run
set "WHITTLE_JARS=%WHITTLE_JARS%;%WHITTLE_CLASSPATH:"=%"

:run
if exist "%WHITTLE_JAVA%" goto found
if not defined JAVA_HOME for %%J in (java.exe) do if not "%%~$PATH:J"=="" goto found
>&2 echo whittle: Java 17 or later is needed, on the PATH or in JAVA_HOME
exit /b 1

:found
rem A copy of this file named z3.bat, in the same folder, answers in Z3's dialect.
set "WHITTLE_Z3=false"
if /i "%~n0"=="z3" set "WHITTLE_Z3=true"
"%WHITTLE_JAVA%" "@%~dp0..\lib\jvm.options" -Dwhittle.z3=%WHITTLE_Z3% %JAVA_OPTS% -cp "%WHITTLE_JARS%" org.whittle.cli.Main %*
exit /b %ERRORLEVEL%
