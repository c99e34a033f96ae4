#!/usr/bin/env bash
# Cross-builds the libraries from Debian 13's source packages into $LMC_WINDOWS/prefix. It resumes where it was stopped.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
prefix=$LMC_WINDOWS/prefix
mkdir -p "$LMC_WINDOWS"/{sources,work,done} "$prefix"/{include,lib}
cd "$LMC_WINDOWS"

# What a source needs, in its own folder, to build without the parts that Debian takes out or that we never call.
adapt() {
    case $1 in
    assimp) sed -i -E '/Common\/ZipArchiveIOSystem.cpp|^  \$\{(unzip_compile|Poly2Tri|Clipper|openddl_parser|open3dgc|ziplib|CApi)_SRCS|\(draco CONFIG|DRACO_LIBRARIES\}|-static-libgcc/d' code/CMakeLists.txt ;;
    embree) sed -i 's/ -O3"/ -O1"/; /-z \|-pie/d' common/cmake/gnu.cmake && sed -i '/^  embree.rc/d' kernels/CMakeLists.txt && touch readme.pdf ;;
    qt6-base)
        # Without Direct2D, two places still expect its font database.
        sed -i '0,/ && QT_CONFIG(direct2d)/s///' src/gui/text/windows/qwindowsfontdatabasebase.cpp
        sed -i 's/QT_CONFIG(directwrite3)/0/' src/plugins/platforms/windows/qwindowsintegration.cpp
        # Qt turns its unity build off for all of Gui, though only the files for Windows clash.
        cat >>src/gui/CMakeLists.txt <<'TEXT' ;;
get_target_property(apart Gui SOURCES)
list(FILTER apart INCLUDE REGEX "windows|_win|d3d|dxgi")
set_source_files_properties(${apart} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(Gui PROPERTIES UNITY_BUILD ON)
TEXT
    vtk9) python3 "$here/trim_vtk.py" . "$here/../../render/volume" ;;
    esac
}

# These are the releases that the recipe was tried with, where Debian 13's source could not be had.
declare -A releases=([embree]=bookworm [astc-encoder]=sid)

# download PACKAGE: with lists of its own, so that the system's stay as they are.
download() (
    local release=${releases[$1]:-trixie} lists=$LMC_WINDOWS/apt
    mkdir -p "$lists/partial"
    sed -n "s/^deb \([^ ]*\) .*/deb-src \1 $release main/p" /etc/apt/sources.list >"$lists.list"
    local apt=(apt-get -q -o Dir::Etc::sourcelist="$lists.list" -o Dir::Etc::sourceparts=- -o Dir::State::lists="$lists" -o Dir::Cache="$lists")
    "${apt[@]}" update && cd sources && "${apt[@]}" source --download-only --only-source "$1"
)

# unpack PACKAGE: puts its source, with Debian's patches, into work/PACKAGE.
unpack() {
    local folder=work/$1
    [[ ! -f $folder/.unpacked ]] || return 0
    # A mirror may lack a package's small files, so only the upstream archive is insisted on.
    compgen -G "sources/$1_*.orig.tar.?z" >/dev/null || download "$1" || true
    rm -rf "$folder" && mkdir "$folder"
    tar -xf sources/"$1"_*.orig.tar.?z -C "$folder" --strip-components=1
    if compgen -G "sources/$1_*.debian.tar.xz" >/dev/null; then
        tar -xf sources/"$1"_*.debian.tar.xz -C "$folder"
        [[ ! -s $folder/debian/patches/series ]] || (cd "$folder" && QUILT_PATCHES=debian/patches quilt push -aq >/dev/null)
    else
        echo "Warning: the mirror lacks Debian's patches for $1, so it is built without them." >&2
    fi
    (cd "$folder" && adapt "$1")
    touch "$folder/.unpacked"
}

# library PACKAGE[/FOLDER] LEVEL [SETTING=VALUE...]: builds and installs it, optimised to that level.
library() {
    local package=${1%%/*} settings=("${@:3}")
    [[ ! -f done/$package ]] || return 0
    unpack "$package"
    [[ -f work/$package.build/build.ninja ]] || cmake -S "work/$1" -B "work/$package.build" -G Ninja -Wno-dev \
        --toolchain "$here/toolchain.cmake" --install-prefix "$prefix" -DCMAKE_BUILD_TYPE=Release \
        -DCMAKE_{C,CXX}_FLAGS_RELEASE="$2 -DNDEBUG -w" -DBUILD_{SHARED_LIBS,TESTING}=OFF "${settings[@]/#/-D}"
    cmake --build "work/$package.build" -- -k 0
    cmake --install "work/$package.build"
    touch "done/$package"
}

# plain PACKAGE NAME HEADERS SOURCES [FLAG...]: for one whose own build is not CMake's, or lacks files in Debian.
plain() {
    [[ ! -f done/$1 ]] || return 0
    unpack "$1"
    # shellcheck disable=SC2086
    (cd "work/$1" && x86_64-w64-mingw32ucrt-gcc -c -w "${@:5}" $4 && ar rcs "$prefix/lib/lib$2.a" ./*.o && cp -r $3 "$prefix/include")
    touch "done/$1"
}

# headers PACKAGE...: those that Debian has installed serve any system.
headers() {
    dpkg -L "$@" | grep -E '^/usr/(include|lib/cmake|share/(cmake|eigen3))/' | cut -c6- | tar -C /usr -c --no-recursion -T - | tar -C "$prefix" -x
}

precompile=CMAKE_PROJECT_INCLUDE=$here/precompile.cmake
qt=(BUILD_SHARED_LIBS=ON QT_UNITY_BUILD=ON QT_USE_DEFAULT_CMAKE_OPTIMIZATION_FLAGS=ON QT_GENERATE_SBOM=OFF BUILD_WITH_PCH=OFF)

# The recipe.
headers lib{eigen3,cli11,stb,tinygltf,utfcpp,fast-float}-dev nlohmann-json3-dev rapidjson-dev opencl-c-headers
# Its header holds its code too.
[[ -f $prefix/lib/libtinygltf.a ]] || {
    x86_64-w64-mingw32ucrt-g++ -c -w -O1 -I"$prefix"/include{,/stb} -D{TINYGLTF,STB_IMAGE{,_WRITE}}_IMPLEMENTATION -DSTB_IMAGE{,_WRITE}_STATIC -x c++ "$prefix/include/tiny_gltf.h" -o work/tinygltf.o
    ar rcs "$prefix/lib/libtinygltf.a" work/tinygltf.o
}
plain zlib z "zlib.h zconf.h" "*.c" -O2
plain lcms2 lcms2 include/lcms2.h "src/*.c" -O1 -Iinclude
library xxhash/cmake_unofficial -O2 XXHASH_BUILD_XXHSUM=OFF
library lz4/build/cmake -O2 LZ4_BUILD_CLI=OFF
library libzstd/build/cmake -O2 ZSTD_{BUILD_{PROGRAMS,SHARED,TESTS,DICTBUILDER},LEGACY_SUPPORT,MULTITHREAD_SUPPORT}=OFF
library xz-utils -O1 XZ_{TOOL_{XZ,XZDEC,LZMADEC,LZMAINFO},NLS,DOC}=OFF XZ_THREADS=no
library highway -O1 HWY_ENABLE_{CONTRIB,EXAMPLES,TESTS}=OFF
library onetbb -O1 BUILD_SHARED_LIBS=ON TBB_{TEST,STRICT,ENABLE_IPO}=OFF TBBMALLOC_BUILD=OFF TBB_DISABLE_HWLOC_AUTOMATIC_SEARCH=ON
library libpng1.6 -O2 PNG_{SHARED,TESTS,TOOLS}=OFF
library libjpeg-turbo -O1 ENABLE_SHARED=OFF WITH_{SIMD,TURBOJPEG}=OFF
library libwebp -O1 WEBP_BUILD_{ANIM_UTILS,CWEBP,DWEBP,GIF2WEBP,IMG2WEBP,VWEBP,WEBPINFO,LIBWEBPMUX,WEBPMUX,EXTRAS}=OFF WEBP_ENABLE_SIMD=OFF
library libzip -O1 BUILD_{TOOLS,REGRESS,OSSFUZZ,EXAMPLES,DOC}=OFF ENABLE_{WINDOWS_CRYPTO,BZIP2,OPENSSL,GNUTLS,MBEDTLS}=OFF
library tinyobjloader -O1
library imath -O1
library pugixml -O1
library openexr -O1 OPENEXR_{BUILD_TOOLS,INSTALL_TOOLS,INSTALL_EXAMPLES}=OFF CMAKE_C_FLAGS=-fpermissive "$precompile"
library assimp -O0 ASSIMP_BUILD_{TESTS,ZLIB,ALL_IMPORTERS_BY_DEFAULT}=OFF ASSIMP_{BUILD_FBX_IMPORTER,NO_EXPORT,BUILD_MINIZIP}=ON ASSIMP_{WARNINGS_AS_ERRORS,BUILD_USE_CCACHE}=OFF CMAKE_CXX_FLAGS="-I$prefix/include -I$prefix/include/utf8cpp" "$precompile"
library embree -O1 EMBREE_{TUTORIALS,ISPC_SUPPORT,RAY_PACKETS,GEOMETRY_{QUAD,CURVE,SUBDIVISION,USER,INSTANCE,GRID,POINT}}=OFF EMBREE_STATIC_LIB=ON EMBREE_MAX_ISA=SSE2 EMBREE_TASKING_SYSTEM=INTERNAL
plain astc-encoder astcenc Source/astcenc.h "Source/astcenc_*.cpp" -O1 -DNDEBUG -DASTCENC_{SSE=20,AVX=0,NEON=0,SVE=0,POPCNT=0,F16C=0}
library qt6-base -O1 "${qt[@]}" QT_UNITY_BUILD_BATCH_SIZE=48 INPUT_opengl=desktop FEATURE_system_{zlib,png}=ON FEATURE_{network,sql,dbus,printsupport,concurrent,xml,freetype,jpeg,gif,ico,zstd,tabletevent,vulkan,direct2d,pdf,textodfwriter,graphicsview,mdiarea,wizard,style_windows11,style_windowsvista,androiddeployqt,avx512f}=OFF
library qt6-svg -O1 "${qt[@]}"
plain glew glew32 include/GL src/glew.c -O0 -Iinclude -DGLEW_{STATIC,NO_GLU}
library vtk9 -O0 VTK_GROUP_ENABLE_{StandAlone,Rendering}=DONT_WANT VTK_MODULE_ENABLE_VTK_{InteractionStyle,RenderingVolumeOpenGL2}=YES VTK_MODULE_USE_EXTERNAL_VTK_{glew,utf8,jpeg,png,zlib}=ON VTK_{ENABLE_{WRAPPING,LOGGING,REMOTE_MODULES},DISPATCH_AOS_ARRAYS,SMP_ENABLE_STDTHREAD}=OFF "vtkArrayDispatch_extra_arrays=vtkAOSDataArrayTemplate<float>" vtkArrayDispatch_extra_headers=vtkAOSDataArrayTemplate.h VTK_LEGACY_REMOVE=ON VTK_REQUIRE_LARGE_FILE_SUPPORT=0 VTK_BUILD_TESTING=OFF CMAKE_CXX_FLAGS="-Wa,-mbig-obj -DGLEW_STATIC -DGLEW_NO_GLU" "$precompile"
