#!/usr/bin/env bash
# Runs a command in another release of Debian, which is installed into a folder of the user's cache on first use.
set -euo pipefail

usage() {
    cat >&2 <<'TEXT'
scripts/suite.sh SUITE [--fresh] [--install "PACKAGE..."] [--share FOLDER]... -- COMMAND...
  --fresh    install the suite anew; its compiler cache is kept
  --install  add those of the packages that it lacks
  --share    show a folder under the same path inside; the command starts in the first
TEXT
    exit 2
}

cache=${LMC_SUITES:-${XDG_CACHE_HOME:-$HOME/.cache}/lmc-studio/suites}
((EUID == 0)) || exec sudo env LMC_SUITES="$cache" DISPLAY="${DISPLAY:-}" "${BASH_SOURCE[0]}" "$@"

[[ ${1:-} =~ ^[a-z]+$ ]] || usage
suite=$1 folder=$cache/$1 fresh='' packages='' shared=()
shift
while [[ ${1:-} != -- ]]; do
    case "${1:-}" in
    --fresh) fresh=1 ;;
    --install) packages+=" $2" && shift ;;
    --share) shared+=("$(realpath "$2")") && shift ;;
    *) usage ;;
    esac
    shift
done
shift

# Where this machine gets Debian itself, as against its security updates and other vendors' packages.
mirror() {
    # shellcheck disable=SC2016
    apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' 'Identifier: Packages' | sed -n 1p
}

bootstrap() {
    [[ -n $(mirror) ]] || apt-get update
    [[ -n $(mirror) ]] || { echo "apt has no source of Debian's own packages to install $suite from." >&2 && exit 2; }
    rm -rf --one-file-system "$folder"
    mkdir -p "$folder"
    local proxy=''
    eval "$(apt-config shell proxy Acquire::http::Proxy)"
    env ${proxy:+http_proxy="$proxy"} unshare --mount debootstrap --variant=minbase "$suite" "$folder" "$(mirror)"
    apt-config dump | grep '^Acquire::' | grep -v '^Acquire::IndexTargets' >"$folder/etc/apt/apt.conf.d/90host"
    # No package may start a service from here.
    printf '#!/bin/sh\nexit 101\n' >"$folder/usr/sbin/policy-rc.d"
    chmod +x "$folder/usr/sbin/policy-rc.d"
    touch "$folder/.complete"
}

# The mounts belong to the command's own namespace, and so end with it.
enter() {
    local mounts=(/dev /sys /tmp/.X11-unix "$folder.ccache" "${shared[@]}")
    # shellcheck disable=SC2016
    unshare --mount bash -ec '
        folder=$1
        mount -t proc proc "$folder/proc"
        for path in "${@:3:$2}"; do mkdir -p "$folder$path" && mount --rbind "$path" "$folder$path"; done
        exec chroot "$folder" "${@:$2+3}"' _ "$folder" "${#mounts[@]}" "${mounts[@]}" \
        env -i -C "${shared[0]:-/}" PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 DISPLAY="${DISPLAY:-}" \
        CCACHE_DIR="$folder.ccache" DEBIAN_FRONTEND=noninteractive "$@"
}

[[ -z $fresh && -f $folder/.complete ]] || bootstrap >&2
mkdir -p "$folder.ccache"
[[ -d /tmp/.X11-unix ]] || mkdir -m 1777 /tmp/.X11-unix
cp /etc/resolv.conf /etc/hosts "$folder/etc/"
# shellcheck disable=SC2086
if [[ -n $packages ]] && ! enter dpkg -s $packages &>/dev/null; then
    enter sh -c "apt-get update && apt-get install -y --no-install-recommends $packages" >&2
fi
enter "$@"
