#!/usr/bin/env bash
# check.sh [TARGET...]: builds the runtime alone for other targets, runs its tests there, and holds what it decodes
# against the build in build/.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
work=$root/build-portable
mkdir -p "$work"
cd "$work"
export WINEPREFIX=$work/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml="
# Where Debian keeps the modules of emscripten, for a Node that is not Debian's.
export NODE_PATH=/usr/share/nodejs

rm -rf day ./*.lmc
cp "$root"/tests/codec/lightmap/fixtures/*.lmc .
"$root/build/bin/lmc" sample -o day --size 100 --frames 6
"$root/build/bin/lmc" encode day -o compact.lmc >/dev/null
"$root/build/bin/lmc" encode day -o classic.lmc --method classic >/dev/null
"$root/build/bin/portable-check" ./*.lmc >expected.txt

# build TARGET [CMAKE_ARG...]
build() {
    "${configure[@]}" -S "$root" -B "$1" -G Ninja --log-level=WARNING -DLMC_RUNTIME_ONLY=ON -DLMC_WERROR=ON \
        -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=16 -DCMAKE_CXX_FLAGS_RELEASE="-O2 -DNDEBUG" "${@:2}" >/dev/null
    ninja -C "$1" --quiet -j "$(nproc)" portable-check
}

# fail_unless WHAT COMMAND...
fail_unless() {
    "${@:2}" >/dev/null || { echo "$target: $1" >&2 && exit 1; }
}

for target in ${*:-windows arm wasm libcxx plain}; do
    configure=(cmake)
    case $target in
    windows)
        build windows -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++-posix
        fail_unless "the DLL needs more than Windows" \
            test -z "$(x86_64-w64-mingw32-objdump -p windows/bin/liblmc_runtime.dll | grep 'DLL Name: lib')"
        run=(wine windows/bin/portable-check.exe)
        ;;
    arm)
        build arm -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=aarch64 -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++
        fail_unless "there is no NEON code" \
            grep 'fcvtn.*\.4s' <(aarch64-linux-gnu-objdump -d arm/codec/runtime/liblmc_runtime.so)
        run=(qemu-aarch64 -L /usr/aarch64-linux-gnu arm/bin/portable-check)
        ;;
    wasm)
        configure=(cmake -DCMAKE_TOOLCHAIN_FILE=/usr/share/emscripten/cmake/Modules/Platform/Emscripten.cmake)
        build wasm
        fail_unless "there is no SIMD code" grep f32x4.mul <(llvm-objdump -d wasm/codec/runtime/liblmc_runtime.a)
        # With fetch, this emscripten takes Node for a browser.
        run=(node --no-experimental-fetch wasm/bin/portable-check.js)
        ;;
    libcxx)
        build libcxx -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_CXX_FLAGS=-stdlib=libc++ -DLMC_STATIC=ON
        run=(libcxx/bin/portable-check)
        ;;
    plain)
        # What a compiler without vector types gets.
        build plain -DCMAKE_CXX_FLAGS=-DLMC_NO_SIMD
        run=(plain/bin/portable-check)
        ;;
    *) fail_unless "there is no such target" false ;;
    esac
    "${run[@]}" ./*.lmc | tr -d '\r' | diff expected.txt -
    echo "$target: $(grep -c 'as format' expected.txt) layers and formats decode to the same bytes"
done
