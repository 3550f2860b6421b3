"""The files to double-click.

They are plain ASCII, so no code page can garble them. The interpreter's path, which may hold Chinese, stands in a
UTF-8 file beside them, and `init` renews that file after the program is installed elsewhere.
"""

INTERPRETER_FILE = ".cfp-xl-python"

# No bracketed blocks: a ")" in the folder's path would end one.
# "%~dp0." has its dot because a last backslash would escape the quote.
_WINDOWS = rf"""@echo off
setlocal DisableDelayedExpansion
chcp 65001 >nul
set "CFP_PYTHON="
if exist "%~dp0{INTERPRETER_FILE}" set /p CFP_PYTHON=<"%~dp0{INTERPRETER_FILE}"
if not exist "%CFP_PYTHON%" goto on_path
"%CFP_PYTHON%" -P -m cfp_xl workspace "%~dp0." %*
goto done
:on_path
cfp-xl workspace "%~dp0." %*
:done
set "CFP_STATUS=%errorlevel%"
if "%CFP_STATUS%"=="9009" echo cfp-xl is not installed on this PC. Install it, then run cfp-xl init on this folder.
if not "%CFP_STATUS%"=="0" pause
exit /b %CFP_STATUS%
"""

_POSIX = rf"""#!/bin/sh
here=$(CDPATH= cd -- "$(dirname -- "$0")" && pwd)
# A Linux file manager starts this with no window, so find it one.
if [ ! -t 0 ] && [ ! -t 1 ] && [ -z "$CFP_IN_TERMINAL" ] && [ -n "$DISPLAY$WAYLAND_DISPLAY" ]; then
  export CFP_IN_TERMINAL=1
  command -v gnome-terminal >/dev/null && exec gnome-terminal -- sh "$0" "$@"
  for terminal in x-terminal-emulator konsole xterm; do
    command -v "$terminal" >/dev/null && exec "$terminal" -e sh "$0" "$@"
  done
fi
python=$(cat "$here/{INTERPRETER_FILE}" 2>/dev/null)
if [ -x "$python" ]; then
  "$python" -P -m cfp_xl workspace "$here" "$@"
else
  cfp-xl workspace "$here" "$@"
fi
status=$?
if [ "$status" -eq 127 ]; then
  echo "cfp-xl is not installed on this computer. Install it, then run cfp-xl init on this folder."
fi
if [ "$status" -ne 0 ] && [ -t 0 ]; then
  printf '[Enter] '
  read -r _
fi
exit "$status"
"""

# By file ending.
LAUNCHERS = {
    ".bat": _WINDOWS.replace("\n", "\r\n").encode("ascii"),
    ".command": _POSIX.encode("ascii"),
    ".sh": _POSIX.encode("ascii"),
}
