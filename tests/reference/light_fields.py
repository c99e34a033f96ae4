"""docs/format/light-fields.md"""
from collections import defaultdict

import numpy as np

from common import Container, Reader, Stream, coarse, float_of, from_ycbcr, level, mag


def read_float(stream):
    return float_of(stream.bits(19) << 12)


def read_clusters(stream, points):
    label, labels = 0, []
    for _ in range(points):
        if not stream.bit("same"):
            label = stream.symbol("other", 10)
        labels.append(label)
    return [[point for point in range(points) if labels[point] == cluster] for cluster in range(max(labels) + 1)]


def read_grid(stream, model, count, width):
    back = [0, 1, width, 0][stream.symbol((model, "predictor"), 2)]
    v, m = defaultdict(int), defaultdict(int)
    for i in range(count):
        near = 3 * m[i - 1] + m[i - 2] + m[i - 3] + 2 * m[i - width] + m[i - max(width - 1, 1)]
        difference = stream.coefficient((model, "differences"), near, int(back > 0))
        v[i], m[i] = difference + (v[i - back] if back else 0), mag(difference)
    return np.array([v[i] for i in range(count)], float)


def read_cpca(data, points, channels, rows, columns):
    """[point][channel][row][column]"""
    stream, values = Stream(data), np.zeros((points, channels, rows * columns))
    for members in read_clusters(stream, points):
        for channel in range(channels):
            for k in range(stream.uint("ranks") + 1):
                scale = read_float(stream)
                basis = read_grid(stream, ("bases", channel > 0), rows * columns, columns)
                weight = read_grid(stream, ("weights", channel > 0), len(members) if k else 0, 4)
                values[members, channel] += np.outer(weight if k else np.ones(len(members)), basis * scale)
    return values.reshape(points, channels, rows, columns)


def orthonormal(numbers, size):
    matrix = numbers.reshape(size, size)
    for i, row in enumerate(matrix):
        for least in (1e-15, 0.5):
            for earlier in matrix[:i]:
                row -= earlier * (row @ earlier)
            length = np.linalg.norm(row)
            row *= 1 / length if length > least else 0
    return matrix


def read_block(stream, s, extent, earlier):
    """Changes `extent` to the block's own. Blocks are indexed [u, v]."""
    columns, rows = earlier.shape
    w = extent[0] = stream.uint("across", s, level(extent[0], 12))
    h = extent[1] = 1 + stream.uint("down", s, level(extent[1], 12)) if w else 0
    c, m = np.zeros_like(earlier), defaultdict(int)
    for v in range(h):
        for u in range(w):
            left, above = m[u - 1, v] if u else m[u, v - 1], m[u, v - 1] if v else m[u - 1, v]
            near = 2 * (left + above) + m[u - 1, v - 1] + m[u + 1, v - 1] + m[u - 2, v] + m[u, v - 2]
            before = int(2 * mag(earlier[u, v]) + mag(earlier[min(u + 1, columns - 1), v]) +
                         mag(earlier[u, min(v + 1, rows - 1)]))
            place = (0 if u + v < 3 else 1 if u == 0 or v == 0 else
                     2 + min(3, 2 * u // w + 2 * v // h + (u + 1 == w or v + 1 == h)))
            c[u, v] = (stream.coefficient(("details", s), near, 4 * place + coarse(before)) if u + v else
                       stream.int("means", s, level(before // 8, 11)))
            m[u, v] = mag(int(c[u, v]))
    return c


def read_ceob(data, points, rows, columns):
    stream, values = Stream(data), np.zeros((points, 3, rows, columns))
    step, exemplar = read_float(stream), 0
    extents, latest = [[0, 0] for _ in range(3)], [np.zeros((columns, rows), int)] * 3
    for members in read_clusters(stream, points):
        grids = [read_grid(stream, "bases", rows**2 + columns**2, rows) for _ in range(1 + stream.uint("counts"))]
        pairs = [(orthonormal(grid[:rows**2], rows), orthonormal(grid[rows**2:], columns)) for grid in grids]
        for member in members:
            for channel in range(3):
                if not stream.bit("sameExemplar", channel):
                    exemplar = stream.symbol("exemplars", 6)
                latest[channel] = read_block(stream, channel > 0, extents[channel], latest[int(channel == 2)])
                values[member, channel] = step * np.einsum("uv,vi,uj->ij", latest[channel], *pairs[exemplar])
    return values


def decode(data):
    """[y][x][m1][m2][rgb]"""
    file = Container(data, "SLFD")
    width, height, rows, columns = Reader(file["HEAD"]).numbers("4i")
    values = (read_ceob(file["CEOB"], width * height, rows, columns) if "CEOB" in file else
              read_cpca(file["CPCA"], width * height, 3, rows, columns))
    return np.maximum(np.stack(from_ycbcr(*values.swapaxes(0, 1)), -1), 0).reshape(height, width, rows, columns, 3)
