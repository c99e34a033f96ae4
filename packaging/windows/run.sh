#!/usr/bin/env bash
# run.sh [test]: builds the Windows download in a folder of Debian 13, and if asked, tests it there under Wine.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/lmc-studio/windows
mkdir -p "$cache/check"

inside() {
    "$root/scripts/suite.sh" trixie --install "$(sed -n 's/^windows: //p' "$root/scripts/packages.txt" | xargs)" \
        --share "$cache" --share "$root" -- env LMC_WINDOWS="$cache" "$@"
}

inside "$root/packaging/windows/build.sh" ${1:+windowless-tests}
zip=$(inside python3 "$root/packaging/pack.py" windows build)
if [[ -n ${1:-} ]]; then
    inside find check -mindepth 1 -delete
    for step in "inputs inputs" "encode here" "decode here"; do
        # shellcheck disable=SC2086
        env -C "$cache/check" "$root/tests/package/bytes.sh" $step "$root/build/bin/lmc"
    done
    inside env -C check xvfb-run -a -s "-screen 0 1920x1080x24" "$root/tests/package/wine.sh" "$zip"
fi
echo "$zip"
