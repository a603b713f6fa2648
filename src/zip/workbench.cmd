@echo off
rem For a double click. The window stays open on an error, so that it can be read.
call "%~dp0gastariff.cmd" workbench %*
if errorlevel 1 pause
