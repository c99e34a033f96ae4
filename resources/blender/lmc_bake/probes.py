"""Light probes. Cycles measures the light on specks that face all ways, and spherical harmonics are fitted to that."""
import io
import math
from operator import attrgetter

import bpy
import numpy as np

from .cycles import Baker
from .lamps import Lighting, collection_named
from .messages import BakeError
from .options import Options
from .surface import Array, Surface, normalised

DIRECTIONS = 32
"""More than three for each of the nine coefficients, so that a sun's sharp terminator does not alias into them."""
MOST_PROBES = 100000
SPECK = 1e-3
BAND_GAINS = np.repeat([1, 2 / 3, 1 / 4], [1, 3, 5])
"""From each band of the incoming light to what a white matte surface reflects (Ramamoorthi and Hanrahan, 2001)."""


def with_y_up(vectors: Array) -> Array:
    result: Array = vectors[:, [0, 2, 1]] * [1, 1, -1] + 0.0
    return result


def harmonics(directions: Array) -> Array:
    x, y, z = directions.T
    terms = [np.ones_like(x), y, z, x, x * y, y * z, 3 * z * z - 1, x * z, x * x - y * y]
    result: Array = np.stack(terms, axis=1) * np.sqrt(np.array([1, 3, 3, 3, 15, 15, 5 / 4, 15, 15 / 4]) / (4 * np.pi))
    return result


def even_directions() -> Array:
    """A Fibonacci spiral."""
    heights, turns = 1 - (2 * np.arange(DIRECTIONS) + 1) / DIRECTIONS, np.arange(DIRECTIONS) * np.pi * (3 - 5**0.5)
    radii = np.sqrt(1 - heights**2)
    return np.stack([radii * np.cos(turns), radii * np.sin(turns), heights], axis=1)


def positions_of(options: Options, surfaces: list[Surface]) -> Array:
    """The collection's empties by name, then the middles of a grid's cells over the baked surfaces."""
    positions = np.zeros((0, 3))
    if options.probes:
        bpy.context.view_layer.update()
        empties = [item for item in collection_named(options.probes).all_objects if item.type == "EMPTY"]
        if not empties:
            raise BakeError(f"the collection {options.probes} has no empties to put probes at")
        positions = np.array([item.matrix_world.translation for item in sorted(empties, key=attrgetter("name"))])
    if spacing := options.probe_spacing:
        points = np.concatenate([surface.points for surface in surfaces])
        least, sides = points.min(axis=0), np.ptp(points, axis=0)
        counts = np.maximum(np.round(sides / spacing), 1)
        if counts.prod() > MOST_PROBES:
            raise BakeError(f"--probe-spacing gives {counts.prod():.0f} probes, but at most {MOST_PROBES} can be baked")
        # The probes of a flat level stand above its floor.
        sides[2] = max(sides[2], spacing)
        cells = np.indices(counts.astype(int)).reshape(3, -1).T
        positions = np.concatenate([positions, least + (cells + 0.5) * sides / counts])
    return positions


def positions_table(positions: Array) -> str:
    return "x,y,z\n" + "".join(f"{x:.6f},{y:.6f},{z:.6f}\n" for x, y, z in with_y_up(positions).tolist())


def npy_of(values: Array) -> bytes:
    stream = io.BytesIO()
    np.save(stream, values.astype("<f4"))
    return stream.getvalue()


class ProbeBaker:
    def __init__(self, positions: Array) -> None:
        directions = even_directions()
        self.count = len(positions) * DIRECTIONS
        self.fit = np.linalg.pinv(harmonics(with_y_up(directions)) * BAND_GAINS)
        side = math.isqrt(self.count - 1) + 1
        across = normalised(np.cross(directions, [0, 0, 1]))
        shape = np.stack([across, np.cross(directions, across), -across - np.cross(directions, across)], axis=1)
        # Far from the origin, floats need a larger speck.
        sizes = SPECK * np.maximum(1, abs(positions).max(axis=1) / 10)
        points = (positions[:, None, None] + sizes[:, None, None, None] * shape).reshape(-1, 3, 3)
        normals = np.broadcast_to(np.tile(directions, (len(positions), 1))[:, None], points.shape)
        rows, columns = np.divmod(np.arange(self.count), side)
        uvs = (np.stack([columns, rows], axis=1)[:, None] + np.array([[0.05, 0.05], [0.95, 0.05], [0.5, 0.95]])) / side
        self.baker = Baker(side)
        self.baker.set_triangles([np.dstack([points, normals, uvs])])

    def bake(self, lighting: Lighting) -> Array:
        """Of the shape (probes, 9, 3). Neighbouring texels are unrelated, so they must not be denoised."""
        light = self.baker.bake(0, lighting, denoise=False)[::-1, :, :3].reshape(-1, 3)[:self.count]
        result: Array = self.fit @ light.reshape(-1, DIRECTIONS, 3)
        return result
