#!/usr/bin/env bash
# bytes.sh inputs|encode|decode FOLDER COMMAND..., where the command runs lmc: writes files by which two builds can be
# compared. `encode` reads the folder inputs, and `decode` the folder here.
set -euo pipefail
fixtures=$(dirname "${BASH_SOURCE[0]}")/../codec
step=$1 folder=$2
shift 2
exec >/dev/null

case $step in
inputs)
    "$@" sample lightmaps --size 128 --frames 24 -o "$folder/day"
    "$@" sample lightfield --size 32 -o "$folder/field.npy"
    "$@" sample btf --size 8 -o "$folder/material"
    cp "$fixtures/etc1/fixtures/waves.pkm" "$fixtures/meshcolors/fixtures/awkward.ply" "$folder"
    ;;
encode)
    for preset in small balanced high lossless; do
        "$@" encode inputs/day --preset $preset -o "$folder/day-$preset.lmc"
    done
    "$@" encode inputs/day --method classic -o "$folder/day-classic.lmc"
    "$@" encode inputs/day --size 20k -o "$folder/day-sized.lmc"
    for input in field.npy material waves.pkm awkward.ply; do
        "$@" encode "inputs/$input" -o "$folder/${input%.*}.lmc"
    done
    ;;
decode)
    for day in small balanced high lossless classic; do
        "$@" decode here/day-$day.lmc --time 06:30 -o "$folder/decoded/$day.pfm"
    done
    "$@" decode here/day-balanced.lmc --time 06:30 --texture-format bc6h -o "$folder/decoded/dawn.dds"
    for output in field.npy waves.pkm awkward.ply; do
        "$@" decode "here/${output%.*}.lmc" -o "$folder/decoded/$output"
    done
    ;;
esac
