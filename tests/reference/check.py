"""check.py LMC: holds the decoders that follow the format pages against `lmc decode`.

They decode the released fixtures, and new files that reach what the fixtures do not.
"""
import re
import struct
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import numpy as np
import OpenImageIO as oiio
from numpy.testing import assert_allclose

import btf
import etc1
import light_fields
import lightmaps
import mesh_colors
from common import Container, Reader

LMC = Path(sys.argv.pop(1)).resolve()
CODEC_TESTS = Path(__file__).resolve().parents[1] / "codec"


def read_image(path):
    as_stored = oiio.ImageSpec()
    as_stored.attribute("oiio:UnassociatedAlpha", 1)
    image = oiio.ImageInput.open(str(path), as_stored)
    return image.read_image("float")


def write_image(path, values):
    spec = oiio.ImageSpec(values.shape[1], values.shape[0], values.shape[2],
                          "half" if path.suffix == ".exr" else "uint8")
    if path.suffix == ".png":
        spec.attribute("oiio:UnassociatedAlpha", 1)
    out = oiio.ImageOutput.create(str(path))
    out.open(str(path), spec)
    out.write_image(np.ascontiguousarray(values, np.float32))
    out.close()


def read_ply(data):
    """By element, a dictionary for each row."""
    header, body = data.split(b"end_header\n", 1)
    reader, elements = Reader(body), {}
    codes = {"float": "f", "uchar": "B", "ushort": "H", "int": "i", "uint": "I"}

    def value(words):
        if words[0] == "list":
            return list(reader.numbers(str(reader.number(codes[words[1]])) + codes[words[2]]))
        return reader.number(codes[words[0]])

    for part in header.decode().split("\nelement ")[1:]:
        name, rows = part.split()[:2]
        properties = [line.split()[1:] for line in part.splitlines() if line.startswith("property")]
        elements[name] = [{words[-1]: value(words) for words in properties} for _ in range(int(rows))]
    return elements


class Check(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder, self.random, self.made = Path(folder.name), np.random.default_rng(1), 0

    def lmc(self, command, source, suffix, flags=""):
        self.made += 1
        output = self.folder / f"{self.made}{suffix}"
        done = subprocess.run([LMC, command, source, "-o", output, *flags.split()], capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stderr)
        return output

    def encoded(self, source, *flag_sets):
        return [self.lmc("encode", source, ".lmc", flags) for flags in flag_sets]

    def fixtures(self, kind):
        files = sorted((CODEC_TESTS / kind / "fixtures").glob("*.lmc"))
        self.assertGreaterEqual(len(files), 2)
        return files

    def picture(self, width, height):
        """Waves, a sharp edge, noise that grows to the right, and a flat band."""
        y, x = np.mgrid[:height, :width]
        values = 0.5 + 0.4 * np.sin(x[..., None] * [0.3, 0.2, 0.1]) * np.cos(y * 0.2)[..., None] * (x > y)[..., None]
        values += self.random.normal(0, 0.3, values.shape) * (x / width)[..., None]**3
        values[height // 2:height // 2 + 10] = 0.3
        return np.clip(values, 0, 1)


class Lightmaps(Check):
    ROLES = ("irradiance", "direction", "direction-r", "direction-g", "direction-b", "probes", "light-",
             "signed-light-", "data-")
    # Of a value, or for RGB9E5 of its texel's largest.
    LAST_PLACES = {"RGBA16F": 2**-10, "RGB9E5": 2**-8, "RGBA8": 1 / 255, "RGB32F": 2**-18}

    def day(self, width, height, frames):
        """[frame][y][x][rgb]: a shadow that moves, a lamp that switches, a dark half, and noise."""
        t, y, x = np.mgrid[:frames, :height, :width]
        sun = np.maximum(np.sin(t / frames * 6), 0) * (x + y // 2 > t * width / frames)
        lamp = (t > frames * 0.6) * 30 / (10 + (x - 9)**2 + (y - 7)**2)
        light = sun[..., None] * [3, 2.5, 2] + lamp[..., None] * [1, 0.6, 0.2] + 0.1 + 0.2 * self.picture(width, height)
        return light * np.where(y > height / 2, 0.01, 1)[..., None]

    def bakes(self, **layers):
        """A folder with these layers, whose names end in their extension."""
        self.made += 1
        folder = self.folder / str(self.made)
        folder.mkdir()
        for name, frames in layers.items():
            stem, extension = name.replace("_", "-").rsplit("-", 1)
            for frame, values in enumerate(frames):
                write_image(folder / f"{stem}.{frame:04}.{extension}", values)
        return folder

    def assert_agrees(self, file, *times):
        """In every frame, and at these times of day. Returns the decoder."""
        decoder = lightmaps.Lightmaps(file.read_bytes())
        moments = [(self.lmc("decode", file, ""), decoder.times)]
        moments += [(self.lmc("decode", file, "", f"--time {hour:02}:{minute:02}"), [hour + minute / 60])
                    for hour, minute in times]
        for number, layer in enumerate(decoder.layers):
            for folder, hours in moments:
                paths = sorted(folder.glob(self.ROLES[layer.role] + layer.name + ".*"))
                actual = np.load(paths[0]) if layer.role == 5 else np.array([read_image(path) for path in paths])
                expected = np.array([decoder.at(number, time) for time in hours])[..., :actual.shape[-1]]
                self.assertEqual(actual.shape, expected.shape)
                self.assert_last_place(actual, expected, layer, file)
        return decoder

    def assert_last_place(self, actual, expected, layer, file):
        """Blending rounds keys that were rounded, and a sum of floats errs by a share of its largest term."""
        size = abs(expected[..., :3]).max(-1, keepdims=True)
        scale = {"RGBA8": 1, "RGBA16F": np.maximum(abs(expected), size / 16)}.get(layer.format.name, size)
        places = abs(actual - expected) / (self.LAST_PLACES[layer.format.name] * scale + 2**-23)
        self.assertLessEqual(places.max(), 2.01, f"{layer} of {file.name}")
        if layer.format.name != "RGB32F":
            self.assertLess(np.mean(places > 0.01), 0.02, f"{layer} of {file.name}")

    def test_the_sample_with_directions_and_probes(self):
        sample = self.lmc("sample", "lightmaps", "", "--size 32 --frames 6")
        for file in self.encoded(sample, "", "--method classic", "--texture-format rgb9e5 --no-loop"):
            self.assertEqual([layer.role for layer in self.assert_agrees(file, (23, 10)).layers], [0, 2, 3, 4, 5])

    def test_a_long_day_with_uneven_keys(self):
        folder = self.bakes(irradiance_exr=self.day(20, 14, 80))
        for file in self.encoded(folder, "", "--preset small --no-loop", "--precision 75 --tau-t 0"):
            self.assert_agrees(file, (7, 7), (23, 59))

    def test_charts_with_padding_and_a_hot_texel_on_several_pages(self):
        y, x = np.mgrid[:70, :150]
        distance = np.minimum(np.hypot(x % 50 - 25, y - 14) - 9, np.where(y > 40, abs(y - 52 - x / 20) - 6, 9))
        light = self.day(150, 70, 3) * (distance < 5)[..., None]
        light[1, 14, 25] = 9000
        alpha = np.broadcast_to((distance < 0)[..., None], (3, 70, 150, 1)).astype(float)
        folder = self.bakes(irradiance_exr=np.concatenate([light, alpha], -1))
        for file in self.encoded(folder, "--times 03:00,11:30,19:00", "--texture-format rgb9e5 --max-error 2"):
            self.assert_agrees(file, (1, 0))

    def test_alpha_that_changes(self):
        light, directions = self.day(24, 20, 5), self.random.uniform(0.3, 0.7, (5, 20, 24, 4))
        alpha = np.array([np.round(self.picture(24, 20)[..., :1] * 3) / 4 for _ in range(3)])[[0, 0, 1, 1, 2]]
        self.assert_agrees(*self.encoded(
            self.bakes(irradiance_exr=np.concatenate([light, alpha], -1), direction_png=directions), ""))

    def test_states_lamps_and_the_sun(self):
        file = CODEC_TESTS / "lightmap" / "fixtures" / "v2-parts.lmc"
        decoder = lightmaps.Lightmaps(file.read_bytes())
        self.assertEqual(decoder.names[2:4] + decoder.states.names, ["08:00", "Noon", "Storm", "Blackout"])
        for name in ("Noon", "Blackout"):
            actual = read_image(self.lmc("decode", file, ".exr", f"--state {name} --lamp Desk=0.5 --lamp Door=1,2,3"))
            expected = decoder.with_lamps(decoder.bake(0, name), {"Desk": [0.5] * 3, "Door": [1, 2, 3]})
            assert_allclose(actual, expected, rtol=2**-8, atol=1e-6)
        table = np.loadtxt(self.lmc("decode", file, "") / "sun.csv", delimiter=",", skiprows=1, usecols=range(1, 8))
        assert_allclose(table, decoder.sun.rows, atol=1e-6)
        assert_allclose(decoder.sun.at(9.1)[0], np.array([np.cos(3.1 / 12 * np.pi), 0, 0])
                        + np.sin(3.1 / 12 * np.pi) * np.array([0, 0.8, 0.6]), atol=1e-3)

    def test_named_layers(self):
        light = self.day(24, 20, 4)
        folder = self.bakes(irradiance_exr=light, light_bounce_exr=light[::-1], signed_light_band_exr=light - 0.2,
                            data_mask_png=light / light.max())
        for file in self.encoded(folder, "", "--method classic"):
            self.assertEqual({(layer.role, layer.name) for layer in self.assert_agrees(file).layers},
                             {(0, ""), (6, "bounce"), (7, "band"), (8, "mask")})


class LightFields(Check):
    def test_files(self):
        np.save(self.folder / "in.npy", self.random.uniform(0, 1, (5, 8, 7, 4, 3)).astype(np.float32)**4)
        for file in self.fixtures("lightfield") + self.encoded(
                self.folder / "in.npy", "--clusters 3", "--method ceob --clusters 2 --precision 15"):
            assert_allclose(light_fields.decode(file.read_bytes()), np.load(self.lmc("decode", file, ".npy")),
                            atol=2e-5, err_msg=file.name)


class Btfs(Check):
    def material(self, name, bands, extension):
        folder = self.folder / name
        folder.mkdir()
        for view in ("tv000 pv000", "tv040 pv100", "tv080 pv350"):
            for light in ("tl010 pl020", "tl050 pl200", "tl085 pl090"):
                for band in bands:
                    values = self.random.uniform(0.1, 4 if extension == "exr" else 1, (2, 3, 1 if band else 3))
                    write_image(folder / f"{light} {view}{band}.{extension}", values)
        return folder

    def test_files(self):
        bands = [f" band00{band}" for band in range(4)]
        files = self.fixtures("btf") + [
            *self.encoded(self.material("hdr", [""], "exr"), "--separation 1", "--method cpca --clusters 2"),
            *self.encoded(self.material("bands", bands, "exr"), "--separation 3"),
            *self.encoded(self.material("two", bands[:2], "png"), "--separation 4"),
            *self.encoded(self.material("grey", bands[:1], "png"), "--stages 100:1 --threshold 0.001")]
        for file in files:
            expected, compared = btf.decode(file.read_bytes()), 0
            for path in self.lmc("decode", file, "").glob("*/*/*"):
                tl, pl, tv, pv, *band = map(int, re.findall(r"[a-z](\d{3})", path.stem))
                values = expected[(tv, pv), (tl, pl)][..., band or slice(None)]
                tolerance = {"rtol": 2**-10, "atol": 1e-4} if path.suffix == ".exr" else {"atol": 0.51 / 255}
                assert_allclose(values, read_image(path)[..., :values.shape[2]], err_msg=str(path), **tolerance)
                compared += values.size
            self.assertEqual(compared, sum(image.size for image in expected.values()))


class Etc1(Check):
    def test_files(self):
        write_image(self.folder / "in.png", self.picture(61, 50))
        tall = np.full((512, 256, 3), 0.6)
        tall[248:264, :16] = self.picture(16, 16)
        write_image(self.folder / "parts.png", tall)
        (self.folder / "noise.pkm").write_bytes(b"PKM 10" + struct.pack(">5H", 0, 8, 8, 8, 8) + self.random.bytes(32))
        files = self.fixtures("etc1") + [
            *self.encoded(self.folder / "in.png", "--method etc1", "--method etc1-paper"),
            *self.encoded(self.folder / "parts.png", "--method etc1"), *self.encoded(self.folder / "noise.pkm", "")]
        self.assertEqual({Container(file.read_bytes(), "ETC1")["HEAD"][-1] for file in files}, {0, 1, 2})
        for file in files:
            self.assertEqual(etc1.decode(file.read_bytes()), self.lmc("decode", file, ".pkm").read_bytes(), file.name)


class MeshColors(Check):
    def test_files(self):
        write_image(self.folder / "in.png", self.picture(40, 40))
        write_image(self.folder / "black.png", np.zeros((1, 1, 3)))
        corners = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0.6 0.6 -0.1\nvt 0 0\nvt 1 0\nvt 0 1\nvt 1 1\n"
        (self.folder / "in.obj").write_text(corners + "f 3/3 1/1 2/2\nf 4/4 3/3 2/2\n")
        (self.folder / "streams.obj").write_text(corners + "f 1/1 2/2 3/3\n" * 7)
        flags = f"--texture {self.folder / 'in.png'} --resolution 32 --by-area "
        files = self.fixtures("meshcolors") + [
            *self.encoded(self.folder / "in.obj", *(flags + method + chroma for method in ("", "--method mcc")
                                                    for chroma in ("", " --chroma-subsampling"))),
            *self.encoded(self.folder / "streams.obj",
                          f"--texture {self.folder / 'black.png'} --resolution 256 --method mcc")]
        for file in files:
            positions, triangles, *colours = mesh_colors.decode(file.read_bytes())
            ply = read_ply(self.lmc("decode", file, ".ply").read_bytes())
            self.assertEqual(positions, [[row[axis] for axis in "xyz"] for row in ply["vertex"]])
            self.assertEqual(triangles, [row["vertex_indices"] for row in ply["face"]])
            self.assertEqual(colours[0], [(row["red"], row["green"], row["blue"]) for row in ply["vertex"]])
            for element, items in zip(("edge", "face"), colours[1:]):
                self.assertTrue([[value for colour in item for value in colour] for item in items] ==
                                [row["colors"] for row in ply[element]], f"{element}s of {file.name}")


if __name__ == "__main__":
    unittest.main()
