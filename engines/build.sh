#!/usr/bin/env bash
# build.sh web|unity|godot...: builds the packages for engines into build/.
#   web    the npm tarball, and the page that `lmc export-web` copies
#   unity  the UPM tarball, with its libraries for Linux and Windows
#   godot  the add-on's zip, also for Linux and Windows
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$root/build-engines
mkdir -p "$work" "$root/build"

# build_runtime TARGET [CMAKE_ARG...]
build_runtime() {
    cmake -S "$root" -B "$work/$1" -G Ninja --log-level=WARNING -DLMC_RUNTIME_ONLY=ON -DLMC_TESTS=OFF \
        -DCMAKE_CXX_FLAGS_RELEASE="-O2 -DNDEBUG" -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 \
        "${@:2}" >/dev/null
    CCACHE_BASEDIR=$root CCACHE_NOHASHDIR=1 ninja -C "$work/$1" --quiet -j "$(nproc)" lmc_runtime
}

build_wasm() {
    # File by file, so that the linker can leave files out.
    build_runtime wasm -DCMAKE_TOOLCHAIN_FILE=/usr/share/emscripten/cmake/Modules/Platform/Emscripten.cmake \
        -DCMAKE_UNITY_BUILD=OFF
    local library=$work/wasm/codec/runtime/liblmc_runtime.a calls=$root/engines/three/src/runtime.ts functions
    [[ $library -nt $work/lmc.wasm || $calls -nt $work/lmc.wasm ]] || return 0
    # Only the functions that the script declares, and none of Emscripten's own JavaScript.
    functions=$(sed -n 's/^  \(lmc_[a-z_]*\)(.*/_\1/p' "$calls" | paste -sd,)
    # Only Debian's own Node finds Emscripten's modules by itself.
    NODE_PATH=/usr/share/nodejs em++ -O2 -msimd128 -std=c++20 -I"$root" "$root/engines/three/unused_encoders.cpp" \
        "$library" -o "$work/lmc.wasm" --no-entry -sSTANDALONE_WASM \
        -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=1048576 -sINITIAL_MEMORY=4194304 -sEXPORTED_FUNCTIONS="_malloc,$functions"
}

build_web() {
    build_wasm
    cd "$root/engines/three"
    [[ node_modules/.package-lock.json -nt package-lock.json ]] || npm ci --ignore-scripts --loglevel=error
    rm -rf dist
    node bundle.js "$work/lmc.wasm" "$root/build/share/lmc-studio/web"
    node_modules/.bin/tsc -p tsconfig.types.json
    npm pack --loglevel=error --pack-destination "$root/build"
}

build_native_runtimes() {
    build_runtime linux
    build_runtime windows -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++-posix
}

build_unity() {
    build_native_runtimes
    strip -o "$work/liblmc_runtime.so" "$work/linux/codec/runtime/liblmc_runtime.so"
    SOURCE_DATE_EPOCH=0 x86_64-w64-mingw32-strip -o "$work/lmc_runtime.dll" "$work/windows/bin/liblmc_runtime.dll"
    python3 -B "$root/engines/pack_unity.py" "$work/liblmc_runtime.so" "$work/lmc_runtime.dll" "$root/build"
}

build_godot() {
    build_native_runtimes
    local addon=$work/godot-zip/addons/lmc native=engines/godot/native zip
    rm -rf "$work/godot-zip" "$root"/build/lmc-godot-*.zip
    mkdir -p "$addon/bin"
    cp -r "$root/engines/godot/addons/lmc/." "$addon"
    # The manual's page, without what leads out of it.
    sed -E '/^!\[/,+1d; /^## Tests/,$d; s/\[([^]]*)\]\([^)]*\)/\1/g' "$root/docs/godot.md" >"$addon/README.md"
    for target in linux windows; do ninja -C "$work/$target" --quiet -j "$(nproc)" lmc_godot; done
    strip -o "$addon/bin/liblmc_godot.so" "$work/linux/$native/liblmc_godot.so"
    SOURCE_DATE_EPOCH=0 x86_64-w64-mingw32-strip -o "$addon/bin/lmc_godot.dll" "$work/windows/$native/lmc_godot.dll"
    zip=lmc-godot-$(sed -n 's/^version="\(.*\)"/\1/p' "$addon/plugin.cfg").zip
    python3 -m zipfile -c "$work/godot-zip/$zip" "$work/godot-zip/addons"
    mv "$work/godot-zip/$zip" "$root/build"
    echo "$zip"
}

for package in "$@"; do "build_$package"; done
