@echo off
rem Starts hullbound from the jars in ..\lib. Honours JAVA_HOME and JAVA_OPTS.
rem No block in brackets is used, since a path such as "Program Files (x86)" would close it.
setlocal EnableExtensions DisableDelayedExpansion

for %%D in ("%~dp0..") do set "HULLBOUND_HOME=%%~fD"

for %%J in (java.exe) do set "HULLBOUND_JAVA=%%~$PATH:J"
if not defined JAVA_HOME goto check
set "HULLBOUND_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:check
if exist "%HULLBOUND_JAVA%" goto run
>&2 echo error: Java was not found.
>&2 echo Install Java 17 or later, and put it on the PATH or set JAVA_HOME.
exit /b 1

:run
rem A search keeps every core busy, which leaves none for a concurrent collector.
set "HULLBOUND_COLLECTOR=-XX:+UseParallelGC"
set | "%SystemRoot%\System32\findstr.exe" /r /i /c:"^[A-Z_]*JAVA_[A-Z_]*=.*-XX:+Use[A-Z0-9]*GC\>" >nul && set "HULLBOUND_COLLECTOR="

set "HULLBOUND_PLUGINS="
if exist "%HULLBOUND_HOME%\plugins\" set HULLBOUND_PLUGINS="-Dhullbound.plugins=%HULLBOUND_HOME%\plugins"

"%HULLBOUND_JAVA%" %HULLBOUND_COLLECTOR% -Xlog:disable -XX:+DisplayVMOutputToStderr -Dsun.misc.unsafe.memory.access=allow %HULLBOUND_PLUGINS% %JAVA_OPTS% -jar "%HULLBOUND_HOME%\lib\hullbound-cli.jar" %*
exit /b %ERRORLEVEL%
