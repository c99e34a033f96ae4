"""Places rectangles in square atlases. The guillotine of Jylänki, "A Thousand Ways to Pack the Bin"."""
import math
from dataclasses import dataclass

import numpy as np

from .charts import Chart
from .messages import BakeError, warn
from .options import Options
from .surface import Array

MOST_SHARE_FOR_LEAST_CELLS = 0.7
"""If the charts take more of the atlases at their least size, large ones get too few texels, so atlases are added."""
LARGEST_WHOLE_OBJECT = 0.25
"""An object that takes less of an atlas is not split between two."""
DENSITY_STEPS = 11


@dataclass
class Packing:
    density: float
    atlases: Array
    """For each chart, as are the next two."""
    origins: Array
    sides: Array


def place(cells: Array, size: int) -> Array | None:
    """The cells' origins in one atlas, or None if they do not fit."""
    if cells.prod(axis=1).sum() > size**2:
        return None
    # x, y, width and height of each free rectangle.
    free = np.zeros((4, len(cells) + 1), np.int32)
    free[2:, 0], count = size, 1
    origins, least = np.zeros_like(cells), int(cells.min())
    for cell in np.lexsort((-cells[:, 0], -cells[:, 1])).tolist():
        width, height = cells[cell].tolist()
        # As unsigned numbers, the negative spares come last.
        spares = np.minimum(free[2, :count] - width, free[3, :count] - height).view(np.uint32)
        best = int(spares.argmin()) if count else 0
        x, y, room_width, room_height = free[:, best].tolist()
        if not count or room_width < width or room_height < height:
            return None
        origins[cell] = x, y
        count -= 1
        free[:, best] = free[:, count]
        across = room_width - width <= room_height - height
        for rest in ((x + width, y, room_width - width, height if across else room_height),
                     (x, y + height, room_width if across else width, room_height - height)):
            if min(rest[2:]) >= least:
                free[:, count] = rest
                count += 1
    return origins


class Packer:
    def __init__(self, charts: list[Chart], owners: Array, options: Options) -> None:
        """`owners` numbers each chart's object, in rising order."""
        self.extents, self.owners, self.options = np.array([chart.extent for chart in charts]), owners, options
        self.least_sides = np.array([[chart.least_side] for chart in charts])
        self.longest = options.size - options.padding
        if self.longest < self.least_sides.max():
            raise BakeError(f"--size {options.size} leaves no room beside a padding of {options.padding}")
        # Equal charts would all grow by a texel at once, and leave much of the atlas empty just before.
        self.rounding = 0.25 + 0.5 * (np.arange(len(charts)) * (math.sqrt(5) - 1) / 2 % 1)

    def sides_at(self, density: float) -> Array:
        densities = np.minimum(density, self.longest / np.maximum(self.extents.max(axis=1), 1e-30))
        sides: Array = (self.extents * densities[:, None] + self.rounding[:, None]).astype(int)
        return sides.clip(self.least_sides, self.longest)

    def shares_at(self, density: float) -> Array:
        """Of an atlas, for each chart."""
        shares: Array = (self.sides_at(density) + self.options.padding).prod(axis=1) / self.options.size**2
        return shares

    def attempt(self, density: float, count: int) -> Packing | None:
        sides, shares = self.sides_at(density), self.shares_at(density)
        of_objects = np.bincount(self.owners, shares)
        middles = np.where(of_objects[self.owners] < LARGEST_WHOLE_OBJECT,
                           (np.cumsum(of_objects) - of_objects / 2)[self.owners], np.cumsum(shares) - shares / 2)
        atlases = np.unique((middles / shares.sum() * count).astype(int), return_inverse=True)[1]
        origins = np.zeros_like(sides)
        for atlas in range(atlases.max() + 1):
            placed = place(sides[atlases == atlas] + self.options.padding, self.options.size)
            if placed is None:
                return None
            origins[atlases == atlas] = placed + self.options.padding // 2
        return Packing(density, atlases, origins, sides)

    def in_fewest(self, density: float, count: int) -> tuple[Packing, int]:
        while not (packing := self.attempt(density, count)):
            count += 1 + count // 16
        return packing, count

    def densest(self, best: Packing, count: int) -> Packing:
        # Past the density at which the areas alone would fill the atlases, as the largest charts stop growing.
        most = 1.5 * self.options.size * math.sqrt(count / max(self.extents.prod(axis=1).sum(), 1e-30))
        for _ in range(DENSITY_STEPS):
            middle = (best.density + most) / 2
            if packing := self.attempt(middle, count):
                best = packing
            else:
                most = middle
        return best

    def pack(self) -> Packing:
        options = self.options
        if options.density:
            if too_long := int(np.sum(self.extents.max(axis=1) * options.density > self.longest + 1)):
                warn(f"{too_long} charts are longer than an atlas at this density, and get a lower one: raise --size")
            return self.in_fewest(options.density, math.ceil(self.shares_at(options.density).sum()))[0]
        needed = math.ceil(self.shares_at(0).sum() / MOST_SHARE_FOR_LEAST_CELLS)
        loosest, count = self.in_fewest(0, options.atlases or needed)
        if options.atlases and count > options.atlases:
            raise BakeError(f"{len(self.extents)} charts do not fit into {options.atlases} atlases of {options.size} "
                            "texels: raise --size or --atlases, or lower --padding")
        if not options.atlases and count > 1:
            warn(f"{len(self.extents)} charts need {count} atlases of {options.size} texels: raise --size for fewer")
        return self.densest(loosest, count)
