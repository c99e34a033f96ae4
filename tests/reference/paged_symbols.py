"""docs/format/lightmaps-paged.md: Symbols, and the laws in The head."""
from bisect import bisect_right
from functools import lru_cache

from common import Single, clamp

BASE = (0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 64, 128, 256, 512, 1024)
EXTRA = (0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 5, 6, 7, 8, 9, 0)
# Rows, length, least and slope.
GROUPS = {"head": (1, 16, -6, 2), "flag": (9, 1, 0, 0), "count": (11, 1, 3, 0), "keyGap": (1, 8, -2, 1),
          "core": (64, 4, -9, 6), "lit": (56, 4, -9, 6), "coded": (4, 4, -6, 4), "alpha": (8, 1, 4, 0),
          "cut": (1, 10, -6, 1), "tileRank": (1, 8, 2, 0), "extent": (3, 13, -1, 0), "active": (4, 4, 0, 2),
          "mean": (12, 20, -4, 1), "wave": (36, 18, -7, 1), "curveLevel": (8, 2, -2, 5), "curve": (32, 18, -5, 1),
          "touchGap": (1, 3, 8, 0), "stroke": (3, 5, 2, 0), "touchLevel": (8, 1, 0, 0)}
NAMED_ROWS = {
    "flag": "everyFrame coreUniform coreRepeats litIsCore nothingFar alphaFollows alphaUsual alphaAbove cutTurned",
    "count": "keys weight planes alphaChange rank exponent gain step fixes fixGap touchUps"}


def number_contexts():
    """The first context of each name, and each context's usual odds, tail and shape."""
    firsts, laws = {}, []
    for name, (rows, length, least, slope) in GROUPS.items():
        firsts[name] = len(laws)
        firsts.update({row: len(laws) + number for number, row in enumerate(NAMED_ROWS.get(name, "").split())})
        laws += [(min(least + slope * i, 22), least + slope * i, 1) for i in range(length)] * rows
    return firsts, laws


FIRSTS, USUAL_LAWS = number_contexts()


def eighths(i):
    return Single(2**((i & 7) / 8)) * 2.0**(i >> 3)


@lru_cache(maxsize=None)
def starts_of(odds, tail, shape):
    o = eighths(4 * odds)
    nonzero, start = clamp(int(32768 * (o / (1 + o))), 32, 32752), [0]
    for s in range(1, 16):
        x = (BASE[s] - 1) / eighths(4 * tail)
        p = 1 / (1 + (x / 2 if shape == 0 else x / 8 if shape == 1 else x * (0.625 + 0.3125 * x) / 8))
        for _ in range(1 if shape == 0 else 3):
            p = p * p if p > 2**-20 else Single()
        start.append(32768 - (16 - s) - int((nonzero - 15) * p))
    return start + [32768]


class Symbols:
    """A context is a name, perhaps with a row and a place."""

    def __init__(self, data, laws):
        first = len(data) if len(data) <= 8 else 5 + (len(data) - 5) % 4
        self.state, self.laws = int.from_bytes(data[:first], "little"), laws
        self.words = [int.from_bytes(data[i:i + 4], "little") for i in range(first, len(data), 4)][::-1]

    def finish(self):
        assert self.state == 0 and not self.words, "the stream does not end here"

    def refill(self):
        if self.state < 2**31 and self.words:
            self.state = self.state << 32 | self.words.pop()

    def take(self, a, b):
        self.state = (b - a) * (self.state >> 15) + (self.state & 32767) - a
        self.refill()

    def start(self, name, row=0, place=0):
        return starts_of(*self.laws[FIRSTS[name] + (row * GROUPS[name][1] if row else 0) + place])

    def bits(self, count):
        value = self.state & (2**count - 1)
        self.state >>= count
        self.refill()
        return value

    def bit(self, *context):
        split = self.start(*context)[1]
        value = self.state & 32767 >= split
        self.take(*((split, 32768) if value else (0, split)))
        return int(value)

    def symbol(self, *context):
        start = self.start(*context)
        value = bisect_right(start, self.state & 32767) - 1
        self.take(start[value], start[value + 1])
        return value

    def escape(self):
        n = min(self.bits(5), 28)
        low = self.bits(min(n, 16))
        return min(1023 + 2**n + (self.bits(max(n - 16, 0)) << 16) + low, 2**28)

    def uint(self, *context):
        s = self.symbol(*context)
        return self.escape() if s == 15 else BASE[s] + self.bits(EXTRA[s])

    def int(self, *context):
        s = self.symbol(*context)
        r = self.bits(EXTRA[s] + (s != 0))
        value = self.escape() if s == 15 else BASE[s] + (r >> 1)
        return -value if r & 1 else value
