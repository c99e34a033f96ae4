#!/usr/bin/env bash
# archive.sh ARCHIVE: uses the Linux download in a Debian 13 that has nothing but X and Mesa.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
work=$root/build-archive

if [[ $1 != --inside ]]; then
    mkdir -p "$work"
    cp "$1" "$work/download.tar.gz"
    cp "${BASH_SOURCE[0]}" "$work"
    LMC_SUITES=${XDG_CACHE_HOME:-$HOME/.cache}/lmc-studio/bare exec "$root/scripts/suite.sh" trixie --share "$work" \
        --install "xvfb xauth xdotool libgl1 libgl1-mesa-dri" -- xvfb-run -a -s "-screen 0 1600x1000x24 -fbdir $work" ./archive.sh --inside
fi

folder="$(mktemp -d)/Gräsö 光"
mkdir "$folder"
trap 'kill ${window:-} 2>/dev/null; rm -rf "${folder%/*}"' EXIT
tar -xf download.tar.gz -C "$folder" --strip-components=1
"$folder/lmc" sample -o "$folder/day" --size 128 --frames 8
"$folder/lmc" encode "$folder/day" -o "$folder/day.lmc"
"$folder/lmc" export-web "$folder/day.lmc" --mesh "$folder/day/scene.obj" -o "$folder/site"
"$folder/lmc-studio" "$folder/day" &
window=$!
timeout 120 xdotool search --sync --name '^day.*LMC Studio' >/dev/null
sleep 10
grep -q DejaVuSans.ttf /proc/$window/maps || { echo "The window has ended, or draws its text with no font." >&2 && exit 1; }
cp Xvfb_screen0 window.xwd
echo "The download runs. Its window is in $PWD/window.xwd"
