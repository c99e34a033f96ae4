"""Cuts a surface into charts: neighbouring polygons that face about one way, projected along it."""
import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from .overlap import overlap
from .surface import Array, Surface, normalised, ranges

LEAST_ALIGNMENT = math.cos(math.radians(50))
"""With the chart's first polygon. Wider gives fewer seams, but here the rim has just 64% of the density."""
LEAST_SMOOTHNESS = math.cos(math.radians(35))
"""Between neighbours. Light jumps at a sharper edge, and filtering would smear it across."""
LEAST_FILL = 0.45
"""Of a chart's rectangle. A single triangle has a half; an emptier chart is cut in two."""
LEAST_SHARE_TO_CUT = 1 / 2000
"""Of all the area. Cutting a smaller chart costs more in padding than it saves."""
EDGES_TRIED, OVERLAP_SAMPLES = 12, 48


@dataclass
class Chart:
    corners: Array
    """Their numbers in the surface."""
    places: Array
    """For each of them, from 0 to 1 across the chart's rectangle."""
    extent: Array
    """The rectangle's sides in the world."""
    least_side: int = 2
    """In texels. With one, a chart that does not fill its rectangle could miss all texel centres, and stay black."""


def chart_of(corners: Array, flat: Array) -> Chart:
    extent = np.ptp(flat, axis=0)
    return Chart(corners, (flat - flat.min(axis=0)) / np.maximum(extent, 1e-30), extent)


class Unwrapper:
    def __init__(self, surface: Surface, area_of_level: float) -> None:
        self.surface = surface
        self.least_area_to_cut = LEAST_SHARE_TO_CUT * area_of_level
        vectors = surface.area_vectors()
        self.areas, self.normals = np.linalg.norm(vectors, axis=1), normalised(vectors)
        self.starts = np.cumsum(surface.sizes) - surface.sizes
        self.polygons = surface.polygon_of_corners()
        self.following = np.arange(len(surface.points)) + 1
        self.following[self.starts + surface.sizes - 1] = self.starts
        self.centres = np.add.reduceat(surface.points, self.starts) / surface.sizes[:, None]
        owners = self.polygons[surface.triangles[:, 0]]
        self.triangles = surface.triangles[np.argsort(owners, kind="stable")]
        self.triangle_counts = np.bincount(owners, minlength=len(self.starts))
        self.triangle_starts = np.cumsum(self.triangle_counts) - self.triangle_counts

    def charts(self) -> Iterator[Chart]:
        neighbours, normals = self.neighbours(), self.normals.tolist()
        taken = [False] * len(normals)
        for seed in np.argsort(-self.areas, kind="stable").tolist():
            if taken[seed]:
                continue
            taken[seed], members, (x, y, z) = True, [seed], normals[seed]
            for polygon in members:
                for other in neighbours[polygon]:
                    normal = normals[other]
                    if not taken[other] and normal[0] * x + normal[1] * y + normal[2] * z > LEAST_ALIGNMENT:
                        taken[other] = True
                        members.append(other)
            yield from self.flattened(np.array(members), self.normals[seed])

    def neighbours(self) -> list[list[int]]:
        """For each polygon, those across its smooth edges. Imported meshes repeat vertices, so places count."""
        vertices = self.surface.vertices()[1].astype(np.int64)
        edges, opposites = vertices << 32 | vertices[self.following], vertices[self.following] << 32 | vertices
        order = np.argsort(edges, kind="stable")
        across = order[np.minimum(np.searchsorted(edges[order], opposites), len(order) - 1)]
        smooth = np.sum(self.normals[self.polygons] * self.normals[self.polygons[across]], axis=1) > LEAST_SMOOTHNESS
        joined = (edges[across] == opposites) & smooth
        result: list[list[int]] = [[] for _ in self.starts]
        for polygon, other in zip(self.polygons[joined].tolist(), self.polygons[across[joined]].tolist()):
            result[polygon].append(other)
        return result

    def tightest_axes(self, corners: Array, normal: Array) -> Array:
        """Two directions across the normal, the longer side first, that give the smallest rectangle."""
        points = self.surface.points[corners]
        edges = self.surface.points[self.following[corners]] - points
        edges -= np.outer(edges @ normal, normal)
        along = normalised(edges[np.argsort(-np.sum(edges**2, axis=1), kind="stable")[:EDGES_TRIED]])
        axes = np.stack([along, np.cross(normal, along)], axis=1)
        sides = np.ptp(axes @ points.T, axis=2)
        # Of equal rectangles the longest edge's wins, and an edge of no length gives none.
        best = np.argmin(np.where(sides[:, 0] > 0, sides.prod(axis=1) * (1 + 1e-6 * np.arange(len(sides))), np.inf))
        result: Array = axes[best] if sides[best, 0] >= sides[best, 1] else np.stack([axes[best, 1], -axes[best, 0]])
        return result

    def flattened(self, members: Array, normal: Array) -> Iterator[Chart]:
        corners = ranges(self.starts[members], self.surface.sizes[members])
        axes = self.tightest_axes(corners, normal)
        chart = chart_of(corners, self.surface.points[corners] @ axes.T)
        box = chart.extent.prod()
        wasteful = box > self.least_area_to_cut and self.areas[members].sum() < LEAST_FILL * box
        if len(members) > 1 and (wasteful or self.winds_over_itself(members, normal, axes)):
            centres = self.centres[members] @ np.vstack([axes, normal]).T
            order = np.argsort(centres[:, np.argmax(np.ptp(centres, axis=0))], kind="stable")
            for half in np.array_split(members[order], 2):
                yield from self.flattened(half, normal)
        else:
            if abs(self.areas[members].sum() - box) < 0.01 * box:
                chart.least_side = 1
            yield chart

    def winds_over_itself(self, members: Array, normal: Array, axes: Array) -> bool:
        """As a spiral ramp does."""
        if np.all(self.normals[members] @ normal > 1 - 1e-6):
            return False
        triangles = self.triangles[ranges(self.triangle_starts[members], self.triangle_counts[members])]
        return overlap(self.surface.points[triangles] @ axes.T, OVERLAP_SAMPLES)
