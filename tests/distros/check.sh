#!/usr/bin/env bash
# Follows the README in a fresh folder of each Debian suite, from a clone of the last commit, with warnings as errors.
# Then both builds encode the same inputs, and decode the same files.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
work=$root/build-distros
fixtures=$root/tests/codec

inside() { "$root/scripts/suite.sh" "$suite" --share "$work" "$@"; }

# The suite's root owns what it built.
clean() { [[ ! -d $work ]] || inside -- find . -mindepth 1 -delete; }

make_inputs() {
    local lmc=$root/build/bin/lmc
    "$lmc" sample lightmaps --size 128 --frames 24 -o inputs/day
    "$lmc" sample lightfield --size 32 -o inputs/field.npy
    "$lmc" sample btf --size 8 -o inputs/material
    cp "$fixtures/etc1/fixtures/waves.pkm" "$fixtures/meshcolors/fixtures/awkward.ply" inputs/
}

# write_outputs FOLDER COMMAND..., where the command runs lmc.
write_outputs() {
    local folder=$1 preset input
    shift
    for preset in small balanced high lossless; do
        "$@" encode inputs/day --preset $preset -o "$folder/day-$preset.lmc"
    done
    "$@" encode inputs/day --method classic -o "$folder/day-classic.lmc"
    "$@" encode inputs/day --size 20k -o "$folder/day-sized.lmc"
    for input in field.npy material waves.pkm awkward.ply; do
        "$@" encode "inputs/$input" -o "$folder/${input%.*}.lmc"
    done
    "$@" decode here/day-balanced.lmc --time 06:30 -o "$folder/dawn.pfm"
    "$@" decode here/day-balanced.lmc --time 06:30 --texture-format bc6h -o "$folder/dawn.dds"
}

for suite in "${@:-trixie}"; do
    clean
    git clone -q "$root" "$work/clone"
    cd "$work"
    # The command line comes first, while there is no Qt that it could lean on.
    inside --fresh -- env CI=true clone/run cli
    inside -- env CI=true clone/run test
    make_inputs
    write_outputs here "$root/build/bin/lmc" >/dev/null
    write_outputs "$suite" inside -- clone/build-cli/bin/lmc >/dev/null
    diff -rq here "$suite"
    echo "$suite: built without a warning, passed the tests, and wrote the same bytes as this system"
done
