"""docs/format/mesh-colors.md"""
from functools import lru_cache
from math import copysign, cos, floor, pi

from common import Container, Reader, Single, Stream, clamp, float_of, from_ycbcr, to_ycbcr, total

K1 = [[16, 11, 10, 16, 24, 40, 51, 61], [12, 12, 14, 19, 26, 58, 60, 55], [14, 13, 16, 24, 40, 57, 69, 56],
      [14, 17, 22, 29, 51, 87, 80, 62], [18, 22, 37, 56, 68, 109, 103, 77], [24, 35, 55, 64, 81, 104, 113, 92],
      [49, 64, 78, 87, 103, 121, 120, 101], [72, 92, 95, 98, 112, 100, 103, 99]]
K2 = [row + [99] * (8 - len(row)) for row in [[17, 18, 24, 47], [18, 21, 26, 66], [24, 26, 56], [47, 66]] + [[]] * 4]
ZIG_ZAG = sorted(((x, y) for x in range(8) for y in range(8)),
                 key=lambda place: (sum(place), place[1] if sum(place) % 2 else -place[1]))
SIDES = ((0, 1), (0, 2), (1, 2))


def rounded(value):
    return int(copysign(floor(abs(float(value)) + 0.5), value))


@lru_cache(maxsize=None)
def ycbcr_of(colour):
    return to_ycbcr(*map(Single, colour))


@lru_cache(maxsize=None)
def colour_of(values):
    return tuple(int(clamp(value + 0.5, 0, 255)) for value in from_ycbcr(*values))


@lru_cache(maxsize=None)
def wave(k, i, m):
    return Single(2 * (rounded(2**20 * cos(pi * (i + 0.5) * k / m)) / 2**20) / m if k else 1)


class Edge:
    """Its samples are (i, 0), so that blocks serve edges and faces alike."""

    def __init__(self, ends, depth, vertex_colours):
        self.ends, self.depth, self.vertex_colours, self.levels = ends, depth, vertex_colours, {}

    def resolution(self, n):
        return 2**max(self.depth - n, 0)

    def samples(self, n):
        return [(i, 0) for i in range(1, self.resolution(n))]

    def point(self, n, i, j=0):
        return self.vertex_colours[self.ends[i > 0]] if i in (0, self.resolution(n)) else self.levels[n][i, j]

    def start(self, _):
        return ycbcr_of(self.point(0, 0))


class Face:
    resolution = Edge.resolution

    def __init__(self, corners, depth, edges):
        self.corners, self.depth, self.levels = corners, depth, {}
        self.edges = [edges[tuple(sorted((corners[a], corners[b])))] for a, b in SIDES]

    def samples(self, n):
        return [(i, j) for j in range(1, self.resolution(n)) for i in range(1, self.resolution(n) - j)]

    def point(self, n, i, j):
        r = self.resolution(n)
        if i and j and i + j < r:
            return self.levels[n][i, j]
        side, k = (0, i) if j == 0 else (1, j) if i == 0 else (2, j)
        edge = self.edges[side]
        k, f = k if self.corners[SIDES[side][0]] == edge.ends[0] else r - k, r // edge.resolution(n)
        return tuple((a * (f - k % f) + b * (k % f) + f // 2) // f
                     for a, b in zip(edge.point(n, k // f), edge.point(n, k // f + (k % f > 0))))

    def start(self, n):
        m = min(self.resolution(n) - 2, 8)
        points = [self.point(n, *place) for k in range(1, m + 1) for place in ((k, 0), (0, k))]
        return to_ycbcr(*(total(Single(point[c]) / (2 * m) for point in points) for c in range(3)))


def read_shape(stream, vertices, faces):
    corners, near = [], [0] * vertices
    for i in range(3 * faces):
        back = stream.symbol(("recent", i % 3), 3)
        before = corners[i - 1] if i else 0
        corners.append(corners[i - back] if back else before + stream.int("steps", i % 3))
        if not back and i % 3 and before != corners[i]:
            near[max(before, corners[i])] = min(before, corners[i])
    bits = []
    for vertex in range(vertices):
        bits.append([((bits[near[vertex]][axis] >> 16 if vertex else 0) + stream.int("tops", axis)) << 16 |
                     stream.bits(16) for axis in range(3)])
    depths = [0]
    for _ in range(faces):
        depths.append(depths[-1] + stream.int("depths"))
    return ([[float_of(axis) for axis in vertex] for vertex in bits],
            [corners[i:i + 3] for i in range(0, len(corners), 3)], depths[1:])


def read_vertex_colours(stream, vertices, pairs, predicts):
    near, colours = {high: low for low, high in sorted(pairs) if low < high}, []
    for vertex in range(vertices):
        like, colour, carried = colours[near.get(vertex, 0)] if vertex else (0, 0, 0), [0] * 3, 0
        for c in (1, 0, 2):
            colour[c] = ((like[c] + carried + stream.int("colours", c, carried != 0)) % 256 if predicts else
                         stream.bits(8))
            carried = colour[c] - like[c] if c == 1 else carried
        colours.append(tuple(colour))
    return colours


def transformed(values):
    for axis in (1, 0):
        for across in range(8):
            line = sorted(place for place in values if place[1 - axis] == across)
            terms = [(k, values[place]) for k, place in enumerate(line) if values[place]]
            for i, place in enumerate(line):
                values[place] = total(value * wave(k, i, len(line)) for k, value in terms)
    return values


class Levels:
    """One stream of LVLS."""

    def __init__(self, data, factor, half_chroma, predicts):
        self.stream, self.busy, self.samples = Stream(data), [False] * 3, 0
        self.factor, self.half_chroma, self.predicts = factor, half_chroma, predicts

    def step(self, is_edge, c, x, y):
        def e(k):
            return 1 if not self.predicts else 2 if k else 0.35355339

        column, row = ZIG_ZAG[x] if is_edge else (x, y)
        down = (1 if self.predicts else 0.1) if is_edge else e(y)
        return (K2 if c else K1)[row][column] * self.factor * e(x) * down

    def prediction(self, item, n, i, j):
        if not self.predicts and not (n == 0 and self.half_chroma):
            return [Single()] * 3
        a, b = ycbcr_of(item.point(n + 1, i // 2, (j + 1) // 2)), ycbcr_of(item.point(n + 1, (i + 1) // 2, j // 2))
        return [a[c] / 2 + b[c] / 2 if self.predicts or c else Single() for c in range(3)]

    def read_coefficients(self, item, n, c, blocks):
        """For each block, by place."""
        models, means = (c, (min(n, 3), self.busy[c]) if self.predicts else 0), {}
        for top, left in blocks:
            means[top, left] = self.stream.int("means", models) + (
                0 if self.predicts else means[top, left - 1] if left else means[top - 1, left] if top else
                rounded(item.start(n)[c] / self.step(isinstance(item, Edge), c, 0, 0)))
        coefficients = {block: {(0, 0): means[block]} for block in blocks}
        details = [(block, place) for block, samples in blocks.items() for place in ZIG_ZAG[1:] if place in samples]
        p = 0
        while p < len(details) and (run := self.stream.uint("runs", models)):
            (block, place), p = details[p + run - 1], p + run
            size = self.stream.positive("amplitudes", models)
            coefficients[block][place] = -size if self.stream.bits(1) else size
        self.busy[c] = p > 0
        return coefficients

    def read_level(self, item, n):
        is_edge, blocks = isinstance(item, Edge), {}
        values = {sample: self.prediction(item, n, *sample) for sample in item.samples(n)}
        for i, j in values:
            x, y = i - 1, 0 if is_edge else j - 1
            blocks.setdefault((y // 8, x // 8), {})[x % 8, y % 8] = i, j
        for c in range(1 if n == 0 and self.half_chroma else 3):
            for block, coded in self.read_coefficients(item, n, c, blocks).items():
                if any(coded.values()):
                    scaled = {place: coded.get(place, 0) * self.step(is_edge, c, *place) for place in blocks[block]}
                    for place, value in transformed(scaled).items():
                        values[blocks[block][place]][c] += value
        item.levels[n] = {sample: colour_of(tuple(value)) for sample, value in values.items()}
        self.samples += len(values)


def decode(data):
    """The positions, the faces' corners, and the colours of each vertex, edge and face, finest level first."""
    file = Container(data, "MCOL")
    head, stream, blocks = Reader(file["HEAD"]), Stream(file["MESH"]), Reader(file["LVLS"])
    vertices, face_count, (factor, flags) = head.varint(), head.varint(), head.numbers("fB")
    positions, triangles, depths = read_shape(stream, vertices, face_count)
    least = {}
    for corners, depth in zip(triangles, depths):
        for ends in (tuple(sorted((corners[a], corners[b]))) for a, b in SIDES):
            least[ends] = min(least.get(ends, depth), depth)
    colours = read_vertex_colours(stream, vertices, least, flags & 2)
    edges = {ends: Edge(ends, least[ends], colours) for ends in sorted(least)}
    faces = [Face(corners, depth, edges) for corners, depth in zip(triangles, depths)]
    for items in (edges.values(), faces):
        levels = None
        for item in items:
            if not levels or levels.samples >= 250000:
                levels = Levels(blocks.block(), Single(factor), flags & 1, flags & 2)
            for n in reversed(range(item.depth)):
                if item.samples(n):
                    levels.read_level(item, n)

    def colours_of(item):
        return [colour for n in sorted(item.levels) for colour in item.levels[n].values()]

    return positions, triangles, colours, [colours_of(edge) for edge in edges.values()], list(map(colours_of, faces))
