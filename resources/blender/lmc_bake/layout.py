"""Gives every corner its atlas and its place there."""
import math
from dataclasses import dataclass

import numpy as np

from .charts import Chart, Unwrapper, chart_of
from .messages import listed, warn
from .options import Options
from .overlap import areas_of, overlap
from .packing import Packer
from .surface import Array, Surface

SAMPLES_OF_A_MESH, SAMPLES_OF_AN_ATLAS = 128, 512
UV_SLACK = 1e-3
LOW_COVERAGE = 0.35


@dataclass
class Placement:
    """Of one surface."""
    uvs: Array
    atlases: Array
    """For each corner."""
    scale_and_offset: list[float] | None = None
    """From the mesh's own UVs, if they were moved as one."""


@dataclass
class Layout:
    atlases: int
    placements: list[Placement]


def area_of(surface: Surface) -> float:
    return float(np.linalg.norm(surface.area_vectors(), axis=1).sum())


def usable_uvs(surface: Surface) -> Array | None:
    uvs = surface.uvs
    if uvs is None or not np.all(np.isfinite(uvs)):
        return None
    triangles = uvs[surface.triangles]
    # A face that was added after unwrapping has all its corners in one point.
    a, b, c = surface.points[surface.triangles.T]
    lost = np.linalg.norm(np.cross(b - a, c - a)[areas_of(triangles) == 0], axis=1).sum() / 2
    return None if lost >= 0.01 * area_of(surface) or overlap(triangles, SAMPLES_OF_A_MESH) else uvs


def is_one_atlas(surfaces: list[Surface], own: list[Array | None]) -> bool:
    triangles = [uvs[surface.triangles] for surface, uvs in zip(surfaces, own) if uvs is not None]
    if len(triangles) < len(surfaces):
        return False
    together = np.concatenate(triangles)
    return bool(np.all(abs(together - 0.5) < 0.5 + UV_SLACK)) and not overlap(together, SAMPLES_OF_AN_ATLAS)


def charts_of(surface: Surface, uvs: Array | None, area_of_level: float) -> list[Chart]:
    if uvs is None:
        return list(Unwrapper(surface, area_of_level).charts())
    # The mesh's own UVs move as one, so that an engine can keep them and apply a scale and an offset.
    scale = math.sqrt(area_of(surface) / areas_of(uvs[surface.triangles]).sum())
    return [chart_of(np.arange(len(uvs)), uvs * scale)]


def packed(surfaces: list[Surface], own: list[Array | None], options: Options) -> Layout:
    area_of_level = sum(map(area_of, surfaces))
    charts = [(number, chart) for number, (surface, uvs) in enumerate(zip(surfaces, own))
              for chart in charts_of(surface, uvs, area_of_level)]
    packing = Packer([chart for _, chart in charts], np.array([number for number, _ in charts]), options).pack()
    placements = [Placement(np.zeros((len(surface.points), 2)), np.zeros(len(surface.points), int))
                  for surface in surfaces]
    for (number, chart), atlas, origin, sides in zip(charts, packing.atlases, packing.origins, packing.sides):
        placement, uvs = placements[number], own[number]
        placement.uvs[chart.corners] = (origin + chart.places * sides) / options.size
        placement.atlases[chart.corners] = atlas
        if uvs is not None:
            scale = sides / options.size / np.ptp(uvs, axis=0)
            placement.scale_and_offset = [*scale.tolist(), *(origin / options.size - uvs.min(axis=0) * scale).tolist()]
    layout = Layout(int(packing.atlases.max()) + 1, placements)
    used = sum(areas_of(placement.uvs[surface.triangles]).sum() for surface, placement in zip(surfaces, placements))
    print(f"Laid out {len(charts)} charts at {packing.density:.3g} texels a unit. Atlases: {layout.atlases}, "
          f"{used / layout.atlases:.0%} covered", flush=True)
    if used / layout.atlases < LOW_COVERAGE and not options.density:
        print("Most of the rest is padding: a larger --size or a smaller --padding covers more", flush=True)
    return layout


def lay_out(surfaces: list[Surface], options: Options) -> Layout:
    own = [usable_uvs(surface) for surface in surfaces]
    if spoilt := [surface.name for surface, uvs in zip(surfaces, own) if uvs is None and surface.uvs is not None]:
        warn(f"the UV map {options.uv_map} overlaps itself or leaves faces out, so these are unwrapped anew: "
             + listed(spoilt))
    if options.atlases > 1 or options.density or not is_one_atlas(surfaces, own):
        return packed(surfaces, own, options)
    print(f"Kept the UV map {options.uv_map} as the atlas", flush=True)
    return Layout(1, [Placement(uvs, np.zeros(len(uvs), int)) for uvs in own if uvs is not None])
