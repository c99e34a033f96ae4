"""docs/format/lightmaps.md, in version 2."""
from collections import namedtuple

import numpy as np

from common import Container, Reader, Stream, checksum, level
from paged_store import PagedStore

Layer = namedtuple("Layer", "role format store width height name frames")


class Format:
    """Texels are rows of four reals."""

    def __init__(self, name, words, opaque=None):
        self.name, self.words, self.opaque, self.has_alpha = name, words, opaque, opaque is not None

    def alpha(self, words):
        return np.array(words) / 255 if self.name == "RGBA8" else np.array(words, "<u2").view("<f2")

    def unpacked(self, data):
        if self.name == "RGB9E5":
            bits = np.frombuffer(data, "<u4")[:, None].astype(int)
            colours = (bits >> [0, 9, 18] & 511) * 2.0**((bits >> 27) - 24)
        elif self.name == "RGB32F":
            colours = np.frombuffer(data, "<f4").reshape(-1, 3)
        else:
            return (np.frombuffer(data, "u1") / 255 if self.name == "RGBA8" else
                    np.frombuffer(data, "<f2").astype(float)).reshape(-1, 4)
        return np.insert(colours.astype(float), 3, 1, 1)

    def rounded(self, texels):
        if self.name == "RGBA8":
            return np.floor(texels * 255 + 0.5) / 255
        if self.name != "RGB9E5":
            return texels.astype("f2" if self.name == "RGBA16F" else "f4").astype(float)
        colours = np.clip(texels[..., :3], 0, 65408)
        largest = colours.max(-1, keepdims=True)
        unit = 2**(np.floor(np.log2(np.maximum(largest, 2.0**-16))) - 8)
        unit *= 1 + (np.floor(largest / unit + 0.5) == 512)
        return np.insert(np.floor(colours / unit + 0.5) * unit, 3, 1, -1)


FORMATS = {0: Format("RGBA16F", 4, 0x3c00), 1: Format("RGB9E5", 2), 2: Format("RGBA8", 2, 255), 4: Format("RGB32F", 6)}


def read_tree(stream, x, y, w, h):
    if not stream.bit("branch"):
        return [(x, y, w, h)] if stream.bit("filled") else []
    if stream.bit("axis", h > w):
        offset = stream.bits((h - 1).bit_length())
        return read_tree(stream, x, y, w, offset) + read_tree(stream, x, y + offset, w, h - offset)
    offset = stream.bits((w - 1).bit_length())
    return read_tree(stream, x, y, offset, h) + read_tree(stream, x + offset, y, w - offset, h)


def read_key_frames(stream, history):
    keys, since, gap = [], 0, 0
    for frame in range(len(history)):
        is_key = stream.bit("key", level(since, 8), level(gap, 8), history[frame])
        history[frame] = (history[frame] << 1 | is_key) & 3
        gap, since = (since, 0) if is_key else (gap, since + 1)
        keys += [frame] * is_key
    return keys


def unpack_lz4(data):
    block, out = Reader(data), bytearray()

    def length(start):
        more = 255 if start == 15 else 0
        while more == 255:
            more = block.number("B")
            start += more
        return start

    while True:
        token = block.number("B")
        out += block.take(length(token >> 4))
        if block.position == len(data):
            return out
        back = block.number("H")
        for _ in range(4 + length(token & 15)):
            out.append(out[-back])


def unfiltered(data, row_bytes, pixel):
    rows = [bytes(pixel + row_bytes)]
    for start in range(0, len(data), 1 + row_bytes):
        row = bytearray(pixel)
        for i, byte in enumerate(data[start + 1:start + 1 + row_bytes]):
            a, b, c = row[i], rows[-1][i + pixel], rows[-1][i]
            paeth = min((a, b, c), key=lambda near: abs(a + b - c - near))
            row.append((byte + (0, a, b, (a + b) // 2, paeth)[data[start]]) % 256)
        rows.append(row)
    return b"".join(row[pixel:] for row in rows[1:])


def exact_leaves(index, store, keys, layer):
    stream, store, keys, history, pixel = Stream(index), Reader(store), Reader(keys), [0] * layer.frames, \
        2 * layer.format.words
    for x, y, w, h in read_tree(stream, 0, 0, layer.width, layer.height):
        frames, texels = read_key_frames(stream, history), []
        for _ in frames:
            block = keys.take(store.varint())
            assert checksum(block) == store.number("I")
            texels.append(layer.format.unpacked(unfiltered(unpack_lz4(block), w * pixel, pixel)).reshape(h, w, 4))
        yield x, y, frames, np.array(texels)


def blend(keys, times, t, loops):
    before = sum(time <= t for time in times) - 1
    if not loops and before in (-1, len(times) - 1):
        return keys[max(before, 0)]
    after = (before + 1) % len(times)
    start, end = times[before] - 24 * (before < 0), times[after] + 24 * (before == len(times) - 1)
    fraction = round((t - start) / (end - start) * 2**16) / 2**16
    return keys[before] * (1 - fraction) + keys[after] * fraction


def time_text(hours):
    seconds = round(hours * 3600)
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}" + (f":{seconds % 60:02}" if seconds % 60 else "")


class SunTrack:
    def __init__(self, section):
        self.loops, self.traced = section[0] & 1, section[0] >> 1
        reader = Reader(section[1:])
        rows = np.array([reader.numbers("d7f") for _ in range(len(section) // 36)])
        self.times, self.rows = rows[:, 0], rows[:, 1:]

    def at(self, hours):
        """The direction, the colour and the degrees."""
        row = blend(self.rows, self.times, hours, self.loops)
        return row[:3] / np.linalg.norm(row[:3]), row[3:6], row[6]


class Lightmaps:
    def __init__(self, data):
        file = Container(data, "LMAP")
        assert file.version == 2
        head = Reader(file["HEAD"])
        frames, flags, count = head.numbers("IBH")
        heads = [head] * count + [Reader(probes) for probes in file.sections.get("PROB", ())]
        self.layers = [Layer(each.number("B"), FORMATS[each.number("B")], *each.numbers("BII"), each.block().decode(),
                             frames) for each in heads]
        self.times = head.numbers(f"{frames}d") if flags & 2 else [24 * frame / frames for frame in range(frames)]
        self.loops, keys = flags & 1, iter(file.sections.get("KEYS", ()))
        self.leaves = [PagedStore(store, layer).leaves() if layer.store == 2 else
                       list(exact_leaves(index, store, next(keys), layer))
                       for layer, index, store in zip(self.layers, file.sections["INDX"], file.sections["STOR"])]
        names = Reader(file["NAME"] if "NAME" in file else bytes(frames))
        self.names = [names.block().decode() or time_text(time) for time in self.times]
        self.sun = SunTrack(file["SUNT"]) if "SUNT" in file else None
        self.states = Lightmaps(file["STAT"]) if "STAT" in file else None
        self.lamps = {lamp.names[0]: lamp for lamp in map(Lightmaps, file.sections.get("LAMP", ()))}

    def bake(self, number, name):
        """A layer of the bake with that name, which may be a state."""
        part = self if name in self.names else self.states
        return part.at(number, part.times[part.names.index(name)])

    def with_lamps(self, irradiance, colours):
        for name, colour in colours.items():
            irradiance = irradiance + self.lamps[name].at(0, 0) * [*colour, 0]
        return irradiance

    def at(self, number, hours):
        """A layer, as [y][x][rgba]."""
        layer = self.layers[number]
        texels = np.zeros((layer.height, layer.width, 4))
        for x, y, frames, keys in self.leaves[number]:
            texels[y:y + keys.shape[1], x:x + keys.shape[2]] = blend(keys, [self.times[frame] for frame in frames],
                                                                     hours, self.loops)
        return layer.format.rounded(texels)
