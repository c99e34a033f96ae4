# Functions that ./run and the scripts beside this file share. $root is the checkout.

install_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian: install the equivalents of scripts/packages.txt yourself." >&2
        return
    fi
    local group package installed missing=() elevate=()
    # A later release may fold a package into another, which then provides its name.
    installed=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides}\n' | sed -n 's/^installed //p' | tr ', ' '\n')
    for group in "$@"; do
        for package in $(sed -n "s/^$group: //p" "$root/scripts/packages.txt"); do
            grep -qxF "$package" <<<"$installed" || missing+=("$package")
        done
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || elevate=(sudo)
    echo "Installing ${missing[*]}" >&2
    "${elevate[@]}" apt-get update
    "${elevate[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}"
}

# Debian's npm conflicts with a Node from elsewhere, which brings its own.
web_groups() {
    echo web
    command -v npm >/dev/null || echo npm
}

# configure FOLDER [CMAKE_ARG...]
configure() {
    # A folder compiles as one unit, since most of a source's time goes into the headers that all share.
    local options=(-DCMAKE_CXX_FLAGS_RELEASE="-O2 -ftree-vectorize -DNDEBUG" -DCMAKE_UNITY_BUILD=ON)
    command -v mold >/dev/null && options+=(-DCMAKE_EXE_LINKER_FLAGS=-fuse-ld=mold)
    cmake -S "$root" -B "$root/$1" -G Ninja --log-level=WARNING "${options[@]}" "${@:2}"
}

# build FOLDER [TARGET...]
build() {
    if [[ -n ${CI:-} ]]; then
        configure "$1" -DLMC_WERROR=ON
    elif [[ ! -f $root/$1/build.ninja ]]; then
        configure "$1"
    fi
    CCACHE_BASEDIR=$root CCACHE_NOHASHDIR=1 CCACHE_SLOPPINESS=pch_defines,time_macros \
        ninja -C "$root/$1" -j "$(nproc)" "${@:2}"
}

# build_sanitized FOLDER SANITIZERS
build_sanitized() {
    configure "$1" -DLMC_SANITIZE="$2" -DCMAKE_CXX_FLAGS_RELEASE="-O1 -D_GLIBCXX_ASSERTIONS"
    CI='' build "$1"
}

# run_tests FOLDER [CTEST_ARG...]
run_tests() {
    with_display ctest --test-dir "$root/$1" --output-on-failure --no-tests=error -j "$(nproc)" "${@:2}"
}

# A display of their own keeps window tests away from the user's mouse.
with_display() {
    QT_QPA_PLATFORM=xcb xvfb-run -a -s "-screen 0 1920x1080x24 -noreset" "$@"
}

cpp_files() {
    git ls-files -z --cached --others --exclude-standard '*.cpp' '*.h' '*.c'
}
