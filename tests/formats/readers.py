"""Image readers that share no code with lmc. Each gives floats of the shape (height, width, 4), top row first."""
import struct
import subprocess
from contextlib import contextmanager

import numpy as np
import OpenImageIO as oiio
import renderdoc
import zstandard

renderdoc.InitialiseReplay(renderdoc.GlobalEnvironment(), [])


def read(path):
    return {".dds": read_dds, ".ktx2": read_ktx2}.get(path.suffix, read_with_oiio)(path)


def read_with_oiio(path):
    options = oiio.ImageSpec()
    options["oiio:UnassociatedAlpha"] = 1
    image = oiio.ImageBuf(str(path), 0, 0, options)
    spec = image.spec()
    # The display window, with zeros where there is no data.
    values = image.get_pixels(oiio.FLOAT, spec.roi_full)
    assert not image.has_error, image.geterror()
    colour = values[..., :3] if spec.nchannels > 2 else values[..., [0, 0, 0]]
    return np.dstack([colour, values[..., -1] if spec.nchannels in (2, 4) else np.ones(values.shape[:2])])


def read_with_astcenc(path, profile):
    """`profile` is h for HDR, or l for linear LDR."""
    decoded = path.with_suffix(".decoded.exr")
    subprocess.run(["astcenc", "-d" + profile, path, decoded, "-silent"], check=True)
    return read_with_oiio(decoded)


@contextmanager
def opened_in_renderdoc(path):
    """RenderDoc parses a DDS and hands its texels to the OpenGL driver, as a game would."""
    capture = renderdoc.OpenCaptureFile()
    assert capture.OpenFile(str(path), "", None).OK()
    result, replay = capture.OpenCapture(renderdoc.ReplayOptions(), None)
    assert result.OK(), result.Message()
    yield replay, replay.GetTextures()[0]
    replay.Shutdown()
    capture.Shutdown()


def read_dds(path):
    with opened_in_renderdoc(path) as (replay, texture):
        def texel(x, y):
            return replay.PickPixel(texture.resourceId, x, y, renderdoc.Subresource(), renderdoc.CompType.Typeless)
        return np.array([[texel(x, y).floatValue for x in range(texture.width)] for y in range(texture.height)])


def read_compressed_dds(path):
    """Quicker for many texels: RenderDoc has the driver draw the texture, and saves that."""
    with opened_in_renderdoc(path) as (replay, texture):
        save = renderdoc.TextureSave()
        save.resourceId, save.destType = texture.resourceId, renderdoc.FileType.EXR
        assert replay.SaveTexture(save, str(path.with_suffix(".drawn.exr"))).OK()
    # It takes the rows of an OpenGL texture to run from the bottom.
    return read(path.with_suffix(".drawn.exr"))[::-1]


def small_float(bits, length, signed):
    fraction_bits = length - 5 - signed
    fraction, exponent = bits % 2**fraction_bits / 2**fraction_bits, bits // 2**fraction_bits % 32
    magnitude = np.where(exponent == 0, fraction * 2.0**-14, (1 + fraction) * 2.0**(exponent - 15))
    magnitude = np.where(exponent == 31, np.where(fraction, np.nan, np.inf), magnitude)
    return np.where(bits >> (5 + fraction_bits), -magnitude, magnitude)


def read_ktx2(path):
    """Debian has no KTX2 reader. This one knows no VkFormat: it follows the file's data format descriptor, and holds
    the layout to the rules of the KTX specification. The check tries it on files from Khronos's own tools."""
    data = path.read_bytes()
    assert data[:12] == b"\xabKTX 20\xbb\r\n\x1a\n"
    (_, _, width, height, depth, layers, faces, levels, scheme, descriptor, descriptor_size, keys, keys_size,
     _, globals_size, start, size, plain_size) = struct.unpack_from("<13I5Q", data, 12)
    assert (depth, layers, faces, globals_size) == (0, 0, 1, 0) and scheme in (0, 2)
    assert descriptor == 80 + 24 * max(levels, 1) and start + size == len(data)
    assert keys == descriptor + descriptor_size and keys_size % 4 == 0 and keys + keys_size <= start
    assert b"KTXwriter\0" in data[keys:keys + keys_size]

    total, vendor_and_type, version, block_size, model, _, transfer, flags = struct.unpack_from(
        "<2I2H4B", data, descriptor)
    assert (total, vendor_and_type, version, block_size) == (descriptor_size, 0, 2, descriptor_size - 4)
    assert (model, transfer, flags) == (1, 1, 0), "not linear RGB with straight alpha"
    texel_size = plain_size // (width * height)
    texels = data[start:]
    if scheme:
        texels = zstandard.ZstdDecompressor().decompress(texels, plain_size)
    else:
        assert data[descriptor + 20] == texel_size and start % np.lcm(texel_size, 4) == 0
    words = np.frombuffer(texels, f"<u{texel_size}").reshape(height, width).astype(np.uint64)

    result = np.ones((height, width, 4))
    for offset, length, kind, _, lower, upper in struct.iter_unpack("<H2B3I", data[descriptor + 28:keys]):
        bits = (words >> np.uint64(offset) & np.uint64(2**(length + 1) - 1)).astype(np.int64)
        channel = result[..., min(kind & 15, 3)]
        if kind & 0x80:
            channel *= small_float(bits, length + 1, signed=bool(kind & 0x40))
        elif kind & 0x20:
            channel *= 2.0**(bits - lower)
        else:
            # 8448 is how a descriptor writes 1.0 in a mantissa of nine bits with a shared exponent.
            channel *= bits / (512 if upper == 8448 else upper)
    return result
