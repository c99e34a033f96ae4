#!/usr/bin/env bash
# check.sh [lint] [three] [site] [unity], or check.sh bench [FILE.lmc]: tries the packages that engines/build.sh has
# put in build/, as a user gets them.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
three=$root/engines/three
version=$(node -p "require('$three/package.json').version")
export LMC=${LMC:-$root/build/bin/lmc} PATH=$three/node_modules/.bin:$PATH
caller=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
ln -s "$three/node_modules" node_modules

# run_script NAME [ARG...]
run_script() {
    esbuild "$three/test/$1.ts" --bundle --platform=node --format=esm --packages=external --log-level=warning \
        --outfile="$1.mjs"
    node "$1.mjs" "${@:2}"
}

# An empty project with the tarball, and with the three.js of the lock file.
install_game() {
    mkdir game
    (
        cd game
        echo '{"private": true, "type": "module"}' >package.json
        npm install --offline --ignore-scripts --no-audit --no-fund --loglevel=error --install-links \
            "$three/node_modules/three" "$root/build/lmc-three-$version.tgz" >/dev/null
        cp "$three"/test/{game,gpu_meter}.ts .
        esbuild game.ts --bundle --log-level=warning --outfile=game.js
        echo '<!doctype html><link rel="icon" href="data:,"><script src="game.js"></script>' >index.html
    )
}

check_lint() {
    (cd "$three" && tsc && eslint . && prettier --log-level=warn --check src viewer test ./*.js)
    for package in three unity; do
        grep -q "\"version\": \"$("$LMC" --version | grep -o '[0-9][0-9.]*')\"" "$root/engines/$package/package.json" ||
            { echo "engines/$package/package.json has another version than lmc" >&2 && exit 1; }
    done
}

check_three() {
    install_game
    (cd game && tsc --strict --noEmit --skipLibCheck --types node --target es2022 --module nodenext game.ts)
    for script in package_test light_test steps_test vite_test; do run_script "$script"; done
}

check_site() {
    run_script site_test
    run_script site_controls_test
}

check_unity() {
    tar -xzf "$root/build/studio.lmc.lightmaps-$version.tgz"
    find package -mindepth 1 ! -name '*.meta' -print0 | xargs -0 -I{} grep -q '^guid: ' {}.meta
    mcs -unsafe -warnaserror -out:binding_test.exe package/Runtime/Binding/*.cs "$root/tests/engines/binding_test.cs"
    LD_LIBRARY_PATH=package/Plugins/Linux mono binding_test.exe
    # The Windows library must have each function that the binding calls, and need none of MinGW's.
    x86_64-w64-mingw32-objdump -p package/Plugins/Windows/lmc_runtime.dll >exports
    if grep 'DLL Name: lib' exports; then exit 1; fi
    grep -o ' lmc_[a-z_]*(' package/Runtime/Binding/Native.cs | tr -d ' (' | xargs -I{} grep -qw {} exports
    # Without Unity, the rest runs against stand-ins.
    mcs -unsafe -warnaserror -d:UNITY_EDITOR -out:component_test.exe -recurse:'package/*.cs' \
        "$root"/tests/engines/{unity_stand_ins,component_test}.cs
    LD_LIBRARY_PATH=package/Plugins/Linux mono component_test.exe
}

# bench [FILE.lmc]
bench() {
    local arena=$root/../shared/data/arena
    if (($#)); then
        (cd "$caller" && cp "$1" "$work/level.lmc")
    elif [[ -d $arena ]]; then
        "$LMC" encode "$arena" -o level.lmc
    else
        echo "Skipped: there is no $arena. Name an .lmc file instead." && return
    fi
    local library=$root/build-engines/linux/codec/runtime
    cc -O2 -I"$root/codec/runtime" "$root/tests/engines/decode_bench.c" -o decode_bench -L"$library" -llmc_runtime -lm \
        -Wl,-rpath,"$library"
    install_game
    run_script bench "$root/build-engines/lmc.wasm" ./decode_bench
}

if [[ ${1:-} == bench ]]; then
    bench "${@:2}"
else
    python3 -B "$root/tests/engines/make_level.py" "$LMC"
    for part in ${*:-lint three site unity}; do "check_$part"; done
    echo "The packages for engines work."
fi
