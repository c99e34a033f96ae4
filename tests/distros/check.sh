#!/usr/bin/env bash
# Follows the README in a fresh folder of each Debian suite, from a clone of the last commit, with warnings as errors.
# Then both builds encode the same inputs, and decode the same files.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
work=$root/build-distros
bytes=$root/tests/package/bytes.sh

inside() { "$root/scripts/suite.sh" "$suite" --share "$work" "$@"; }

# The suite's root owns what it built.
clean() { [[ ! -d $work ]] || inside -- find . -mindepth 1 -delete; }

for suite in "${@:-trixie}"; do
    clean
    git clone -q "$root" "$work/clone"
    cd "$work"
    # The command line comes first, while there is no Qt that it could lean on.
    inside --fresh -- env CI=true clone/run cli
    inside -- env CI=true clone/run test
    "$bytes" inputs inputs "$root/build/bin/lmc"
    for step in encode decode; do
        "$bytes" $step here "$root/build/bin/lmc"
        inside -- clone/tests/package/bytes.sh $step "$suite" clone/build-cli/bin/lmc
    done
    diff -rq here "$suite"
    echo "$suite: built without a warning, passed the tests, and wrote the same bytes as this system"
done
