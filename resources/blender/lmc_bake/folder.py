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
from .surface import Array, Surface
from .texels import exr_of

RECORD, MESH, TRANSFORMS = ".bake.json", "scene.obj", "uv-transforms.json"
OWN_NAMES = re.compile(rf"(irradiance|Lightmap-\d+)\.\d+\.exr|{re.escape(MESH)}|{re.escape(TRANSFORMS)}")


def obj_lines(surfaces: list[Surface], layout: Layout) -> Iterator[str]:
    """With y up, and with the atlas as each face's material."""
    first_vertex = first_uv = 1
    for surface, placement in zip(surfaces, layout.placements):
        points, numbers = surface.vertices()
        yield f"o {surface.name}"
        yield from (f"v {x:.6f} {z:.6f} {0 - y:.6f}" for x, y, z in points.tolist())
        yield from (f"vt {u:.6f} {v:.6f}" for u, v in placement.uvs.tolist())
        corners = [f"{first_vertex + vertex}/{first_uv + corner}" for corner, vertex in enumerate(numbers.tolist())]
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
    def __init__(self, path: Path, atlases: int, frames: int, fingerprint: str) -> None:
        self.path, self.atlases, self.digits = path, atlases, max(4, len(str(frames - 1)))
        path.mkdir(parents=True, exist_ok=True)
        present = sorted(file.name for file in path.iterdir() if OWN_NAMES.fullmatch(file.name))
        self.record = self.read_record()
        if foreign := sorted(set(present) - set(self.record["files"])):
            raise BakeError(f"{path} holds files that this script has no record of, and which it would overwrite or "
                            f"mix with its own: {listed(foreign)}. Choose another folder, or remove them")
        if self.record["fingerprint"] != fingerprint:
            if present:
                print("The scene or the options have changed, so the earlier bake is replaced", flush=True)
            for name in present:
                (path / name).unlink()
            names = [self.name_of(atlas, frame) for atlas in range(atlases) for frame in range(frames)]
            self.record = {"fingerprint": fingerprint, "files": dict.fromkeys([MESH, TRANSFORMS, *names])}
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
        os.replace(temporary, self.path / name)

    def name_of(self, atlas: int, frame: int) -> str:
        return f"{'irradiance' if self.atlases == 1 else f'Lightmap-{atlas}'}.{frame:0{self.digits}}.exr"

    def write_layout(self, surfaces: list[Surface], layout: Layout) -> None:
        self.write(MESH, "".join(line + "\n" for line in obj_lines(surfaces, layout)).encode())
        moved = [{"object": surface.name, "atlas": int(placement.atlases[0]), "scale": values[:2], "offset": values[2:]}
                 for surface, placement in zip(surfaces, layout.placements) if (values := placement.scale_and_offset)]
        if moved:
            self.write(TRANSFORMS, json.dumps(moved, indent=1).encode())

    def has_frame(self, atlas: int, frame: int, fingerprint: str) -> bool:
        file = self.path / self.name_of(atlas, frame)
        return file.is_file() and self.record["files"].get(file.name) == [fingerprint, file.stat().st_size]

    def write_frame(self, atlas: int, frame: int, fingerprint: str, light: Array) -> None:
        name, data = self.name_of(atlas, frame), exr_of(light)
        self.write(name, data)
        self.record["files"][name] = [fingerprint, len(data)]
        self.write(RECORD, json.dumps(self.record).encode())
