#!/usr/bin/env bash
# fuzz.sh [SECONDS [TARGET...]]. A finding lands in tests/fuzz/findings, where the tests replay it.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
source "$root/scripts/common.sh"
cd "$root"

build build fuzz-seeds
build/bin/fuzz-seeds build-fuzz/corpus
configure build-fuzz -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++ -DLMC_SANITIZE=fuzzer-no-link,address,undefined \
    -DCMAKE_CXX_FLAGS_RELEASE="-O1 -D_GLIBCXX_ASSERTIONS"
CI='' build build-fuzz fuzz
targets=("${@:2}")
((${#targets[@]})) || mapfile -t targets < <(ls build-fuzz/corpus)
mkdir -p tests/fuzz/findings
fuzz_one() {
    local status=0
    LMC_FUZZ_TARGET=$2 build-fuzz/bin/fuzz "build-fuzz/corpus/$2" -max_total_time="$1" -max_len=16384 \
        -timeout=60 -artifact_prefix="tests/fuzz/findings/$2-" >"build-fuzz/$2.log" 2>&1 || status=1
    echo "$2: $(grep -E '^(Done|SUMMARY)' "build-fuzz/$2.log")"
    return $status
}
export -f fuzz_one
printf '%s\n' "${targets[@]}" | xargs -n 1 -P "$(nproc)" bash -c 'fuzz_one "$@"' - "${1:-600}"
