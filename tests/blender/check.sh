#!/usr/bin/env bash
# Bakes a cube on a floor with resources/blender/bake_day.py, and takes the result through lmc.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

blender -b --factory-startup --python-exit-code 1 -P "$root/tests/blender/make_scene.py" >make.log
bake() { blender -b level.blend --python-exit-code 1 -P "$root/resources/blender/bake_day.py" -- "$@" >bake.log; }
bake --output day --objects Cube Plane --size 64 --frames 8 --samples 16
"$root/build/bin/lmc" encode day -o day.lmc --strict
"$root/build/bin/lmc" compare day day.lmc --min-snr 40 >/dev/null
if "$root/build/bin/lmc" decode day.lmc -o day 2>error.log; then exit 1; fi
grep -q "another program wrote" error.log
blender -b --factory-startup --python-exit-code 1 -P "$root/tests/blender/check_bake.py" >check.log
if bake --output none --objects Nothing 2>error.log; then exit 1; fi
grep -q "no mesh named Nothing" error.log
echo "The Blender script works."
