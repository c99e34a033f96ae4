"""A frame's padding and its file."""
import struct
import zlib

import numpy as np

from .surface import Array

LARGEST_HALF = 65504
ROWS_OF_A_ZIP_BLOCK = 16


def padded(light: Array, rings: int) -> Array:
    """Spreads the charts' colours outwards, ring by ring. Alpha stays 0 there."""
    def around(values: Array) -> Array:
        wide = np.pad(values, ((1, 1), (1, 1), (0, 0)))
        rows = wide[:-2] + wide[1:-1] + wide[2:]
        total: Array = rows[:, :-2] + rows[:, 1:-1] + rows[:, 2:]
        return total

    spread = light * light[..., 3:]
    for _ in range(rings):
        sums = around(spread)
        ring = (spread[..., 3] == 0) & (sums[..., 3] > 0)
        spread[ring] = sums[ring] / sums[ring][:, 3:]
    return np.dstack([spread[..., :3], light[..., 3]])


def zip_block(halves: Array) -> bytes:
    plain = halves.tobytes()
    planes = np.frombuffer(plain, np.uint8).reshape(-1, 2).T.ravel()
    packed = zlib.compress(np.concatenate([planes[:1], np.diff(planes) + np.uint8(128)]).tobytes(), 4)
    return packed if len(packed) < len(plain) else plain


def exr_of(light: Array) -> bytes:
    """As in "OpenEXR File Layout". Blender's writer would apply the file's output format and colour management."""
    height, width = light.shape[:2]
    window = struct.pack("<4i", 0, 0, width - 1, height - 1)
    channels = b"".join(struct.pack("<cx4i", name.encode(), 1, 0, 1, 1) for name in "ABGR") + b"\0"
    header = b"v/1\x01\x02\0\0\0"
    for name, kind, value in (("channels", "chlist", channels), ("compression", "compression", b"\x03"),
                              ("dataWindow", "box2i", window), ("displayWindow", "box2i", window),
                              ("lineOrder", "lineOrder", b"\0"), ("pixelAspectRatio", "float", struct.pack("<f", 1)),
                              ("screenWindowCenter", "v2f", bytes(8)), ("Software", "string", b"Blender"),
                              ("screenWindowWidth", "float", struct.pack("<f", 1))):
        header += f"{name}\0{kind}\0".encode() + struct.pack("<i", len(value)) + value
    rows = light.clip(0, LARGEST_HALF)[..., ::-1].transpose(0, 2, 1).astype("<f2")
    blocks = []
    for y in range(0, height, ROWS_OF_A_ZIP_BLOCK):
        data = zip_block(rows[y:y + ROWS_OF_A_ZIP_BLOCK])
        blocks.append(struct.pack("<2i", y, len(data)) + data)
    offsets = len(header) + 1 + 8 * len(blocks) + np.cumsum([0, *map(len, blocks[:-1])])
    return b"".join([header, b"\0", offsets.astype("<u8").tobytes(), *blocks])
