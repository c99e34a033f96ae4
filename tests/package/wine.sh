#!/usr/bin/env bash
# wine.sh ZIP [CTEST_ARG...]: uses the Windows download under Wine, and runs the tests that have no window. It runs in
# Debian 13, after packaging/windows/build.sh, in a folder where the build for Linux has left what tests/package/bytes.sh writes.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# Wine hides variables that start with QT_, unless they are given its own prefix.
export WINEPREFIX=$LMC_WINDOWS/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml=" WINEQT_FORCE_STDERR_LOGGING=1
# A server that stays saves every start a second.
mkdir -p "$WINEPREFIX"
wineserver --persistent
trap 'wineserver --kill' EXIT

# Every file of every test gets spaces, and letters that no single code page has, in its path.
mkdir -p "$WINEPREFIX/drive_c/Gräsö 光"
for name in TMP TEMP; do wine reg add 'HKCU\Environment' /v $name /d 'C:\Gräsö 光' /f >/dev/null; done

download="$WINEPREFIX/drive_c/Gräsö 光/download"
rm -rf "$download" windows
python3 -m zipfile -e "$1" "$download"
"$root/tests/package/bytes.sh" decode windows wine "$download"/*/lmc.exe
diff -r here/decoded windows/decoded
wine "$download"/*/lmc.exe export-web here/day-balanced.lmc --mesh inputs/day/scene.obj -o windows/site >/dev/null

wine "$download"/*/lmc-studio.exe inputs/day &
timeout 120 xdotool search --sync --name '^day.*LMC Studio' >/dev/null
sleep 10
wine taskkill /f /im lmc-studio.exe

WINEPATH=$(echo "$download"/*)";$LMC_WINDOWS/prefix/bin" ctest --test-dir "$LMC_WINDOWS/build" --output-on-failure --no-tests=error -L windowless "${@:2}"
