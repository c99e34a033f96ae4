#!/usr/bin/env bash
# build.sh [TARGET...]: cross-builds the libraries, and then the programs into $LMC_WINDOWS/build. It runs in Debian 13.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}

"$here/libraries.sh"
cmake -S "$here/../.." -B "$LMC_WINDOWS/build" -G Ninja --log-level=WARNING --toolchain "$here/toolchain.cmake" \
    -DCMAKE_UNITY_BUILD=ON -DCMAKE_CXX_FLAGS_RELEASE="-O2 -DNDEBUG" -DCMAKE_CROSSCOMPILING_EMULATOR=wine \
    -DCMAKE_INSTALL_BINDIR=. -DCMAKE_EXE_LINKER_FLAGS="-L$LMC_WINDOWS/prefix/lib"
cmake --build "$LMC_WINDOWS/build" --target lmc lmc-studio lmc_runtime "$@"
