"""check.py LMC: bakes the scenes of scenes.py, and holds their light against what follows from the sun's height.

With - for LMC, as in another release of Debian, it leaves out what needs that program.
"""
import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import numpy as np
from numpy.testing import assert_allclose
from scipy import ndimage

from baked import DOWN, EAST, SOUTH, UP, WEST, Baked, reflected, uv_area_of

LMC = None if (word := sys.argv.pop(1)) == "-" else Path(word).resolve()
HERE = Path(__file__).resolve().parent
SCRIPTS = HERE.parents[1] / "resources/blender"
BLENDER = ["blender", "-b", "--factory-startup", "-t", "1"]
SKY, SUN_AT_NOON, NOON = 0.051, 3 * 0.769 / np.pi, 2


class BlenderCheck(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.work = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        result = cls.start(*BLENDER, "--python-exit-code", 1, "-P", HERE / "scenes.py")
        assert result.returncode == 0, result.stderr

    @classmethod
    def start(cls, *words, **how):
        return subprocess.run(list(map(str, words)), cwd=cls.work, capture_output=True, text=True, **how)

    def command(self, scene, *flags, output=None):
        self.output = self.work / (output or f"{self._testMethodName}-{scene}")
        return [*BLENDER, self.work / f"{scene}.blend", "-P", SCRIPTS / "bake_day.py", "--", "--output", self.output,
                "--size", 32, "--frames", 4, "--samples", 8, *flags]

    def bake(self, scene, *flags, warning=None, output=None):
        self.result = self.start(*self.command(scene, *flags, output=output))
        self.assertEqual(self.result.returncode, 0, self.result.stderr)
        self.assertIn(warning or "", self.result.stderr)
        self.assertEqual("warning" in self.result.stderr, bool(warning), self.result.stderr)
        return Baked(self.output)

    def refusal(self, scene, *flags, output=None):
        result = self.start(*self.command(scene, *flags, output=output))
        self.assertEqual(result.returncode, 2)
        return result.stderr

    def assert_plain_light(self, day):
        self.assertEqual(len(day.faces), 7)
        assert_allclose(day.face("Cube", SOUTH).normals, [SOUTH] * 4, atol=1e-3)
        assert_allclose([day.floor(frame)[1] for frame in range(4)], [SKY, SKY, SKY + SUN_AT_NOON, SKY], atol=0.02)
        assert_allclose(day.light(day.face("Cube", UP), NOON), SKY + SUN_AT_NOON, atol=0.01)
        self.assertLess(day.light(day.face("Cube", DOWN), NOON).max(), 0.001)
        self.assertLess(day.floor(NOON, 0, -1.6)[1], 0.3, "the cube casts no shadow")

    def test_the_light_is_the_same_however_the_scene_is_made(self):
        for scene in ("plain", "mirrored", "hidden", "instanced", "left_settings", "rigged", "materials"):
            with self.subTest(scene=scene):
                self.assert_plain_light(self.bake(scene))

    def test_colour_management_is_left_out(self):
        assert_allclose(self.bake("managed").floor(NOON), SKY + SUN_AT_NOON * np.array([1, 0.6, 0.3]), atol=0.02)

    def test_bounces_have_the_materials_colour(self):
        red, green, _ = self.bake("red_wall", "--samples", 64).floor(NOON, 0, 1.5)
        self.assertGreater(red, green + 0.1)

    def test_own_uvs_are_kept_moved_or_replaced(self):
        day = self.bake("shared_uvs", "--size", 64)
        self.assert_plain_light(day)
        assert_allclose(day.face("Plane", UP).uvs.max(axis=0), (0.45, 1))
        day = self.bake("own_uvs", "--size", 64)
        self.assert_plain_light(day)
        moved = json.loads((self.output / "uv-transforms.json").read_text())[1]
        assert_allclose(day.face("Plane", UP).uvs.max(axis=0), np.add(moved["scale"], moved["offset"]), atol=1e-5)
        self.assert_plain_light(self.bake("folded_uvs", warning="unwrapped anew: Cube"))

    def test_the_sky_follows_the_sun(self):
        for scene in ("nishita", "hosek"):
            with self.subTest(scene=scene):
                day = self.bake(scene, "--frames", 6, "--samples", 32)
                east, west, south = (day.face("Cube", side) for side in (EAST, WEST, SOUTH))
                self.assertLess(day.floor(0).max(), day.floor(3).max() / 1000)
                self.assertGreater(day.light(east, 2)[0], 2 * day.light(west, 2)[0])
                self.assertGreater(day.light(west, 4)[0], 2 * day.light(east, 4)[0])
                self.assertGreater(day.light(south, 3)[0], 1.5 * day.light(east, 3)[0])

    def test_an_animation_moves_shadows_and_receivers(self):
        day = self.bake("moving", "--animated", "--frames", 2, "--samples", 128)
        for frame, (shaded, lit) in enumerate(((0, 3), (3, 0))):
            self.assertGreater(day.floor(frame, lit, 0)[0], 3 * day.floor(frame, shaded, 0)[0])
            self.assertLess(day.light(day.face("Cube", DOWN), frame)[0], 0.5)
            assert_allclose(day.light(day.face("Cube", UP), frame), SKY + 3 / np.pi, atol=0.01)

    def test_charts_fill_the_atlas_and_keep_apart(self):
        cases = ("plain", 4, 7, 0.6), ("crowded", 4, 607, 0.33), ("crowded", 2, 607, 0.5)
        for scene, padding, charts, share in cases:
            with self.subTest(scene=scene, padding=padding):
                day = self.bake(scene, "--size", 256, "--frames", 1, "--samples", 1, "--padding", padding)
                light = day.frame(0)
                covered = light[..., 3] == 1
                self.assertGreater(covered.mean(), share)
                # Grown by less than the padding, no two touch.
                grown = ndimage.binary_dilation(covered, np.ones((padding, padding)))
                self.assertEqual(ndimage.label(grown, np.ones((3, 3)))[1], charts)
                ring = ndimage.binary_dilation(covered) & ~covered
                self.assertGreater(np.mean(light[ring][:, 0] > 0), 0.5)

    def test_curved_charts_do_not_overlap(self):
        day = self.bake("curved", "--size", 256, "--frames", 1, "--samples", 1)
        self.assertEqual({face.object for face in day.faces}, {"Cube", "Plane", "Ramp", "Sign", "Suzanne"})
        assert_allclose(day.frame(0)[..., 3].mean(), sum(map(uv_area_of, day.faces)), rtol=0.01)

    def test_a_large_level_is_spread_over_atlases(self):
        day = self.bake("crowded", "--size", 96, "--density", 8, "--frames", 2, "--samples", 2)
        atlases = {face.atlas for face in day.faces}
        self.assertIn(len(atlases), range(4, 8))
        self.assertEqual(len({(face.object, face.atlas) for face in day.faces}), 102, "an object was split")
        for name in ("Crate", "Crate.050", "Crate.099"):
            assert_allclose(day.light(day.face(name, UP), 1), SKY + SUN_AT_NOON, atol=0.05)
        assert_allclose(uv_area_of(day.face("Plane", UP)), (80 / 96)**2, rtol=0.03)
        if LMC:
            self.assertEqual(self.start(LMC, "encode", self.output, "-o", "level/", "--strict").returncode, 0)
            self.assertEqual({file.stem for file in (self.work / "level").glob("*.lmc")}, atlases)
        self.bake("crowded", "--size", 112, "--frames", 1, "--samples", 1, warning="need 2 atlases")
        self.assertIn("do not fit", self.refusal("crowded", "--atlases", 2))

    def test_a_stopped_bake_goes_on_and_a_changed_one_starts_again(self):
        words = list(map(str, self.command("plain", "--frames", 12, output="day")))
        with subprocess.Popen(words, cwd=self.work, stdout=subprocess.PIPE, text=True) as blender:
            next(line for line in blender.stdout if line.startswith("Baked frame 2 "))
            blender.send_signal(signal.SIGINT)
        self.assertNotEqual(blender.returncode, 0)
        first, second = (self.output / f"irradiance.000{number}.exr" for number in (0, 1))
        kept = first.stat().st_mtime_ns
        second.write_bytes(b"cut off")
        self.bake("plain", "--frames", 12, output="day")
        self.assertEqual(first.stat().st_mtime_ns, kept)
        resumed = [file.read_bytes() for file in sorted(self.output.glob("*.exr"))]
        self.bake("plain", "--frames", 12)
        self.assertEqual(resumed, [file.read_bytes() for file in sorted(self.output.glob("*.exr"))])
        self.bake("red_wall", "--frames", 12, output="day")
        self.assertNotIn("earlier run", self.result.stdout)
        self.bake("red_wall", output="day")
        self.assertEqual(len(list(self.output.glob("*.exr"))), 4)

    def test_the_sun_has_a_latitude_and_a_date_and_reddens(self):
        day = self.bake("plain", "--latitude", -60, "--date", "12-21", "--times", "04:00", "12:00")
        top, east = day.face("Cube", UP), day.face("Cube", EAST)
        assert_allclose(day.light(top, 1), SKY + 3 / np.pi * np.sin(np.radians(30 + 23.44)), atol=0.01)
        self.assertLess(day.light(day.face("Cube", SOUTH), 1)[0], 0.4, "the southern noon sun stands in the north")
        red, _, blue = day.light(east, 0)
        self.assertGreater(red, 1.8 * blue)

    def test_the_direct_sun_is_left_out_and_its_bounce_is_kept(self):
        whole = self.bake("plain", "--samples", 64, output="whole")
        day = self.bake("plain", "--samples", 64, "--no-direct-sun")
        lines = (self.output / "sun.csv").read_text().split()[1:]
        rows = {line[:5]: np.array(line.split(",")[1:], float) for line in lines}
        assert_allclose(rows["06:00"][:6], [*EAST, 0, 0, 0], atol=1e-4)
        for name, normal in (("Cube", UP), ("Cube", SOUTH), ("Cube", EAST)):
            direct = max(rows["12:00"][:3] @ normal, 0) * rows["12:00"][3:6]
            assert_allclose(day.light(day.face(name, normal), NOON) + direct,
                            whole.light(whole.face(name, normal), NOON), atol=0.02)
        self.assertGreater(day.light(day.face("Cube", SOUTH), NOON)[0], 3 * SKY)
        day = self.bake("moving", "--animated", "--frames", 2, "--no-direct-sun")
        assert_allclose(day.light(day.face("Cube", UP), 1), SKY, atol=0.01)
        self.assertIn("\n12:00,0,1,-0,0.9549", (self.output / "sun.csv").read_text())

    def test_lamps_are_baked_alone_and_probes_follow(self):
        day = self.bake("furnished", "--lamps", "Porch", "Neon", "--probes", "Spots", "--samples", 128, "--frames", 2,
                        "--objects", "Plane", "Cube", "--size", 48)
        porch, neon = Baked(self.output, "Porch"), Baked(self.output, "Neon")
        self.assertLess(max(day.floor(0, 3, 0)[1], day.floor(0, -3, 0)[0]), 0.15)
        self.assertGreater(day.floor(0, 0, 4)[0], 0.7, "the embers are no lamp, and stay on")
        assert_allclose(porch.floor(0, 3, 0), 40 / (4 * np.pi**2), rtol=0.15)
        self.assertLess(max(porch.floor(0, -3, 0).max(), neon.floor(0, 0, 4)[0], neon.floor(0, -3, 0)[1]), 0.04)
        self.assertGreater(neon.floor(0, -3, 0)[0], 0.7)
        self.assertIn("0.000000,100.000000,-100.000000", (self.output / "probe-positions.csv").read_text())
        probes = np.load(self.output / "probes.npy")
        self.assertEqual(probes.shape, (2, 2, 9, 3))
        assert_allclose(reflected(probes[0, 0], EAST), SKY, atol=0.003)
        for normal, cosine in ((UP, 0.766), (SOUTH, 0.643), (DOWN, 0)):
            assert_allclose(reflected(probes[1, 0], normal), SKY + cosine * 3 / np.pi, atol=0.05)
        under = np.load(self.output / "lamps/Porch/probes.npy")[0, 1]
        assert_allclose(reflected(under, UP), 40 / np.pi**2, rtol=0.15)
        if LMC:
            table = json.loads(self.start(LMC, "scan", self.output, "--json").stdout)
            self.assertEqual({row["lamp"] for row in table["images"]}, {"", "Neon", "Porch"})
            self.assertEqual(table["warnings"], [])
        self.bake("furnished", "--probe-spacing", 5, "--frames", 1, "--objects", "Plane")
        self.assertEqual(np.load(self.output / "probes.npy").shape, (1, 4, 9, 3))
        self.assertEqual(list(self.output.glob("lamps/*")), [])

    def test_more_times_keep_the_frames_that_are_baked(self):
        self.bake("plain")
        noon = (self.output / "irradiance.0002.exr").stat().st_mtime_ns
        day = self.bake("plain", "--add-times", "07:30,09:00")
        self.assertEqual(self.result.stdout.count("earlier run"), 4)
        self.assertEqual((self.output / "irradiance.0004.exr").stat().st_mtime_ns, noon)
        self.assertEqual((self.output / "times.csv").read_text().split()[1:], "0.0 6.0 7.5 9.0 12.0 18.0".split())
        assert_allclose(day.light(day.face("Cube", UP), 3)[0], SKY + SUN_AT_NOON * 0.5**0.5, atol=0.01)
        self.bake("plain")
        self.assertEqual((self.output / "irradiance.0002.exr").stat().st_mtime_ns, noon)
        self.assertFalse((self.output / "times.csv").exists())

    @unittest.skipUnless(LMC, "needs lmc")
    def test_lmc_takes_the_folder(self):
        self.assertEqual(len(self.bake("plain", "--objects", "Plane").faces), 1)
        self.assertEqual(self.start(LMC, "encode", self.output, "-o", "day.lmc", "--strict").returncode, 0)
        self.assertEqual(self.start(LMC, "compare", self.output, "day.lmc", "--min-snr", 39).returncode, 0)
        self.assertEqual(self.start(LMC, "decode", "day.lmc", "-o", self.output).returncode, 2)

    def test_failures_exit_with_their_cause(self):
        self.assertIn("no mesh named Nothing", self.refusal("plain", "--objects", "Nothing"))
        self.assertIn("Unrendered has no faces that render", self.refusal("plain", "--objects", "Unrendered"))
        self.assertIn("no sun lamp named Cube", self.refusal("plain", "--sun", "Cube"))
        self.assertIn("--frames must be", self.refusal("plain", "--frames", 0))
        self.assertIn("7.30 is no time", self.refusal("plain", "--times", "7.30"))
        self.assertIn("a month and a day", self.refusal("plain", "--date", "21-06"))
        self.assertIn("no collection named Hall", self.refusal("plain", "--lamps", "Hall"))
        self.assertIn("Spots has no lamp", self.refusal("furnished", "--lamps", "Spots"))
        self.assertIn("Neon has no empties", self.refusal("furnished", "--probes", "Neon"))
        self.assertIn("plain.blend", self.refusal("plain", output="plain.blend/day"))
        (self.work / "scene.obj").write_text("mine")
        self.assertIn("no record of", self.refusal("plain", output="."))
        self.assertEqual((self.work / "scene.obj").read_text(), "mine")

    def test_the_add_on_bakes_in_the_background(self):
        archive = shutil.make_archive(self.work / "lmc_bake", "zip", SCRIPTS, "lmc_bake")
        settings = {"BLENDER_USER_SCRIPTS": str(self.work / "scripts"), "PYTHONDONTWRITEBYTECODE": "1"}
        (self.work / "scripts").mkdir()
        install = (f"import bpy; bpy.ops.preferences.addon_install(filepath={archive!r}); "
                   "bpy.ops.preferences.addon_enable(module='lmc_bake')")
        result = self.start(*BLENDER, "--python-use-system-env", self.work / "plain.blend", "--python-exit-code", 1,
                            "--python-expr", install, "-P", HERE / "use_panel.py", env=os.environ | settings)
        self.assertEqual(result.returncode, 0, result.stderr)
        self.assertRegex(result.stdout, r"(?s)Status: Done.*Status: there is no sun lamp.*Status: Stopped")
        day = Baked(self.work / "panel")
        self.assertEqual({face.object for face in day.faces}, {"Cube"})
        assert_allclose(day.light(day.face("Cube", UP), 1), SKY + SUN_AT_NOON, atol=0.01)


if __name__ == "__main__":
    unittest.main()
