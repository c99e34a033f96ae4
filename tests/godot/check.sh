#!/usr/bin/env bash
# check.sh [PART...]: installs the packed add-on into an empty project, and tries it in the Godot of Debian sid.
#   bake play export demo  the checks, which are the default. Play and export use the project that bake leaves.
#   bench                  the main thread's time, on four copies of ../shared/data/arena
#   rebake                 bakes examples/godot anew, and renders its picture for the README
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
work=$root/build-engines/godot
renderers=${LMC_RENDERERS:-forward_plus mobile gl_compatibility}
mkdir -p "$work/bin" "$work/lib" "$work/failed"
cd "$work"

# in_sid COMMAND...
in_sid() {
    "$root/scripts/suite.sh" sid --install "$(sed -n 's/^godot-sid: //p' "$root/scripts/packages.txt" | xargs)" \
        --share "$work" -- env PATH="$work/bin:/usr/bin" HOME="$work/home" GODOT_SILENCE_ROOT_WARNING=1 \
        LMC_FAILED_FRAMES="$work/failed" setpriv --reuid "$(id -u)" --regid "$(id -g)" --clear-groups "$@"
}

# run PROGRAM ARG...: passes only if it prints PASSED, since Godot exits with 0 after a script's error.
run() {
    in_sid xvfb-run -a -s "-screen 0 1024x640x24" timeout "${seconds:-600}" "$1" --audio-driver Dummy --max-fps 60 \
        "${@:2}" 2>&1 | tee run.log
    grep -qx PASSED run.log
}

# install PROJECT
install() {
    rm -rf "$1/addons/lmc"
    python3 -m zipfile -e "$root"/build/lmc-godot-*.zip "$1"
    # Godot crashes on leaving an --import that has discovered any extension (godotengine/godot#111048).
    mkdir -p "$1/.godot"
    echo res://addons/lmc/lmc.gdextension >"$1/.godot/extension_list.cfg"
}

# Sid lacks this system's libraries, so lmc takes them along. The stand-in for the window exports, and stays open.
carry_lmc() {
    cp -u "$root/build/bin/lmc" $(ldd "$root/build/bin/lmc" | grep -o '/[^ ]*') lib
    printf '#!/bin/sh\nexec "%s" --library-path "%s" "%s/lmc" "$@"\n' "$work"/lib/ld-* "$work/lib" "$work/lib" >bin/lmc
    printf '#!/bin/sh\nlmc batch "$1" && sleep 10\n' >bin/lmc-studio
    chmod +x bin/*
}

# new_project NAME SOURCE
new_project() {
    rm -rf "$1"
    cp -r "$2" "$1"
    install "$1"
    in_sid godot --headless --path "$1" --import >import.log 2>&1
    ! grep -A1 ERROR import.log
}

check_bake() {
    carry_lmc
    new_project project "$root/tests/godot/project"
    run godot --path project --editor --language de -- --check
    # Tracing refuses a mesh that does not fit the baked texels.
    rm -rf bakes
    cp -r project/plain_day/bakes .
    cp project/directional_day/bakes/sun.csv bakes
    "$root/build/bin/lmc" encode bakes --sun traced --preset small -o traced/ >/dev/null
}

check_play() {
    install project
    cp "$root"/tests/godot/project/*.gd project
    # A game whose script does not load never quits.
    in_sid godot --headless --path project --check-only --script play.gd --quiet
    for renderer in $renderers; do
        run godot --path project --rendering-method "$renderer"
    done
}

check_export() {
    rm -rf game
    mkdir game
    in_sid godot --headless --path project --export-release Linux ../game/game >export.log 2>&1
    run game/game
}

check_demo() {
    new_project demo "$root/examples/godot"
    cp "$root"/tests/godot/{demo/picture.gd,project/checks.gd} demo
    run godot --path demo --resolution 480x320 --script picture.gd
}

check_rebake() {
    carry_lmc
    # The copy keeps its bakes from run to run.
    mkdir -p rebake
    cp -r "$root"/examples/godot/. "$root/tests/godot/demo/addons" rebake
    install rebake
    in_sid godot --headless --path rebake --import >import.log 2>&1
    sed -i 's|^enabled=PackedStringArray(|&"res://addons/bake/plugin.cfg", |' rebake/project.godot
    seconds=3600 run godot --path rebake --editor --rendering-method gl_compatibility
    mkdir -p "$root/examples/godot/courtyard_day"
    cp -r rebake/courtyard_day/{atlases,level.*} "$root/examples/godot/courtyard_day"
    check_demo
    cp godot.png "$root/docs/images"
}

check_bench() {
    local arena=$root/../shared/data/arena status=0
    [[ -d $arena ]] || { echo "Skipped: there is no $arena" && return; }
    [[ -f arena.lmc ]] || "$root/build/bin/lmc" encode "$arena" -o arena.lmc
    new_project bench "$root/tests/godot/project"
    for renderer in $renderers; do
        run godot --path bench --rendering-method "$renderer" --script bench.gd -- "$work/arena.lmc" || status=1
    done
    return "$status"
}

for part in ${*:-bake play export demo}; do "check_$part"; done
