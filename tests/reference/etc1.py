"""docs/format/etc1.md"""
from bisect import bisect_left
from collections import defaultdict
from itertools import count

from common import Container, Reader, Single, Stream, clamp, level, total

SMALL, LARGE = (2, 5, 9, 13, 18, 24, 33, 47), (8, 17, 29, 42, 60, 80, 106, 183)


def logistic_tables():
    squash, odds = [0] * 4095, 1.0
    for s in range(2048):
        squash[2047 + s] = min(int(65536 / (1 + odds)), 65504)
        squash[2047 - s] = 65536 - squash[2047 + s]
        odds *= 0.99610136947011751
    return squash, [Single((bisect_left(squash, clamp(16 * t + 8, 32, 65504)) - 2047) / 256) for t in range(4096)]


SQUASH, STRETCH = logistic_tables()


def luma(colour):
    return Single(3 * colour[0] + 6 * colour[1] + colour[2]) / 10


def bucket(value, reach):
    return int(clamp(value + reach + 0.5, 0, 2 * reach))


def dot(a, b):
    q = [a[i] * b[i] + a[i + 4] * b[i + 4] for i in range(4)]
    return (q[0] + q[2]) + (q[1] + q[3])


class Predictor:
    def __init__(self):
        self.weights, self.rate = [Single()] * 8, Single(0.2)

    def learn(self, inputs, error, quiet):
        step = self.rate / (quiet + dot(inputs, inputs)) * error
        self.weights = [weight + step * value for weight, value in zip(self.weights, inputs)]
        self.rate = 0.012 + (self.rate - 0.012) * 0.993


class Tile:
    def __init__(self):
        self.flip = self.differential = 0
        self.levels, self.table, self.index = [[0] * 3, [0] * 3], [0, 0], {}

    def widen(self, value):
        return (value & 31) << 3 | (value & 31) >> 2 if self.differential else 17 * value

    def base(self, half):
        return [self.widen(value) for value in self.levels[half]]

    def colour(self, half, index):
        small, large = SMALL[self.table[half]], LARGE[self.table[half]]
        return tuple(clamp(value + (small, large, -small, -large)[index], 0, 255) for value in self.base(half))

    def pixels(self, half):
        return [(x, y) for y in range(4) for x in range(4) if (y if self.flip else x) // 2 == half]

    def bytes(self):
        colours = [a << 3 | (b - a) & 7 if self.differential else a << 4 | b for a, b in zip(*self.levels)]
        bits = sum((index & 1 | index >> 1 << 16) << (4 * x + y) for (x, y), index in self.index.items())
        return bytes(colours + [self.table[0] << 5 | self.table[1] << 2 | self.differential << 1 | self.flip]) + \
            bits.to_bytes(4, "big")


class Canvas:
    """Of (colour, surprise), from the present tile's top left pixel."""

    def __init__(self, across):
        self.rows, self.left = [[((128,) * 3, Single(4))] * (4 * across + 16) for _ in range(6)], 8

    def __getitem__(self, place):
        return self.rows[place[1] + 2][self.left + place[0]]

    def __setitem__(self, place, pixel):
        self.rows[place[1] + 2][self.left + place[0]] = pixel

    def luma(self, x, y):
        return luma(self[x, y][0])

    def move_to(self, column, row):
        if column == 0 and row > 0:
            self.rows[:2] = [list(pixels) for pixels in self.rows[4:]]
        self.left = 8 + 4 * column
        for i in range(-2, 8 if row == 0 else -2):
            self[i, -1] = self[i, -2] = self[-1, 0]
        for i in range(-2, 4 if column == 0 else -2):
            self[-1, i] = self[-2, i] = self[0, -1]


class Part:
    def __init__(self, data, mixed):
        self.stream, self.mixed = Stream(data), mixed
        self.mixers, self.predictors = {}, defaultdict(Predictor)

    def mix(self, name, *models):
        weights, rate = self.mixers.get(name) or ([Single(1.2) / len(models)] * len(models), Single(0.03))
        inputs = [STRETCH[self.stream.chance(model) >> 4] for model in models]
        chance = SQUASH[int(clamp(total(w * value for w, value in zip(weights, inputs)) * 256 + 2047, 0, 4094))]
        bit = self.stream.decide(chance)
        for model in models:
            self.stream.update(model, bit)
        correction = Single(65536 * bit - chance) * (rate / 65536)
        self.mixers[name] = ([w + correction * value for w, value in zip(weights, inputs)],
                             0.002 + (rate - 0.002) * 0.998)
        return bit

    def read_strip(self, across, down):
        self.at, tiles, repeats = Canvas(across), [], 0
        for row in range(down):
            for column in range(across):
                self.at.move_to(column, row)
                self.left, self.above = tiles[-1] if column else Tile(), tiles[-across] if row else Tile()
                if repeats > 0:
                    repeats -= 1
                    for half in (0, 1):
                        for place in self.tile.pixels(half):
                            self.at[place] = self.tile.colour(half, self.tile.index[place]), Single()
                else:
                    self.read_tile()
                    if all(self.at[x, y][0] == self.at[0, y][0] for x in range(4) for y in range(4)):
                        repeats = self.stream.uint("runs")
                tiles.append(self.tile)
        return b"".join(tile.bytes() for tile in tiles)

    def read_tile(self):
        self.tile = Tile()
        self.read_modes()
        for half in (0, 1):
            self.read_levels(half)
            self.read_table(half)
            (self.read_mixed_indices if self.mixed else self.read_paper_indices)(half)

    def border(self, half):
        """The pixels above, and those on the left."""
        pixels = self.tile.pixels(half)
        left, top = pixels[0]
        return ([self.at[x, y - 1] for x, y in pixels if y == top], [self.at[x - 1, y] for x, y in pixels if x == left])

    def read_modes(self):
        tile, left, above, y_at = self.tile, self.left, self.above, self.at.luma
        h = total(abs(y_at(i + 1, -1) - y_at(i, -1)) for i in range(3))
        v = total(abs(y_at(-1, i + 1) - y_at(-1, i)) for i in range(3))
        self.activity = level(int(h + v) // 2, 14)
        step_down = abs(y_at(-1, 0) + y_at(-1, 1) - y_at(-1, 2) - y_at(-1, 3))
        step_across = abs(y_at(0, -1) + y_at(1, -1) - y_at(2, -1) - y_at(3, -1))
        lean = (step_down - step_across) / (4 + h + v)
        tile.flip = (self.mix("flips", ("flipA", left.flip, above.flip, self.activity), ("flipB", bucket(4 * lean, 6)))
                     if self.mixed else self.stream.bit("flips"))
        near = 2 * left.differential + above.differential
        step = level(int(step_down if tile.flip else step_across) // 4, 14)
        tile.differential = (self.mix("modes", ("modeA", near, self.activity), ("modeB", near, step))
                             if self.mixed else self.stream.bit("modes"))

    def clues(self, half):
        tile, left, above, at = self.tile, self.left, self.above, self.at
        top, side = self.border(half)
        clues = [[total(Single(1) / len(pixels) * colour[c] for colour, _ in pixels) for c in range(3)]
                 for pixels in (top + side, side, top)]
        clues += [tile.base(0) if half and not tile.flip else left.base(half if left.flip else 1),
                  tile.base(0) if half and tile.flip else above.base(1 if above.flip else half),
                  (at[-1, 2 * half - 1] if tile.flip else at[2 * half - 1, -1])[0],
                  (at[4 - half, 2 * half - 1] if tile.flip else at[2 * half + 2, -1])[0]]
        return [[Single(value) for value in clue] for clue in clues]

    def read_levels(self, half):
        tile, clue = self.tile, self.clues(half)
        relative = int(half and tile.differential)
        carried, miss, first_miss = [Single()] * 7, Single(), None
        for turn, c in enumerate((1, 0, 2) if self.mixed else (0, 1, 2)):
            plain = clue[0][c] + carried[0]
            inputs = [carried[0], miss] + [clue[i][c] + carried[i] - plain for i in range(1, 7)]
            predictor = self.predictors["colours", half, tile.flip, turn]
            guess = plain + dot(predictor.weights, inputs) if self.mixed else plain
            doubt = level(int(abs(miss) + abs(first_miss)) // 3, 8) if turn else self.activity * 8 // 14
            least = tile.levels[0][c] - 4 if relative else 0
            most = least + 7 if relative else 31 if tile.differential else 15
            tile.levels[half][c] = self.offer(guess / (Single(255) / 31 if tile.differential else 17), least, most,
                                              doubt, ("offers", turn, relative, tile.differential))
            actual = tile.widen(tile.levels[half][c])
            miss = actual - guess
            first_miss = first_miss if turn else miss
            predictor.learn(inputs, miss, 200)
            carried = [(carried[i] + actual - clue[i][c]) / 2 if self.mixed and turn else actual - clue[i][c]
                       for i in range(7)]

    def offer(self, g, least, most, doubt, models):
        low = int(clamp(g + 0.5 + 8, least + 8, most + 8)) - 8
        high = low + 1
        for rank in count():
            if high > most or (low >= least and (rank == 0 or g - low < high - g)):
                offered, low = low, low - 1
            else:
                offered, high = high, high + 1
            context = (int(min(6 * abs(offered - g), 31)), doubt, rank > 0) if self.mixed else bucket(offered - g, 20)
            if (low < least and high > most) or self.stream.bit(models, context):
                return offered

    def read_table(self, half):
        tile, left, above = self.tile, self.left, self.above
        of_left = left.table[half and tile.flip if left.flip else 1]
        of_above = above.table[1 if above.flip else half and not tile.flip]
        p = tile.table[0] if half else (above if tile.flip else left).table[1]
        border = sum(self.border(half), [])
        spread = level(int(total(abs(luma(colour) - luma(tile.base(half))) for colour, _ in border)) // 3, 16)
        unrest = level(int(total(surprise for _, surprise in border)) // 3, 16)
        t = 0
        while t < 7 and (self.mix(("tables", t, half), ("tableA", t, of_left, of_above, half), ("tableB", t, spread, p),
                                  ("tableC", t, unrest, tile.differential, half, tile.flip))
                         if self.mixed else self.stream.bit("tables", t, p > 0)):
            t += 1
        tile.table[half] = t

    def read_paper_indices(self, half):
        tile, at = self.tile, self.at
        for x, y in tile.pixels(half):
            west, north, corner = at[x - 1, y][0], at[x, y - 1][0], at[x - 1, y - 1][0]
            to_north, to_west = abs(corner[1] - north[1]), abs(corner[1] - west[1])
            d = abs(to_north - to_west)
            rule = 0 if d < 4 and to_north < 4 else 1 if d < 10 else 2 if d < 64 else 3
            along, other = (west, north) if to_north < to_west else (north, west)
            expected = [west[c] + north[c] - corner[c] if rule == 0 else
                        ((rule + 1) * along[c] + (3 - rule) * other[c]) // 4 for c in range(3)]
            k = min(range(4), key=lambda index: sum((a - b)**2 for a, b in zip(tile.colour(half, index), expected)))
            negative = self.stream.bit("signs", rule, k)
            tile.index[x, y] = 2 * negative + self.stream.bit("sizes", rule, k, negative)
            at[x, y] = tile.colour(half, tile.index[x, y]), Single()

    def read_mixed_indices(self, half):
        tile, at = self.tile, self.at
        b, lumas = luma(tile.base(half)), [luma(tile.colour(half, index)) for index in range(4)]
        per_large, so_far, bigs = Single(1) / LARGE[tile.table[half]], Single(), [0, 0]
        for n, (x, y) in enumerate(tile.pixels(half)):
            has_ne = y == 0 or x < (3 if tile.flip or half else 1)
            has_sw = y < 3 and (x == 0 or (x == 2 and not tile.flip))
            inputs = [at.luma(x + dx, y + dy) - b if known else Single()
                      for dx, dy, known in ((-1, 0, 1), (0, -1, 1), (-1, -1, 1), (1, -1, has_ne), (-2, 0, 1),
                                            (0, -2, 1), (-1, 1, has_sw))] + [so_far]
            predictor = self.predictors["pixels", tile.flip, half, n]
            guess = dot(predictor.weights, inputs)
            per = 1 / (0.3 * (at[x - 1, y][1] + at[x, y - 1][1]) + 0.2 / per_large)
            negative = self.stream.bit("signs", bucket(-4 * guess * per, 14), bucket(1.5 * so_far * per_large, 3),
                                       (n + 1) // 3)
            beyond = (guess - ((lumas[2 * negative] + lumas[2 * negative + 1]) / 2 - b)) * (-1 if negative else 1)
            big = self.stream.bit("sizes", bucket(3 * beyond * per, 10), min(bigs[negative], 2),
                                  min(bigs[1 - negative], 2), tile.table[half] > 1, n // 4)
            index = tile.index[x, y] = 2 * negative + big
            error = lumas[index] - b - guess
            at[x, y] = tile.colour(half, index), abs(error)
            predictor.learn(inputs, error, 150)
            so_far += lumas[index] - b
            bigs[negative] += big


def unpack(packed, scheme, sizes):
    """The bytes of each surface."""
    if scheme == 0:
        return [packed.take(8 * across * down) for across, down in sizes]
    tiles, done, surfaces = sum(across * down for across, down in sizes), 0, []
    parts = [Part(packed.block(), scheme == 2) for _ in range(1 if tiles < 8192 else max(2, tiles // 32768))]
    for across, down in sizes:
        owners = [(done + row * across) * len(parts) // tiles for row in range(down)]
        surfaces.append(b"".join(parts[part].read_strip(across, owners.count(part)) for part in sorted(set(owners))))
        done += across * down
    return surfaces


def decode(data):
    """The original file's bytes."""
    file = Container(data, "ETC1")
    head = Reader(file["HEAD"])
    heads = [(head.block(), ((head.varint() + 3) // 4, (head.varint() + 3) // 4)) for _ in range(head.varint())]
    tail, scheme = head.block(), head.number("B")
    surfaces = unpack(Reader(file["BLKS"]), scheme, [size for _, size in heads])
    return b"".join(before + surface for (before, _), surface in zip(heads, surfaces)) + tail
