"""Hold the includes to the layout in docs/development.md: includes.py [ROOT]"""
import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path

# A layer may include itself and those after it.
LAYERS = ("app", "widgets", "render", "codec")
RUNTIME = Path("codec/runtime")
LIGHTMAP = Path("codec/lightmap")
# Each of these folders may include itself and those before it.
LIGHTMAP_FOLDERS = ("data", "play", "store", "quality", "parts", "signal", "transform", "keys", "split", "pack", "fit",
                    "rate", "compact", "tune")
# Rate control sees no pixels.
RATE_SEES = {"cost_model.h", "frame_noise.h"}
# Beside the C++ standard's, whose names have no dot.
SYSTEM_HEADERS = {"stddef.h", "stdint.h", "pthread.h", "unistd.h", "windows.h", "cpuid.h", "intrin.h", "immintrin.h",
                  "emmintrin.h", "arm_neon.h", "wasm_simd128.h"}
INCLUDE = re.compile(r'^\s*#\s*include\s*[<"]([^>"]+)[>"]')


def resolved(root: Path, source: Path, name: str) -> Path | None:
    """From the root. None for another library's header."""
    for folder in (source.parent, Path()):
        path = Path(os.path.normpath(folder / name))
        if (root / path).is_file():
            return path
    return None


def lightmap_fault_of(source: Path, target: Path) -> str | None:
    own, other = (path.relative_to(LIGHTMAP).parts[0] for path in (source, target))
    if own not in LIGHTMAP_FOLDERS or other not in LIGHTMAP_FOLDERS[:LIGHTMAP_FOLDERS.index(own) + 1]:
        return "these folders include only those before them: " + ", ".join(LIGHTMAP_FOLDERS)
    if own == "rate" and other != own and target.name not in RATE_SEES:
        return "rate control includes only " + " and ".join(sorted(RATE_SEES))
    return None


def fault_of(source: Path, name: str, target: Path | None) -> str | None:
    layer = source.parts[0]
    if source.is_relative_to(RUNTIME):
        own = target.is_relative_to(RUNTIME) if target else name in SYSTEM_HEADERS or re.fullmatch("[a-z_]+", name)
        return None if own else "the runtime includes only itself and the system's headers"
    if target is None:
        return "the codec is plain C++, without Qt or VTK" if layer == "codec" and re.match("Q|vtk", name) else None
    if target.parts[0] not in LAYERS[LAYERS.index(layer):]:
        return "includes run one way: " + ", ".join(LAYERS)
    if source.is_relative_to(LIGHTMAP) and target.is_relative_to(LIGHTMAP):
        return lightmap_fault_of(source, target)
    return None


def faults(root: Path) -> Iterator[str]:
    for layer in LAYERS:
        sources = sorted(path for path in (root / layer).rglob("*") if path.suffix in (".h", ".c", ".cpp"))
        if not sources:
            yield f"{layer}: it has no sources"
        for source in (path.relative_to(root) for path in sources):
            for number, line in enumerate((root / source).read_text(encoding="utf-8").splitlines(), 1):
                match = INCLUDE.match(line)
                if match and (fault := fault_of(source, match[1], resolved(root, source, match[1]))):
                    yield f"{source}:{number}: {match[1]}: {fault}"


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).resolve().parent.parent)) or None)
