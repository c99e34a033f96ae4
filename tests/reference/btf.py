"""docs/format/btf.md"""
from functools import lru_cache
from math import asin, atan2, cos, degrees, hypot, radians, sin

import numpy as np

from common import Container, Reader, Stream, clamp, from_ycbcr, level
from light_fields import read_cpca

STEPS = {4: 16, 3: 6, 2: 11, 1: 11}


class Tokens:
    """A token model, for tokens that point into `book`."""

    def __init__(self, stream, book):
        self.stream, self.book, self.next, self.was_new = stream, book, 0, 0

    def read(self, like, first):
        stream = self.stream
        self.was_new = stream.bit(self, "isNew", first, self.was_new)
        if self.was_new:
            index, self.next = self.next, self.next + 1
        elif stream.bit(self, "isSame", first):
            index = like[0]
        else:
            raw = max(0, (len(self.book.entries) - 1).bit_length() - 10)
            index = stream.symbol((self, "top"), 10) << raw | stream.bits(raw)
        return index, like[1] + stream.int(self, "scales", first)


class Book:
    def __init__(self, made, separation, book_level, channels, joint):
        made.append(self)
        self.level, self.channels, self.entries = book_level, channels, []
        self.is_fork = joint and channels > 1 and book_level == separation
        shapes = ([(book_level, 1, False), (book_level, channels - 1, False)] if self.is_fork else
                  [(book_level - 1, channels, joint)] if book_level > 1 else [])
        self.children = [Book(made, separation, *shape) for shape in shapes]

    def read(self, stream):
        count, models = stream.bits(26), [Tokens(stream, child) for child in self.children]
        for _ in range(count):
            before = self.entries[-1] if self.entries else [(0, 0)] * 2
            if self.is_fork:
                entry = [model.read(like, 1) for model, like in zip(models, before)]
            elif self.children:
                entry = [models[0].read(before[0], 1)]
                while len(entry) < STEPS[self.level]:
                    entry.append(models[0].read(entry[-1], 0))
            else:
                entry = [self.read_values(stream) for _ in range(self.channels)]
            self.entries.append(entry)

    def read_values(self, stream):
        changes = [stream.int(self, "values", 11)]
        while len(changes) < 11:
            changes.append(stream.int(self, "values", level(abs(changes[-1]), 11)))
        return np.cumsum(changes)

    def slice_of(self, token):
        """Indexed by the steps from this level down, then by channel."""
        return self.unscaled(token[0]) * 2**(token[1] / 48)

    @lru_cache(maxsize=None)
    def unscaled(self, index):
        entry = self.entries[index]
        if self.is_fork:
            return np.concatenate([child.slice_of(token) for child, token in zip(self.children, entry)], -1)
        if self.children:
            return np.stack([self.children[0].slice_of(token) for token in entry])
        return np.array(entry).T / 96


def vector_of(theta, phi):
    return sin(radians(theta)) * cos(radians(phi)), sin(radians(theta)) * sin(radians(phi)), cos(radians(theta))


def interpolated(slices, v, light):
    across = hypot(v[0], v[1])
    c, s = (v[0] / across, v[1] / across) if across > 1e-6 else (1, 0)
    for place in (degrees(atan2(s, c)) % 360 / 22.5, min(degrees(atan2(across, v[2])) / 15, 5),
                  clamp(degrees(atan2(light[1] * c - light[0] * s, light[2])) / 15 + 5, 0, 10),
                  clamp(degrees(asin(clamp(light[0] * c + light[1] * s, -1, 1))) / 15 + 5, 0, 10)):
        low, steps = int(place), slices.shape[1]
        slices = slices[:, low % steps] * (low + 1 - place) + slices[:, (low + 1) % steps] * (place - low)
    return slices


def read_mlvq(data, texels, channels, views, lights):
    """[texel][channel][view][light]"""
    stream, books = Stream(data), []
    root = Book(books, 1 + stream.bits(2), 4, channels, True)
    for book in reversed(books):
        book.read(stream)
    model, tokens = Tokens(stream, root), [(0, 0)]
    for _ in range(texels):
        tokens.append(model.read(tokens[-1], 0))
    slices = np.stack([root.slice_of(token) for token in tokens[1:]])
    return np.array([[interpolated(slices, vector_of(*view), vector_of(*light)) for light in lights]
                     for view in views]).transpose(2, 3, 0, 1)


def colours_of(w, hdr):
    def linear(x):
        return (2**(8 * np.minimum(x, 3)) - 1) / 255

    if len(w) != 3:
        bands = np.array([w[0] - sum(w[1:]), *(w[0] + w[1:])])
        return linear(bands) if hdr else bands
    if not hdr:
        return np.array(from_ycbcr(*w))
    d = 2 * np.maximum(w[0], 0.0001)
    u, v = 4 / 19 + w[1] / d, np.maximum(9 / 19 + w[2] / d, 0.02)
    y = linear(w[0])
    x, z = y * 9 * u / (4 * v), y * (12 - 3 * u - 20 * v) / (4 * v)
    return np.array([2.690 * x - 1.276 * y - 0.414 * z, -1.022 * x + 1.978 * y + 0.044 * z,
                     0.061 * x - 0.224 * y + 1.163 * z])


def decode(data):
    """By (view, light), each as (θ, φ): [y][x][channel]"""
    file = Container(data, "BTF6")
    head = Reader(file["HEAD"])
    width, height, channels, hdr = head.numbers("iiBB")
    views, lights = ([head.numbers("BH") for _ in range(head.varint())] for _ in range(2))
    working = (read_cpca(file["CPCA"], width * height, channels, len(views), len(lights)) if "CPCA" in file else
               read_mlvq(file["MLVQ"], width * height, channels, views, lights))
    colours = np.clip(colours_of(working.swapaxes(0, 1), hdr), 0, 65504 if hdr else 1)
    return {(view, light): colours[:, :, row, column].T.reshape(height, width, channels)
            for row, view in enumerate(views) for column, light in enumerate(lights)}
