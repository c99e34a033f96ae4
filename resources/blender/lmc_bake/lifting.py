"""Moves the triangles that receive the light a hair off the scene's own, so that their rays do not meet those."""
import numpy as np
from mathutils.bvhtree import BVHTree

from .surface import Array, Surface, normalised

LIFT, LIFT_BY_DISTANCE = 1e-4, 2e-6
"""The hair's width. It grows away from the origin, to stay well above the rounding of floats."""
PROBES = np.array([[1 / 3] * 3, [0.9, 0.05, 0.05], [0.05, 0.9, 0.05], [0.05, 0.05, 0.9]])
"""Where a triangle is tried for being covered, as weights of its corners."""


def is_closed(surface: Surface) -> bool:
    vectors = surface.area_vectors()
    return bool(np.linalg.norm(vectors.sum(axis=0)) < 1e-5 * np.linalg.norm(vectors, axis=1).sum())


def lifted_triangles(surfaces: list[Surface]) -> Array:
    """Of the shape (n, 3, 3), surface after surface."""
    points = np.concatenate([surface.points[surface.triangles] for surface in surfaces])
    owners = np.repeat(np.arange(len(surfaces)), [len(surface.triangles) for surface in surfaces])
    fronts = normalised(np.cross(points[:, 1] - points[:, 0], points[:, 2] - points[:, 0]))
    lifts = LIFT + LIFT_BY_DISTANCE * abs(points).max(axis=(1, 2))
    solids = np.flatnonzero(np.array([len(surfaces) > 1 and is_closed(surface) for surface in surfaces])[owners])
    if len(solids):
        tree = BVHTree.FromPolygons(points.reshape(-1, 3).tolist(), np.arange(3 * len(points)).reshape(-1, 3).tolist())

        def is_covered(triangle: int, point: Array) -> bool:
            return any(owners[other] != owners[triangle] and fronts[other] @ fronts[triangle] < -0.99
                       for _, _, other, _ in tree.find_nearest_range(point, lifts[triangle]))

        # A crate's underside would be lifted through the floor that it stands on, and be lit from below.
        for triangle in solids.tolist():
            if all(is_covered(triangle, point) for point in PROBES @ points[triangle]):
                lifts[triangle] *= -1
    result: Array = points + (fronts * lifts[:, None])[:, None]
    return result
