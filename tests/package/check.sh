#!/usr/bin/env bash
# Checks what a user and a game get: the installed programs, the .deb, the runtime built alone, and the shaders.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

cmake --install "$root/build" --prefix installed >/dev/null
installed/bin/lmc sample -o day --size 32 --frames 8
installed/bin/lmc encode day -o day.lmc >/dev/null
installed/bin/lmc-studio --version
installed/bin/lmc export-web day.lmc --mesh day/scene.obj -o site >/dev/null
desktop-file-validate installed/share/applications/lmc-studio.desktop

cmake -S "$root" -B runtime -G Ninja -DLMC_RUNTIME_ONLY=ON -DLMC_STATIC=ON \
    -DCMAKE_DISABLE_FIND_PACKAGE_{Qt6,VTK,Eigen3,TBB,hwy,PkgConfig}=ON --no-warn-unused-cli --log-level=WARNING >/dev/null
cmake --build runtime -j "$(nproc)" >/dev/null
cmake --install runtime --prefix alone >/dev/null
for prefix in installed alone; do
    cmake -S "$root/examples/play" -B "play-$prefix" -G Ninja -DCMAKE_PREFIX_PATH="$work/$prefix" \
        -DCMAKE_C_FLAGS="-std=c99 -Wall -Wextra -Werror" >/dev/null
    cmake --build "play-$prefix" >/dev/null
    "play-$prefix/play" day.lmc
done

shaders=installed/share/lmc-studio/shaders
for version in '330 core' '300 es'; do
    {
        echo "#version $version"
        cat $shaders/lmc_playback.glsl
        echo 'uniform sampler2D a, b, f; uniform usampler2D l; out highp vec4 c;'
        echo 'void main() { c = lmcSample(a, b, l, f, vec2(0)) + lmcBlend(a, b, 0.5, vec2(0)); }'
    } >use.frag
    glslangValidator use.frag
done
{
    cat $shaders/lmc_playback.hlsl
    echo 'Texture2D<float4> a, b; Texture2D<uint> l; Texture2D<float> f; SamplerState s;'
    echo 'float4 main(float2 uv : TEXCOORD) : SV_Target { return lmcSample(a, b, l, f, uv) + lmcBlend(a, b, s, 0.5, uv); }'
} >use.hlsl
glslangValidator -D -V -S frag -e main --auto-map-bindings use.hlsl -o use.spv

python3 -m zipfile -l "$root"/build/lmc-godot-*.zip >contents
for file in plugin.cfg lmc.gdextension bin/liblmc_godot.so bin/lmc_godot.dll; do grep -q "^addons/lmc/$file " contents; done

(cd "$root/build" && rm -f lmc-studio_*.deb && cpack >/dev/null)
dpkg-deb --contents "$root"/build/lmc-studio_*.deb >contents
for file in bin/lmc-studio lmcConfig.cmake applications/lmc-studio.desktop mime/packages/lmc-studio.xml apps/lmc-studio.svg \
    man1/lmc.1 bash-completion/completions/lmc vendor-completions/_lmc lmc.fish web/index.html web/lmc-viewer.js; do
    grep -q "$file" contents
done
echo "The package works: $(ls "$root"/build/lmc-studio_*.deb)"
