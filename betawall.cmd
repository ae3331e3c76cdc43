@echo off
rem Runs betawall. In a checkout it first builds the source, if that has changed. Honours JAVA_HOME and JAVA_OPTS.
rem No path is expanded inside a parenthesised block, which a folder such as "Program Files (x86)" would end early.
setlocal EnableExtensions DisableDelayedExpansion
set "root=%~dp0"

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "java=%java:"=%"
set "version="
for /f "tokens=4" %%v in ('call "%java%" -fullversion 2^>^&1 ^| findstr /c:"full version"') do set "version=%%~v"
if not defined version goto no_java
for /f "delims=.+-" %%v in ("%version%") do set "major=%%v"
if %major% LSS 17 goto old_java

set "cache=%root%lib"
if not exist "%root%pom.xml" goto built

rem The source is compared with a copy of what was built, so that a deletion counts.
set "cache=%root%target\launcher\windows-%version%"
if not exist "%cache%\betawall.jar" goto build
fc /b "%root%pom.xml" "%cache%\pom.xml" >nul 2>&1 || goto build
robocopy "%root%src\main" "%cache%\source" /MIR /L >nul 2>&1
if not errorlevel 1 goto built

:build
where mvn >nul 2>&1 || goto no_maven
rmdir /s /q "%cache%" 2>nul
if exist "%cache%\betawall.jar" goto in_use
echo betawall: building (only on first use, and after the source changes)>&2
robocopy "%root%src\main" "%cache%\source" /MIR >nul
copy /b "%root%pom.xml" "%cache%\pom.xml" >nul
call mvn --batch-mode --quiet --file "%root%pom.xml" -Dquick -Dmaven.test.skip -Dassembly.skipAssembly "-Dbuild.folder=target/launcher/windows-%version%/build" package <nul >"%cache%\log" 2>&1
if errorlevel 1 goto build_failed
copy /b /y "%cache%\build\betawall.jar" "%root%target\betawall.jar" >nul 2>&1
move /y "%cache%\build\betawall.jar" "%cache%\betawall.jar" >nul

:built
set "jar=%cache%\betawall.jar"
if not exist "%jar%" goto no_jar

rem Saves the classes that the common commands load, ready parsed. An empty archive records that this JVM cannot.
set "archive=%cache%\classes-%version%.jsa"
if exist "%archive%" goto run
set "scratch=%cache%\scratch"
mkdir "%scratch%" 2>nul || goto run
"%java%" "-XX:DumpLoadedClassList=%scratch%\list" "-Dbetawall.rehearsal=%scratch%\study" -jar "%jar%" <nul >nul 2>&1
"%java%" -Xshare:dump "-XX:SharedClassListFile=%scratch%\list" "-XX:SharedArchiveFile=%scratch%\classes" -cp "%jar%" <nul >nul 2>&1
move /y "%scratch%\classes" "%archive%" >nul 2>&1 || copy nul "%archive%" >nul 2>&1
rmdir /s /q "%scratch%" 2>nul

:run
set "sharing=-Xshare:auto"
if exist "%archive%" for %%a in ("%archive%") do if %%~za GTR 0 set "sharing=-XX:SharedArchiveFile=%%~a"

rem The JVM refuses two collectors, so the user's choice replaces ours.
set "collector=-XX:+UseSerialGC"
set | findstr /r /i /c:"^[A-Z_]*JAVA[A-Z_]*_OPT[A-Z]*=.*-XX:+Use.*GC" >nul && set "collector="

rem The JVM's warnings would go to standard output, among the results. The optimising compiler starts late, which spares
rem a short run its cost; but the kernels are compiled early, from few calls, and each only once.
"%java%" %collector% "%sharing%" -XX:-UsePerfData -Xlog:disable "-Xlog:all=warning,cds*=off:stderr" -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000 -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:MaxInlineLevel=7 -XX:ProfileMaturityPercentage=0 -XX:CompileCommand=quiet "-XX:CompileCommand=CompileThresholdScaling,org.betawall.column.Vector*::*,0.002" "-XX:CompileCommand=CompileThresholdScaling,org.betawall.column.SingleArithmetic::*,0.01" "-XX:CompileCommand=dontinline,org.betawall.column.Vector*::*" %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%

:no_java
echo betawall: "%java%" was not found. Install Java 17 or later, or set JAVA_HOME to it.>&2
exit /b 1

:old_java
echo betawall: "%java%" is Java %version%. Install Java 17 or later, or set JAVA_HOME to it.>&2
exit /b 1

:no_maven
echo betawall: Maven (mvn) was not found, and the source needs building. Install Maven 3.8 or later.>&2
exit /b 1

:in_use
echo betawall: the source has changed, but another run is using the jar. Wait for it to finish.>&2
exit /b 1

:build_failed
type "%cache%\log" >&2
echo betawall: the build failed, so nothing was run.>&2
exit /b 1

:no_jar
echo betawall: "%jar%" is missing. Unpack the whole zip.>&2
exit /b 1
