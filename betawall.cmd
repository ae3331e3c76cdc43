@echo off
rem Runs betawall. In a checkout it first builds the source, if that has changed. Honours JAVA_HOME and JAVA_OPTS.
rem No path is expanded outside quotes, or inside a parenthesised block, which "Program Files (x86)" would end early.
setlocal EnableExtensions DisableDelayedExpansion
set "root=%~dp0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"

set "tries=0"
:find_scratch
set /a "tries+=1"
if %tries% GTR 20 goto no_scratch
set "id=%random%%random%"
set "scratch=%TEMP%\betawall-%id%"
mkdir "%scratch%" 2>nul
if errorlevel 1 goto find_scratch

rem The first form of "set" is safe for signs within quotes, and the second for signs outside them. The first is tried in
rem an empty folder: if it took a sign for a redirection, it has failed or has left a file there.
mkdir "%scratch%\first" "%scratch%\second"
pushd "%scratch%\first"
set "arguments="
set "late="
set "problem="
set arguments=%*
for %%f in (*) do set "arguments="
if defined arguments goto arguments_read
if "%~1"=="" goto arguments_read
cd ..\second
set "late=1"
set "arguments=%*"
for %%f in (*) do set "arguments="
if not defined arguments set "problem=an argument has a sign that Windows takes for a redirection. Put it in double quotes."
:arguments_read
popd
if defined problem goto fail

"%java%" -fullversion >"%scratch%\version" 2>&1
set "version="
for /f "usebackq tokens=2-4" %%a in ("%scratch%\version") do if "%%a %%b"=="full version" set "version=%%~c"
set "problem=%java% was not found. Install Java 17 or later, or set JAVA_HOME to it."
if not defined version goto fail
for /f "delims=.+-" %%v in ("%version%") do set "major=%%v"
set "problem=%java% is Java %version%. Install Java 17 or later, or set JAVA_HOME to it."
if %major% LSS 17 goto fail

set "cache=%root%lib"
if not exist "%root%pom.xml" goto built

rem By names and content, so that a deletion counts and a touch does not.
set "cache=%root%target\launcher\windows-%version%"
call :list_source >"%scratch%\source" 2>nul
if not exist "%cache%\betawall.jar" goto build
fc /b "%scratch%\source" "%cache%\source" >nul 2>&1
if %errorlevel% EQU 0 goto built

:build
set "problem=Maven (mvn) was not found, and the source needs building. Install Maven 3.8 or later."
where mvn >nul 2>&1
if errorlevel 1 goto fail
if exist "%cache%" rmdir /s /q "%cache%" 2>nul
set "problem=the source has changed, but another run is using the jar. Wait for it to finish."
if exist "%cache%\betawall.jar" goto fail
>&2 echo betawall: building (only on first use, and after the source changes)
pushd "%root%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -Dassembly.skipAssembly "-Dbuild.folder=target/launcher/windows-%version%/build" package <nul >"%scratch%\log" 2>&1
set "status=%errorlevel%"
popd
set "problem=the build failed, so nothing was run."
if not "%status%"=="0" type "%scratch%\log" >&2
if not "%status%"=="0" goto fail
copy /b /y "%scratch%\source" "%cache%\source" >nul
copy /b /y "%cache%\build\betawall.jar" "%root%target\betawall.jar" >nul 2>&1
move /y "%cache%\build\betawall.jar" "%cache%\betawall.jar" >nul

:built
set "jar=%cache%\betawall.jar"
set "problem=%jar% or %root%jvm.options is missing. Unpack the whole zip."
if not exist "%jar%" goto fail
if not exist "%root%jvm.options" goto fail

rem Saves the classes that the common commands load, ready parsed. An empty archive records that this JVM cannot.
rem An archive holds for one JVM, and for a jar of one place, size and date, which a file beside it gives.
set "archive=%cache%\classes-%version%.jsa"
for %%j in ("%jar%") do set "stamp=%%~zj %%~tj"
>"%scratch%\stamp" echo "%stamp% %jar%"
set made=""
set /p stamp=<"%scratch%\stamp"
if exist "%archive%" if exist "%archive%.txt" set /p made=<"%archive%.txt"
if %made%==%stamp% goto run
set "drafts=%cache%\scratch-%id%"
mkdir "%drafts%" 2>nul
if errorlevel 1 goto run
"%java%" "-XX:DumpLoadedClassList=%drafts%\list" "-Dbetawall.rehearsal=%drafts%\study" -jar "%jar%" <nul >nul 2>&1
"%java%" -Xshare:dump "-XX:SharedClassListFile=%drafts%\list" "-XX:SharedArchiveFile=%drafts%\classes" --add-modules=jdk.incubator.vector -cp "%jar%" <nul >nul 2>&1
if not exist "%drafts%\classes" type nul >"%drafts%\classes"
if exist "%archive%" del /f /q "%archive%" 2>nul
if not exist "%archive%" move "%drafts%\classes" "%archive%" >nul 2>&1
if not exist "%drafts%\classes" copy /y "%scratch%\stamp" "%archive%.txt" >nul 2>&1
rmdir /s /q "%drafts%" 2>nul

:run
rem Only HotSpot makes an archive, so only a JVM without one is asked what it is.
set "sharing="
set "openj9="
if exist "%archive%" for %%a in ("%archive%") do if %%~za GTR 0 set "sharing=1"
if defined sharing goto options
"%java%" -version >"%scratch%\version" 2>&1
for /f "usebackq tokens=2" %%a in ("%scratch%\version") do if "%%a"=="OpenJ9" set "openj9=1"

:options
rmdir /s /q "%scratch%"
set "options=-Xshare:auto"
if defined sharing set options="-XX:SharedArchiveFile=%archive%"
if not defined JAVA_OPTS set "JAVA_OPTS= "

rem The JVM refuses two collectors, so the user's choice replaces ours.
set "collector="
for %%v in (JAVA_OPTS JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS) do if defined %%v call :find_collector %%v
for /f "usebackq eol=# delims=" %%o in ("%root%jvm.options") do call :add_option "%%o"

if defined late goto run_late
"%java%" %options% %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%

:run_late
rem Late expansion reads no character of the arguments as part of a command.
setlocal EnableDelayedExpansion
"!java!" !options! !JAVA_OPTS! -jar "!jar!" !arguments!
exit /b %errorlevel%

:find_collector
call set "given=%%%1%% "
set "given=%given:"=%"
if not "%given:-XX:+Use=%"=="%given%" if not "%given:GC =%"=="%given%" set "collector=1"
exit /b

:add_option
set "option=%~1"
if "%option%"=="" exit /b
if defined collector if "%option:~-2%"=="GC" exit /b
if defined openj9 if "%option:~0,5%"=="-Xlog" exit /b
set options=%options% "%option%"
exit /b

:list_source
type "%root%pom.xml"
type "%root%src\build\Prelink.java"
type "%root%configs\tms-402-wind.toml"
for /r "%root%src\main" %%f in (*) do (
    echo "%%f"
    type "%%f"
)
exit /b

:no_scratch
>&2 echo betawall: no folder could be made in the one that TEMP names.
exit /b 1

:fail
rmdir /s /q "%scratch%"
setlocal EnableDelayedExpansion
>&2 echo betawall: !problem!
exit /b 1
