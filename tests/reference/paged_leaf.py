"""docs/format/lightmaps-paged.md: A leaf. Texels are (x, y), and marks are sets of them."""
from bisect import bisect_left
from collections import defaultdict

import numpy as np

from common import level

EXTENTS = (0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64)
COARSER = (0, 0, 1, 1, 1, 2, 2, 3, 4, 5, 6, 7, 8, 8, 9, 9, 10, 10)
SIDES = ((-1, 0), (0, -1), (1, 0), (0, 1))
CORE_NEIGHBOURS = ((-1, 0), (0, -1), (-1, -1), (1, -1), (2, -1), (0, -2), (1, -2), (-2, 0))
FAR = {0: 0, 1: 1, 2: 2, 4: 3, 5: 4, 8: 5}


def pattern(marks, x, y, offsets):
    return sum(((x + dx, y + dy) in marks) << i for i, (dx, dy) in enumerate(offsets))


def m(value):
    return min(abs(value), 127)


class Tile:
    def __init__(self, texels):
        self.count = len(texels)
        self.rows = [sorted(texel for texel in texels if texel[1] == y) for y in sorted({y for _, y in texels})]
        self.columns = [[r for r, row in enumerate(self.rows) if len(row) > u] for u in range(max(map(len, self.rows)))]


class Leaf:
    def __init__(self, stream, layer, width, height):
        self.stream, self.layer, self.width, self.height = stream, layer, width, height
        self.texels = [(x, y) for y in range(height) for x in range(width)]
        self.read_keys()
        self.read_core()
        self.read_lit()
        self.planes = self.read_planes() if layer.format.has_alpha else {}
        self.tiles = [tile for chart in self.charts() for tile in self.read_tiles(chart)]
        self.rank = stream.uint("rank")
        if self.rank:
            self.read_curves()
        self.read_fixes()
        self.read_touch_ups()
        if self.rank:
            self.read_images()
        stream.finish()

    def read_keys(self):
        self.keys, frame, gap = [], -1, 0
        if self.stream.bit("everyFrame"):
            self.keys = list(range(self.layer.frames))
            return
        for _ in range(1 + self.stream.uint("keys")):
            gap = self.stream.uint("keyGap", 0, level(gap, 8))
            frame += gap + 1
            self.keys.append(frame)

    def read_core(self):
        stream, self.core = self.stream, set()
        if stream.bit("coreUniform"):
            self.core = set(self.texels if stream.bits(1) else ())
            return
        for y in range(self.height):
            repeats = stream.bit("coreRepeats")
            for x in range(self.width):
                if ((x, y - 1) in self.core if repeats else
                        stream.bit("core", 0, pattern(self.core, x, y, CORE_NEIGHBOURS))):
                    self.core.add((x, y))

    def far(self, x, y):
        return min((FAR[dx * dx + dy * dy] for dx in range(-2, 3) for dy in range(-2, 3)
                    if (x + dx, y + dy) in self.core), default=6)

    def read_lit(self):
        stream, self.lit, self.coded, beyond = self.stream, self.core, self.core, set()
        if stream.bit("litIsCore"):
            return
        self.lit = set()
        for y in range(self.height):
            nothing = stream.bit("nothingFar")
            for x in range(self.width):
                far, edge = self.far(x, y), x in (0, self.width - 1) or y in (0, self.height - 1)
                if nothing and far == 6:
                    continue
                if stream.bit("lit", 8 * far, pattern(self.lit, x, y, CORE_NEIGHBOURS[:4]) | edge << 4):
                    self.lit.add((x, y))
                    if (x, y) not in self.core and stream.bit("coded", 2 * edge + (far > 2),
                                                              pattern(beyond, x, y, SIDES[:2])):
                        beyond.add((x, y))
        self.coded = self.lit & self.core | beyond

    def read_planes(self):
        """By the first key for which each holds."""
        planes, key, plane = {}, 0, None
        for number in range(1 + self.stream.uint("planes")):
            key += 1 + self.stream.uint("planes") if number else 0
            plane = planes[key] = self.read_plane(plane)
        return planes

    def read_plane(self, earlier):
        stream, a = self.stream, defaultdict(int)
        follows = stream.bit("alphaFollows")
        usual = (0, self.layer.format.opaque) if stream.bit("alphaUsual") else (stream.bits(16), stream.bits(16))
        for x, y in self.texels:
            own = usual[(x, y) in self.core]
            same, above = ((x - 1, y) in self.core) == ((x, y) in self.core), a[x, y - 1]
            e = earlier[x, y] if earlier else a[x - 1, y] if same else own
            a[x, y] = (own if follows else e if stream.bit("alpha", (above == e) | same << 1 | (e == own) << 2) else
                       above if stream.bit("alphaAbove") else (e + stream.int("alphaChange")) % 65536)
        return a

    def charts(self):
        left = set(self.coded)
        for first in (texel for texel in self.texels if texel in left):
            chart = [first]
            left.remove(first)
            for x, y in () if self.layer.no_picture else chart:
                touching = left & {(x + dx, y + dy) for dx, dy in SIDES}
                left -= touching
                chart += touching
            yield chart

    def read_tiles(self, texels):
        corner = [min(texel[axis] for texel in texels) for axis in (0, 1)]
        box, n = [max(texel[axis] for texel in texels) - corner[axis] + 1 for axis in (0, 1)], len(texels)
        if max(box) <= 64 and (n < 8 or not self.stream.bit("cut", 0, min(n.bit_length() - 4, 9))):
            return [Tile(texels)]
        axis = int(self.stream.bit("cutTurned") != (box[1] > box[0]))
        cut = corner[axis] + 1 + self.stream.bits(max(box[axis] - 2, 0).bit_length())
        return (self.read_tiles([texel for texel in texels if texel[axis] < cut]) +
                self.read_tiles([texel for texel in texels if texel[axis] >= cut]))

    def read_curves(self):
        """Each is an exponent, three gains, and each channel's coefficients."""
        self.weights = np.cumsum([0] + [self.stream.int("weight") for _ in self.keys[1:]])
        self.curves, exponent = [], 0
        for _ in range(self.rank):
            exponent += self.stream.int("exponent")
            gains, channels = [self.stream.int("gain") for _ in range(3)], []
            for channel in range(self.layer.channels):
                channels.append(self.read_curve(channels[-1] if channels else None,
                                                self.curves[-1][2][channel] if self.curves else None))
            self.curves.append((exponent, gains, channels))

    def read_curve(self, sibling, earlier):
        stream, n = self.stream, len(self.keys)
        k = [0] * n
        k[0] = stream.int("curve", 31 if sibling else 30, level(4 * m(earlier[0]), 17) if earlier else 17)
        recent = min(2 * m(k[0]), 32)
        for s in (2**power for power in reversed(range((n - 1).bit_length()))):
            row = 4 * bool(sibling) + 2 * any((sibling or [])[s::2 * s]) + any((earlier or [])[s::2 * s])
            if n > 8 * s and not stream.bit("curveLevel", row, recent > 0):
                recent = 0
                continue
            last = recent // 4
            for i in range(s, n, 2 * s):
                parent = m(k[i - s if i & 2 * s or i + s >= n else i + s])
                q = [sum(m(other[i]) > limit for limit in (0, 1, 3, 9)) if other else 0 for other in (sibling, earlier)]
                row = 5 * (1 + q[0] if sibling else 0) + q[1]
                k[i] = stream.int("curve", row, level(recent + last + 2 * parent, 18))
                last = m(k[i])
                recent += last - (recent + 3) // 4
        return k

    def read_fixes(self):
        self.fixes, key, words = [], 0, [0] * self.layer.format.words
        for _ in range(self.stream.uint("fixes")):
            key += self.stream.uint("fixGap")
            x, y = self.stream.bits(7), self.stream.bits(7)
            words = [word if self.stream.bits(1) else self.stream.bits(16) for word in words]
            self.fixes.append((key, x, y, words))

    def read_stroke(self, *context):
        """Its scale, start and frequency."""
        scale = self.stream.uint(*context)
        start = (16 >> scale) * self.stream.bits(scale)
        return scale, start, self.stream.uint("stroke", 2, scale) if scale < 4 else 0

    def read_touch_ups(self):
        stream, self.touch_ups, place, exponent, gap = self.stream, [], 0, 0, 2
        for _ in range(stream.uint("touchUps")):
            gap = stream.uint("touchGap", 0, min(gap, 2))
            place += gap
            along_x = self.read_stroke("stroke", 0, 0)
            along_y = self.read_stroke("stroke", 1, along_x[0])
            exponent += stream.int("touchLevel", int(gap > 1))
            k = []
            for c in range(self.layer.channels):
                k.append(stream.int("touchLevel", 2 + c + (3 if c in (1, 2) and k[0] == 0 else 0)))
            self.touch_ups.append((*divmod(place, len(self.keys)), along_x, along_y, np.array(k) * 2.0**exponent))

    def read_images(self):
        """Gives each tile its step and its image[component, u, v]."""
        step, means = 0, [0] * self.rank
        for tile in self.tiles:
            step = tile.step = step + self.stream.int("step")
            self.read_image(tile, means)

    def read_image(self, tile, means):
        stream, columns, rows = self.stream, len(tile.columns), len(tile.rows)
        size = min(tile.count.bit_length() - 1, 7)
        used = self.rank - stream.uint("tileRank", 0, size)
        wide, tall = bisect_left(EXTENTS, columns), bisect_left(EXTENTS, rows)
        tile.image, recent, past, past_mean = np.zeros((self.rank, columns, rows)), 3, defaultdict(int), 0
        for c in range(used):
            active = c == used - 1 or stream.bit("active", size // 2, recent)
            recent = active << 1 | recent >> 1
            if not active:
                continue
            if tile.count > 24:
                d = stream.int("extent", 0, wide)
                wide, tall = wide + d, tall + stream.int("extent", 1 + (d != 0), tall)
            mean = tile.image[c, 0, 0] = stream.int("mean", min((past_mean // 2).bit_length(), 11), level(means[c], 20))
            a = min(abs(mean), 4095)
            means[c] += a - (means[c] + 3) // 4
            past_mean = (past_mean + 8 * a) // 2 if c else 0
            across, down = min(EXTENTS[wide], columns), min(EXTENTS[tall], rows)
            self.read_waves(tile, c, across, down, m(a if c else a // 16), past)

    def read_waves(self, tile, c, across, down, first, past):
        sizes = defaultdict(int, {(0, 0): first})
        places = [(u, v) for u in range(across) for v in range(min(down, len(tile.columns[u])))]
        for u, v in sorted(places, key=lambda place: (sum(place), place[1]))[1:]:
            zone = 0 if u * v == 0 else 1 if 4 * (u * down + v * across) < 3 * across * down else 2
            before = COARSER[level(2 * past[u, v] + past[u + 1, v] + past[u, v + 1], 18)] if c else 11
            near = 2 * (sizes[u - 1, v] + sizes[u, v - 1]) + sizes[u - 2, v] + sizes[u - 1, v - 1] + sizes[u, v - 2]
            value = tile.image[c, u, v] = self.stream.int("wave", 12 * zone + before, level(near, 18))
            sizes[u, v] = m(value)
            past[u, v] = min((5 * past[u, v] + 3) // 8 + 3 * m(value) if c else 4 * m(value), 255)
