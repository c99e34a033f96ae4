"""One object's faces as plain arrays."""
from dataclasses import dataclass
from typing import Any

import numpy as np

Array = np.ndarray[Any, Any]


@dataclass
class Surface:
    """In world space, with the faces' fronts counter-clockwise. A polygon's corners follow each other."""
    name: str
    points: Array
    """For each corner, as are the normals and the UVs."""
    normals: Array
    uvs: Array | None
    sizes: Array
    """The corners of each polygon."""
    triangles: Array
    """Three corners each."""

    def polygon_of_corners(self) -> Array:
        return np.repeat(np.arange(len(self.sizes)), self.sizes)

    def area_vectors(self) -> Array:
        """Each polygon's normal times its area."""
        a, b, c = self.points[self.triangles.T]
        vectors = np.zeros((len(self.sizes), 3))
        np.add.at(vectors, self.polygon_of_corners()[self.triangles[:, 0]], np.cross(b - a, c - a) / 2)
        return vectors

    def vertices(self) -> tuple[Array, Array]:
        """The distinct points, and each corner's number among them."""
        points, numbers = np.unique(self.points.round(6) + 0.0, axis=0, return_inverse=True)
        return points, numbers.ravel()


def normalised(vectors: Array) -> Array:
    result: Array = vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-30)
    return result


def ranges(starts: Array, counts: Array) -> Array:
    """The runs start, start + 1, ... one after the other."""
    result: Array = np.repeat(starts - (np.cumsum(counts) - counts), counts) + np.arange(counts.sum())
    return result
