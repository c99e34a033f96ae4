"""The output folder, and the record by which a stopped bake goes on."""
import json
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from .layout import Layout
from .messages import BakeError, listed
from .surface import Surface

RECORD, MESH, TRANSFORMS = ".bake.json", "scene.obj", "uv-transforms.json"
TIMES, SUN, PROBES, POSITIONS = "times.csv", "sun.csv", "probes.npy", "probe-positions.csv"
OWN_NAMES = re.compile(r"(lamps/[^/]+/)?((irradiance|Lightmap-\d+)\.\d+\.exr|probes\.npy)|\.probes\.\d+\.npy|"
                       + "|".join(map(re.escape, (MESH, TRANSFORMS, TIMES, SUN, POSITIONS))))


def obj_lines(surfaces: list[Surface], layout: Layout) -> Iterator[str]:
    """With y up, and with the atlas as each face's material."""
    first_vertex = first_uv = 1
    for surface, placement in zip(surfaces, layout.placements):
        points, numbers = surface.vertices()
        yield f"o {surface.name}"
        yield from (f"v {x:.6f} {z:.6f} {0 - y:.6f}" for x, y, z in points.tolist())
        yield from (f"vt {u:.6f} {v:.6f}" for u, v in placement.uvs.tolist())
        yield from (f"vn {x:.4f} {z:.4f} {0 - y:.4f}" for x, y, z in surface.normals.tolist())
        corners = [f"{first_vertex + vertex}/{corner}/{corner}"
                   for corner, vertex in enumerate(numbers.tolist(), first_uv)]
        starts = np.cumsum(surface.sizes) - surface.sizes
        atlases = placement.atlases[starts]
        for atlas in np.unique(atlases):
            if layout.atlases > 1:
                yield f"usemtl Lightmap-{atlas}"
            for start, size in zip(starts[atlases == atlas].tolist(), surface.sizes[atlases == atlas].tolist()):
                yield "f " + " ".join(corners[start:start + size])
        first_vertex += len(points)
        first_uv += len(corners)


class Folder:
    def __init__(self, path: Path, fingerprint: str, names: dict[str, str]) -> None:
        """`names` gives each file that the bake will have, by a key for what it holds. An earlier run's file with the
        same key and fingerprint is kept, even if more times have since given it another number."""
        self.path, self.names = path, names
        path.mkdir(parents=True, exist_ok=True)
        found = (file.relative_to(path).as_posix() for file in (*path.iterdir(), *path.glob("lamps/*/*")))
        present = sorted(filter(OWN_NAMES.fullmatch, found))
        earlier = self.read_record()
        # The user's own tables, probes and lamps may stand beside the bake, unless it has such files itself.
        if foreign := [name for name in present if name not in earlier["files"]
                       and (name in names.values() or re.fullmatch(r"[^/]*\.(exr|obj|json)", name))]:
            raise BakeError(f"{path} holds files that this script has no record of, and which it would overwrite or "
                            f"mix with its own: {listed(foreign)}. Choose another folder, or remove them")
        own = {name: earlier["files"][name] for name in present if name in earlier["files"]}
        if own and earlier["fingerprint"] != fingerprint:
            print("The scene or the options have changed, so the earlier bake is replaced", flush=True)
        kept = {name: entry for name, entry in own.items()
                if earlier["fingerprint"] == fingerprint and isinstance(entry, list) and entry[-1] in names}
        moves = {name: names[entry[-1]] for name, entry in kept.items() if names[entry[-1]] != name}
        # Until the files are in their new places, the record vouches for none that moves.
        self.record: dict[str, Any] = {"fingerprint": fingerprint, "files": dict.fromkeys([*own, *names.values()])}
        self.record["files"].update({name: entry for name, entry in kept.items() if name not in moves})
        self.write(RECORD, json.dumps(self.record).encode())
        for name in own.keys() - kept.keys():
            (path / name).unlink()
            if "/" in name and not any((path / name).parent.iterdir()):
                (path / name).parent.rmdir()
        for name in moves:
            os.replace(path / name, path / f".moving-{name}")
        for name, new_name in moves.items():
            os.replace(path / f".moving-{name}", path / new_name)
        self.record["files"] = dict.fromkeys(names.values()) | {names[entry[-1]]: entry for entry in kept.values()}
        self.write(RECORD, json.dumps(self.record).encode())

    def read_record(self) -> dict[str, Any]:
        try:
            stored = json.loads((self.path / RECORD).read_bytes())
            return {"fingerprint": stored["fingerprint"], "files": dict(stored["files"])}
        except (FileNotFoundError, ValueError, KeyError, TypeError):
            return {"fingerprint": "", "files": {}}

    def write(self, name: str, data: bytes) -> None:
        temporary = self.path / ".writing"
        temporary.write_bytes(data)
        (self.path / name).parent.mkdir(parents=True, exist_ok=True)
        os.replace(temporary, self.path / name)

    def write_layout(self, surfaces: list[Surface], layout: Layout) -> None:
        self.write(MESH, "".join(line + "\n" for line in obj_lines(surfaces, layout)).encode())
        moved = [{"object": surface.name, "atlas": int(placement.atlases[0]), "scale": values[:2], "offset": values[2:]}
                 for surface, placement in zip(surfaces, layout.placements) if (values := placement.scale_and_offset)]
        if moved:
            self.write(TRANSFORMS, json.dumps(moved, indent=1).encode())

    def has(self, key: str, fingerprint: str) -> bool:
        file = self.path / self.names[key]
        return file.is_file() and self.record["files"][self.names[key]] == [fingerprint, file.stat().st_size, key]

    def store(self, key: str, fingerprint: str, data: bytes) -> None:
        self.write(self.names[key], data)
        self.record["files"][self.names[key]] = [fingerprint, len(data), key]
        self.write(RECORD, json.dumps(self.record).encode())
