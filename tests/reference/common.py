"""The container, the entropy coder and the notation of docs/format/README.md.

A model is named by any hashable value.
"""
import struct

import xxhash


def checksum(data):
    return xxhash.xxh3_64_intdigest(data) & 0xffffffff


class Reader:
    def __init__(self, data):
        self.data, self.position = data, 0

    def take(self, count):
        self.position += count
        assert self.position <= len(self.data), "cut off"
        return self.data[self.position - count:self.position]

    def numbers(self, layout):
        return struct.unpack("<" + layout, self.take(struct.calcsize("<" + layout)))

    def number(self, layout):
        return self.numbers(layout)[0]

    def varint(self):
        byte = self.number("B")
        return byte if byte < 128 else byte - 128 + (self.varint() << 7)

    def block(self):
        return self.take(self.varint())


class Container:
    def __init__(self, data, kind):
        reader = Reader(data)
        magic, self.version, found, count = reader.numbers("8sI4sI")
        assert magic == b"\x89LMC\r\n\x1a\n" and found.decode() == kind
        table = [reader.numbers("4sBQI") for _ in range(count)]
        assert checksum(data[:reader.position]) == reader.number("I")
        self.sections = {}
        for tag, _, size, expected in table:
            self.sections.setdefault(tag.decode(), []).append(reader.take(size))
            assert checksum(self.sections[tag.decode()][-1]) == expected
        assert reader.position == len(data)

    def __contains__(self, tag):
        return tag in self.sections

    def __getitem__(self, tag):
        return self.sections[tag][0]


def clamp(value, least, most):
    return min(max(value, least), most)


def level(total, count):
    width = total.bit_length()
    return min(total if total < 4 else 2 * width - 2 + (total >> (width - 2) & 1), count - 1)


def coarse(total):
    return 0 if total == 0 else 1 if total < 4 else 2 if total < 14 else 3


def mag(value):
    return min(abs(value), 65536)


def float_of(bits):
    return struct.unpack("<f", struct.pack("<I", bits))[0]


class Stream:
    def __init__(self, data):
        self.data, self.position = data + bytes(3), 4
        self.range, self.code = 2**32 - 1, int.from_bytes(self.data[:4], "big")
        self.models = {}

    def decide(self, chance):
        split = (self.range >> 16) * chance
        bit = int(self.code < split)
        self.code, self.range = (self.code, split) if bit else (self.code - split, self.range - split)
        while self.range < 2**24:
            self.code, self.range = self.code << 8 | self.data[self.position], self.range << 8
            self.position += 1
        return bit

    def chance(self, model):
        return clamp(self.models.get(model, (2**23, 0))[0] >> 8, 32, 65504)

    def update(self, model, bit):
        chance, count = self.models.get(model, (2**23, 0))
        self.models[model] = (chance + ((2**24 - 1) * bit - chance) * (65536 // (count + 2)) // 65536,
                              min(count + 1, 255))

    def bit(self, *model):
        bit = self.decide(self.chance(model))
        self.update(model, bit)
        return bit

    def bits(self, count):
        value = 0
        for _ in range(count):
            value = 2 * value + self.decide(32768)
        return value

    def positive(self, *model):
        n = 0
        while n < 29 and self.bit(model, "longer", n):
            n += 1
        return 1 if n == 0 else (2 + self.bit(model, "second", n)) << (n - 1) | self.bits(n - 1)

    def uint(self, *model):
        return self.positive(*model) if self.bit(model, "nonzero") else 0

    def int(self, *model):
        value = self.uint(*model)
        return -value if value and self.bit(model, "negative") else value

    def symbol(self, model, count):
        node = 1
        for _ in range(count):
            node = 2 * node + self.bit(model, node)
        return node - 2**count

    def coefficient(self, model, near, side):
        context = level(near, 24)
        if not self.bit(model, "used", min(context, 9), side):
            return 0
        value = self.positive(model, "size", context, side % 4)
        return -value if self.bits(1) else value


_SINGLE = struct.Struct("f")


def _rounded(value):
    return _SINGLE.unpack(_SINGLE.pack(value))[0]


class Single(float):
    """An exact float. A double holds enough bits that rounding its result again gives the single's own."""

    def __new__(cls, value=0.0):
        return super().__new__(cls, _rounded(value))

    def __abs__(self):
        return Single(abs(float(self)))


def _in_singles(operation):
    return lambda self, other: Single(operation(self, _rounded(other)))


for _name in ("add", "sub", "mul", "truediv", "radd", "rsub", "rmul", "rtruediv"):
    setattr(Single, f"__{_name}__", _in_singles(getattr(float, f"__{_name}__")))


def total(values):
    result = Single()
    for value in values:
        result += value
    return result


def to_ycbcr(r, g, b):
    y = 0.299 * r + 0.587 * g + 0.114 * b
    return y, (b - y) / 1.772, (r - y) / 1.402


def from_ycbcr(y, cb, cr):
    return y + 1.402 * cr, y - 0.714136 * cr - 0.344136 * cb, y + 1.772 * cb
