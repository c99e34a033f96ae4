"""docs/format/lightmaps-paged.md: The section, The head, and From numbers to texels."""
from functools import lru_cache
from itertools import product
from math import prod, sqrt

import numpy as np

from common import Reader, float_of
from paged_leaf import SIDES, Leaf
from paged_symbols import USUAL_LAWS, Symbols


def inverse_wavelet(k, f, weights):
    """Along the first axis. `f` has the keys' frames."""
    n, lifts, around = len(f), [], [f[0] - 1, *f, f[-1] + 1]
    mass = [(around[i + 2] - around[i]) / 2 * 2.0**weights[i] for i in range(n)]
    norm = list(mass)
    for s in (2**power for power in range((n - 1).bit_length())):
        for i in range(s, n, 2 * s):
            left, right = i - s, i + s if i + s < n else i - s
            share = (f[i] - f[left]) / (f[right] - f[left]) if right > i else 0
            sources = [(left, 1 - share), (right, share)]
            if 3 * s <= i < n - 3 * s:
                knots = (left, right, i - 3 * s, i + 3 * s)
                cubic = [(j, prod((f[i] - f[o]) / (f[j] - f[o]) for o in knots if o != j)) for j in knots]
                sources = cubic if abs(cubic[2][1] + cubic[3][1]) < 0.3 else sources
            lifts.append((i, [(j, -weight) for j, weight in sources]))
            mass[left] += (1 - share) * mass[i]
            mass[right] += share * mass[i]
            norm[i] = sqrt(0.5 * mass[i] + 0.2 * norm[i])
        for i in range(0, n, 2 * s):
            lifts.append((i, [(j, mass[j] * mass[i] / (mass[j - s]**2 + (mass[j + s]**2 if j + s < n else 0)))
                              for j in (i - s, i + s) if 0 <= j < n]))
    norm[0] = sqrt(mass[0])
    k = k / np.array(norm)[:, None]
    for target, sources in reversed(lifts):
        k[target] -= sum(weight * k[j] for j, weight in sources)
    return k


def colour_of(c):
    y, u, v = c[0] / sqrt(3), c[1] / sqrt(2), c[2] / sqrt(6)
    return np.array([y + u - v, y + 2 * v, y - u - v, *c[3:]])


def curve_of(leaf, exponent, gains, channels):
    """[key][channel]"""
    k = np.array(channels, float)
    k[2] += (gains[1] * k[0] + gains[2] * k[1]) / 16
    k[1] += gains[0] * k[0] / 16
    return colour_of(inverse_wavelet(k.T, leaf.keys, leaf.weights).T * 2**(exponent / 8)).T


@lru_cache(maxsize=None)
def inverse_dct(n):
    return np.cos(np.pi * np.outer(np.arange(n) + 0.5, np.arange(n)) / n) * np.sqrt([1 / n] + [2 / n] * (n - 1))


def bent_values(leaf):
    """[y][x][key][channel]"""
    values = np.zeros((leaf.height, leaf.width, len(leaf.keys), leaf.layer.channels))
    curves = np.array([curve_of(leaf, *curve) for curve in leaf.curves]) if leaf.rank else None
    for tile in leaf.tiles if leaf.rank else ():
        by_row = np.zeros((len(tile.rows), len(tile.columns), leaf.rank))
        for u, rows in enumerate(tile.columns):
            by_row[rows, u] = inverse_dct(len(rows)) @ tile.image[:, u, :len(rows)].T * 2**(tile.step / 8)
        lengths = np.array([len(row) for row in tile.rows])
        if len(set(lengths)) > 1:
            normal = np.sqrt(lengths / tile.count) - sqrt(1 / len(lengths))
            by_row[:, 0] -= 2 * np.outer(normal, normal @ by_row[:, 0]) / (normal @ normal)
        for row, coefficients in zip(tile.rows, by_row):
            values[row[0][1], [x for x, _ in row]] = np.tensordot(inverse_dct(len(row)) @ coefficients[:len(row)],
                                                                  curves, 1)
    return values


def fill(values, leaf):
    """Returns the texels that are lit in the end."""
    known, wave = set(leaf.coded), leaf.coded
    while wave := {(x + dx, y + dy) for x, y in wave for dx, dy in SIDES} & leaf.lit - known:
        for x, y in wave:
            near = [(values[y + dy, x + dx], 1 if dx and dy else 2)
                    for dx in (-1, 0, 1) for dy in (-1, 0, 1) if (x + dx, y + dy) in known]
            values[y, x] = sum(value * weight for value, weight in near) / sum(weight for _, weight in near)
        known |= wave
    return known


def wave_of(scale, start, frequency):
    """By place in the patch."""
    return enumerate(inverse_dct(16 >> scale)[:, frequency], start)


class PagedStore:
    def __init__(self, data, layer):
        self.layer, self.format, self.frames = layer, layer.format, layer.frames
        self.section = Reader(data)
        flags = self.section.number("B")
        self.side, self.channels, self.no_picture = 128 if flags & 1 else 64, 4 if flags & 2 else 3, flags & 4
        self.background = np.array(self.section.numbers("3B") if self.format.name == "RGBA8" else [0] * 3) / 255
        self.knee, self.leaf_count, _ = self.section.number("f"), self.section.varint(), self.section.varint()
        self.corners = [(x, y) for y in range(0, layer.height, self.side) for x in range(0, layer.width, self.side)]
        self.read_head(Symbols(self.section.block(), USUAL_LAWS))

    def read_head(self, stream):
        def h(n):
            return "head", 0, min(n.bit_length() + 2, 15)

        def series():
            code, slope, surprise, values = 0, 0, 0, []
            for _ in range(self.frames):
                surprise = stream.int(*h(abs(surprise)))
                slope += surprise
                code += slope
                values.append(float_of(code << 12))
            return np.array(values)

        self.laws, c, odds_shift, tail_shift = list(USUAL_LAWS), 16, 0, 0
        while (c := c + stream.uint(*h(1))) < len(USUAL_LAWS):
            odds, tail, shape = USUAL_LAWS[c]
            odds_shift += stream.int(*h(2))
            if stream.bits(1):
                tail_shift += stream.int(*h(2))
                tail, shape = tail + tail_shift, 2 * stream.bits(1) if stream.bits(1) else 1
            self.laws[c] = odds + odds_shift, tail, shape
            c += 1
        self.scales, self.floors = series(), series() if self.knee > 0 else None
        for _ in range(self.frames):
            stream.bit("head", 0, 0)
        self.page_sizes = [0]
        for _ in self.corners:
            self.page_sizes.append(stream.uint(*h(self.page_sizes[-1] // 2 + 64)))
        stream.finish()

    def leaves(self):
        """Each as its left, its top, its keys' frames and their texels."""
        found = []
        for (x, y), size in zip(self.corners, self.page_sizes[1:]):
            if size:
                found += self.read_node(Reader(self.section.take(size)), x, y, min(self.side, self.layer.width - x),
                                        min(self.side, self.layer.height - y))
        assert len(found) == self.leaf_count and self.section.position == len(self.section.data)
        return found

    def read_node(self, page, x, y, w, h):
        n, sort = divmod(page.varint(), 4)
        if sort == 1:
            return self.read_node(page, x, y, n, h) + self.read_node(page, x + n, y, w - n, h)
        if sort == 2:
            return self.read_node(page, x, y, w, n) + self.read_node(page, x, y + n, w, h - n)
        if sort == 0:
            return []
        leaf = Leaf(Symbols(page.take(n), self.laws), self, w, h)
        return [(x, y, leaf.keys, self.keys_of(leaf, x % 16, y % 16))]

    def light_of(self, y, frames):
        scale = self.scales[frames, None]
        light = y * scale
        if self.knee > 0:
            floor = self.floors[frames, None]
            root = (1 + self.knee / floor)**(1 / 16)
            rate = root / (16 * (floor + self.knee))
            b = np.minimum(abs(y), (root - 1) / rate)
            light = np.sign(y) * scale * (floor * ((1 + b * rate)**16 - 1) + abs(y) - b)
        return self.clamped(light + (0.5 if self.format.name == "RGBA8" else 0))

    def clamped(self, light):
        if self.format.name == "RGBA8":
            return np.clip(light, 0, 1)
        return np.clip(light, *{5: (-2.0**100, 2.0**100), 7: (-65504, 65504)}.get(self.layer.role, (0, 65504)))

    def touch_up(self, light, leaf, inset_x, inset_y):
        for patch, key, along_x, along_y, k in leaf.touch_ups:
            row, column = divmod(patch, (inset_x + leaf.width + 15) // 16)
            scale, floor = self.scales[leaf.keys[key]], self.floors[leaf.keys[key]] if self.knee else 0
            for (dx, across), (dy, down) in product(wave_of(*along_x), wave_of(*along_y)):
                x, y = 16 * column + dx - inset_x, 16 * row + dy - inset_y
                if 0 <= x < leaf.width and 0 <= y < leaf.height:
                    own = light[y, x, key]
                    slope = ((scale * floor + np.minimum(abs(own), scale * self.knee)) / (self.knee + floor)
                             if self.knee else scale)
                    light[y, x, key] = self.clamped(own + colour_of(k) * across * down * slope)

    def keys_of(self, leaf, inset_x, inset_y):
        """[key][y][x][rgba]"""
        light = self.light_of(bent_values(leaf), leaf.keys)
        keys = np.ones((len(leaf.keys), leaf.height, leaf.width, 4))
        keys[..., :3] = self.background
        for first, plane in leaf.planes.items():
            keys[first:, ..., 3] = self.format.alpha([plane[texel] for texel in leaf.texels]).reshape(keys.shape[1:3])
        lit = fill(light, leaf)
        self.touch_up(light, leaf, inset_x, inset_y)
        for x, y in lit:
            keys[:, y, x, :self.channels] = light[y, x]
        keys = self.format.rounded(keys)
        for key, x, y, words in leaf.fixes:
            keys[key, y, x] = self.format.unpacked(np.array(words, "<u2").tobytes())[0]
        return keys
