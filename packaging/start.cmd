@echo off
title PumpQuiz
if not exist "%~dp0program\pumpquiz.exe" (
  echo Unpack the whole zip file first: right-click it and choose Extract All.
  pause
  exit /b 1
)
"%~dp0program\pumpquiz.exe" start %*
if errorlevel 1 pause
