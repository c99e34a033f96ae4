"""check.py LMC: holds what lmc writes against other readers, and what it reads against other writers."""
import struct
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import numpy as np
import OpenImageIO as oiio
import renderdoc
from numpy.testing import assert_allclose, assert_array_equal

from readers import opened_in_renderdoc, read, read_compressed_dds, read_with_astcenc

LMC = Path(sys.argv.pop(1)).resolve()
SHARED = Path(__file__).resolve().parents[3] / "shared/data"
EXACT = ["--method", "classic", "--tau-t", "0"]
HALF_PRECISION = {"rtol": 2**-10, "atol": 2**-24}
VK_FORMATS = {"rgba16f": "R16G16B16A16_SFLOAT", "rgb9e5": "E5B9G9R9_UFLOAT_PACK32"}


def run(*words):
    return subprocess.run(list(map(str, words)), capture_output=True, text=True)


def noise(seed, channels=4):
    return np.random.default_rng(seed).uniform(0.05, 1, (6, 10, channels)).astype(np.float32)


def write(path, values, texel_type, tiled=False, **attributes):
    spec = oiio.ImageSpec(values.shape[1], values.shape[0], values.shape[2], texel_type)
    if values.shape[2] == 2:
        spec.channelnames, spec.alpha_channel = ("Y", "A"), 1
    if tiled:
        spec.tile_width = spec.tile_height = 4
    for name, value in {"oiio:UnassociatedAlpha": 1, **attributes}.items():
        spec[name] = value
    output = oiio.ImageOutput.create(str(path))
    assert output.open(str(path), spec) and output.write_image(values) and output.close(), output.geterror()
    return path


def dds_of(width, height, dxgi_format, texels):
    header = struct.pack("<4s7I44x2I4s40x", b"DDS ", 124, 0x1007, height, width, 0, 0, 1, 32, 4, b"DX10")
    return header + struct.pack("<5I", dxgi_format, 3, 0, 1, 0) + texels


def random_blocks(modes):
    """A row of 64 blocks for each (mode's bits, their count, where the partition starts, its bits)."""
    random = np.random.default_rng(4)
    for code, length, start, bits in modes:
        for partition in range(64):
            block = int.from_bytes(random.bytes(16), "little") >> length << length | code
            block = block & ~((2**bits - 1) << start) | partition % 2**bits << start
            yield block.to_bytes(16, "little")


def srgb_of(light):
    return np.where(light <= 0.0031308, 12.92 * light, 1.055 * light**(1 / 2.4) - 0.055)


class FormatCheck(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def lmc(self, *words):
        result = run(LMC, *words)
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stderr

    def through_lmc(self, path, *flags):
        """What lmc made of one image."""
        self.warnings = self.lmc("encode", path, "--single", "-o", self.folder / "one.lmc", *EXACT, *flags)
        self.lmc("decode", self.folder / "one.lmc", "-o", self.folder / "one.exr")
        return read(self.folder / "one.exr")

    def test_decoded_frames_are_read_by_others(self):
        lights = [write(self.folder / f"irradiance.{i}.exr", 50 * noise(i)**4, "half") for i in range(2)]
        directions = [write(self.folder / f"direction.{i}.png", noise(9 + i), "uint8") for i in range(2)]
        for texture_format, vk_format in VK_FORMATS.items():
            file = self.folder / f"{texture_format}.lmc"
            self.lmc("encode", lights[0], "-o", file, "--texture-format", texture_format, *EXACT)
            first, second = (read(path) for path in lights)
            slack = 0
            if texture_format == "rgb9e5":
                first[..., 3] = second[..., 3] = 1
                slack = np.maximum(first, second).max(axis=2, keepdims=True) / 2**9
            for name in ("exr", "ktx2", "dds"):
                with self.subTest(texture_format=texture_format, format=name):
                    out = self.folder / texture_format / name
                    self.lmc("decode", file, "-o", out, "--format", name)
                    self.assertTrue(np.all(abs(read(out / f"irradiance.0001.{name}") - second) <= slack))
                    assert_allclose(read(next(out.glob("direction.0001.*"))), read(directions[1]), atol=1e-6)
                    self.lmc("decode", file, "-o", out / f"at.{name}", "--time", "03:00")
                    mixed = 0.75 * first + 0.25 * second
                    self.assertTrue(np.all(abs(read(out / f"at.{name}") - mixed) <= 2 * slack + mixed / 2**10))
            self.assertIn(f"10 x 6, {vk_format}", run("file", self.folder / texture_format / "ktx2/at.ktx2").stdout)

    def test_every_exr_compression_is_read(self):
        for compression in ("none", "rle", "zips", "zip", "piz", "pxr24", "b44", "b44a", "dwaa", "dwab"):
            for texel_type, tiled in (("half", False), ("float", True)):
                with self.subTest(compression=compression, type=texel_type):
                    path = write(self.folder / "a.exr", 9 * noise(1), texel_type, tiled, compression=compression)
                    assert_allclose(self.through_lmc(path), read(path), **HALF_PRECISION)
                    self.assertEqual(self.warnings, "")

    def test_other_primaries_are_reported(self):
        path = write(self.folder / "a.exr", noise(1), "half")
        run("oiiotool", path, "--attrib:type=float[8]", "chromaticities", ".713,.293,.165,.83,.128,.044,.322,.338",
            "-o", self.folder / "aces.exr")
        assert_array_equal(self.through_lmc(self.folder / "aces.exr"), read(path))
        self.assertIn("primaries", self.warnings)

    def test_the_other_image_formats_are_read(self):
        cases = [("hdr", "float", 3), ("jpg", "uint8", 1), ("jpg", "uint8", 3)]
        cases += [("tga", "uint8", channels) for channels in (1, 3, 4)]
        cases += [("png", depth, channels) for depth in ("uint8", "uint16") for channels in (1, 2, 3, 4)]
        for extension, texel_type, channels in cases:
            with self.subTest(format=extension, type=texel_type, channels=channels):
                path = write(self.folder / f"a.{extension}", noise(2, channels), texel_type)
                # Radiance's readers differ on whether a mantissa stands for the start or the middle of its step.
                assert_allclose(self.through_lmc(path, "--colour", "linear"), read(path),
                                rtol=2**-10, atol=2**-8 if extension == "hdr" else 0)

    def test_renderdocs_dds_files_are_read(self):
        # Each mask leaves out the signs, and the exponent of Inf and NaN.
        for dxgi_format, words, mask in ((10, 2, 0x5fff5fff), (67, 1, 0xbfffffff), (26, 1, 0xbfeffdff)):
            with self.subTest(dxgi_format=dxgi_format):
                texels = np.random.default_rng(3).integers(0, 2**32, 60 * words, np.uint32) & np.uint32(mask)
                seed, path = self.folder / "seed.dds", self.folder / "a.dds"
                seed.write_bytes(dds_of(10, 6, dxgi_format, texels.tobytes()))
                with opened_in_renderdoc(seed) as (replay, texture):
                    save = renderdoc.TextureSave()
                    save.resourceId, save.destType = texture.resourceId, renderdoc.FileType.DDS
                    self.assertTrue(replay.SaveTexture(save, str(path)).OK())
                assert_array_equal(self.through_lmc(path), read(path))

    def test_every_block_mode_and_partition_agrees_with_opengl(self):
        # The last four codes of BC6H, and the last of BC7, are reserved.
        bc6h = [(code, 2 if code < 2 else 5, 77, 5) for code in (0, 1, *range(2, 32, 4), *range(3, 32, 4))]
        bc7 = [(1 << mode, mode + 1, mode + 1, 6) for mode in range(8)] + [(0, 8, 8, 0)]
        for dxgi_format, modes in ((95, bc6h), (96, bc6h), (98, bc7)):
            with self.subTest(dxgi_format=dxgi_format):
                path = self.folder / "blocks.dds"
                path.write_bytes(dds_of(256, 4 * len(modes), dxgi_format, b"".join(random_blocks(modes))))
                ours, theirs = self.through_lmc(path, "--colour", "linear"), read_compressed_dds(path)
                self.assertGreater(np.mean(theirs[..., :3] > 0), 0.3)
                if modes is bc7:
                    assert_array_equal(np.round(255 * ours), np.round(255 * theirs))
                else:
                    assert_array_equal(ours[..., :3], theirs[..., :3].clip(0))

    def test_astc_of_every_block_size_is_read(self):
        light = write(self.folder / "light.exr", 9 * noise(7, 3), "half")
        codes = write(self.folder / "codes.png", noise(8), "uint8")
        for size in "4x4 5x4 5x5 6x5 6x6 8x5 8x6 8x8 10x5 10x6 10x8 10x10 12x10 12x12".split():
            for source, profile in ((light, "h"), (codes, "l")):
                with self.subTest(size=size, profile=profile):
                    path = self.folder / "a.astc"
                    self.assertEqual(run("astcenc", "-c" + profile, source, path, size, "-fast").returncode, 0)
                    assert_allclose(self.through_lmc(path, "--colour", "linear"), read_with_astcenc(path, profile),
                                    atol=2**-8 * (profile == "l"))

    def test_astc_is_read_by_astcenc(self):
        ramp = np.linspace(0.5, 0.9, 60, dtype=np.float32).reshape(6, 10, 1) ** np.float32([1, 1.2, 0.8, 0])
        light, direction = (write(self.folder / f"{name}.0.{extension}", gain * ramp, texel_type)
                            for name, extension, gain, texel_type in (("irradiance", "exr", 40, "half"),
                                                                      ("direction", "png", 1, "uint8")))
        self.lmc("encode", self.folder, "-o", self.folder / "a.lmc", *EXACT)
        for name in ("astc", "ktx2"):
            self.lmc("decode", self.folder / "a.lmc", "-o", self.folder / name, "--texture-format", "astc",
                     "--format", name)
        for source, profile, vk_format in ((light, "h", 1000066000), (direction, "l", 157)):
            path = self.folder / "astc" / f"{source.name.split('.')[0]}.0000.astc"
            assert_allclose(read_with_astcenc(path, profile)[..., :3], read(source)[..., :3], rtol=0.04)
            ktx2 = (self.folder / "ktx2" / path.with_suffix(".ktx2").name).read_bytes()
            self.assertTrue(ktx2.endswith(path.read_bytes()[16:]))
            # The descriptor's colour model, and its block's sides less one.
            self.assertEqual(struct.unpack_from("<I100xB3x2B", ktx2, 12), (vk_format, 162, 3, 3))

    def test_fewer_channels_are_read(self):
        values = noise(5, 3)
        for name in ("R", "V"):
            with self.subTest(channel=name):
                path = write(self.folder / "y.exr", values[..., :1].copy(), "half")
                run("oiiotool", path, "--chnames", name, "-o", self.folder / "grey.exr")
                assert_array_equal(self.through_lmc(self.folder / "grey.exr"), read(path))
        # R8, R16, R16F, R32F and RGB32F. OpenGL leaves green and blue at 0, where lmc makes grey.
        for dxgi_format, texels in ((61, np.uint8(255 * values[..., 0])), (56, np.uint16(65535 * values[..., 0])),
                                    (54, np.float16(values[..., 0])), (41, values[..., 0]), (6, values)):
            with self.subTest(dxgi_format=dxgi_format):
                path = self.folder / "a.dds"
                path.write_bytes(dds_of(10, 6, dxgi_format, texels.tobytes()))
                expected = read(path)[..., [0, 1, 2] if texels.ndim == 3 else [0, 0, 0]]
                assert_allclose(self.through_lmc(path, "--colour", "linear")[..., :3], expected, **HALF_PRECISION)

    def test_written_images_hold_the_light_for_others(self):
        light = read(write(self.folder / "light.exr", noise(6, 3), "half"))[..., :3]
        self.through_lmc(self.folder / "light.exr")
        for extension, expected, slack in (("png", srgb_of(light), 0.51 / 255), ("tga", srgb_of(light), 0.51 / 255),
                                           ("hdr", light, 2**-7)):
            with self.subTest(format=extension):
                self.lmc("decode", self.folder / "one.lmc", "-o", self.folder / f"out.{extension}")
                assert_allclose(read(self.folder / f"out.{extension}")[..., :3], expected, atol=slack)
        self.assertIn(b"sRGB", (self.folder / "out.png").read_bytes()[:100])

    @unittest.skipUnless((SHARED / "bevy").exists(), "this needs ../shared/data, which is absent")
    def test_real_images_have_the_right_values_or_are_refused(self):
        refusals = {"t09.exr": "outside its display window"}
        for path in [*SHARED.glob("bevy/*.ktx2"), *SHARED.glob("openexr/*.exr")]:
            with self.subTest(file=path.name):
                if path.name in refusals:
                    self.assertIn(refusals[path.name], run(LMC, "encode", path, "--single", "-o", self.folder).stderr)
                    continue
                if path.name == "Rec709_YC.exr":
                    continue  # OpenImageIO reads no subsampled chroma.
                expected = np.nan_to_num(read(path)).clip(0, 65504)
                assert_allclose(self.through_lmc(path)[..., :3], expected[..., :3], **HALF_PRECISION)


if __name__ == "__main__":
    unittest.main()
