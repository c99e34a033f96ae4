#!/usr/bin/env bash
# Packs the add-on into build/, with its libraries for Linux and Windows.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
work=$root/build-engines
addon=$work/godot-zip/addons/lmc

# build_library TARGET FILE STRIP [CMAKE_ARG...]
build_library() {
    cmake -S "$root" -B "$work/$1" -G Ninja --log-level=WARNING -DLMC_RUNTIME_ONLY=ON -DLMC_TESTS=OFF \
        -DCMAKE_CXX_FLAGS_RELEASE="-O2 -DNDEBUG" -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 \
        "${@:4}" >/dev/null
    CCACHE_BASEDIR=$root CCACHE_NOHASHDIR=1 ninja -C "$work/$1" --quiet -j "$(nproc)" lmc_godot
    SOURCE_DATE_EPOCH=0 "$3" -o "$addon/bin/$2" "$work/$1/engines/godot/native/$2"
}

rm -rf "$work/godot-zip"
mkdir -p "$addon/bin" "$root/build"
cp -r "$root/engines/godot/addons/lmc/." "$addon"
cp "$root/docs/godot.md" "$addon/README.md"
build_library linux liblmc_godot.so strip
build_library windows lmc_godot.dll x86_64-w64-mingw32-strip \
    -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++-posix

zip=$root/build/lmc-godot-$(sed -n 's/^version="\(.*\)"/\1/p' "$addon/plugin.cfg").zip
cd "$work/godot-zip"
python3 -m zipfile -c lmc.zip addons
rm -f "$root"/build/lmc-godot-*.zip
mv lmc.zip "$zip"
basename "$zip"
