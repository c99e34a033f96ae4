"""make_level.py LMC: bakes a small level into the current folder, encodes it to out/, and decodes it to expected/.
It does so again with a sun track, a state, lamps and probes, in lit-bakes/ and lit/.

No atlas looks the same when it is flipped, turned, swapped with the other or shown at another time.
"""
import math
import shutil
import struct
import subprocess
import sys
from pathlib import Path

# The first has several pages. The second is no whole number of blocks.
SIZES = {"Lightmap-0": (280, 148), "Lightmap-1": (70, 50)}
BAKES = [0, 6, 12, 18]
# At bakes, between them, and across midnight.
CHECKED = ["06:00", "07:30", "12:00", "16:20", "22:45"]
# Each is baked as the day would be at that hour. The first lamp does not reach the second atlas.
ASIDE = {"states/Storm": 17, "lamps/Porch": 2, "lamps/Sign å": 9}
SUN = """time,x,y,z,r,g,b
00:00,0,-1,0,0,0,0
06:00,0,0,1,0,0,0
12:00,0.6,0,0.8,0.8,0.6,0.4
18:00,-0.6,0,0.8,0.4,0.2,0.1
"""
# A square that faces the walls, and shades the middle of the second at noon.
SHADE = """v 1.6 0.35 0.4
v 1.6 0.65 0.4
v 2 0.65 0.4
v 2 0.35 0.4
o shade Lightmap-0
f 7/1 8/1 9/1 10/1
"""


def light(atlas, hour, u, v):
    """v runs from the top."""
    spot = math.exp(-((u - 0.15 - hour / 30) ** 2 + (v - 0.25) ** 2) * 12)
    level = (0.1 + 0.25 * u + 0.6 * v * v + 1.5 * spot) * (0.3 + hour / 12)
    tint = (1, 0.4 + hour / 40, 0.3)
    return [level * share for share in (tint if atlas == "Lightmap-0" else reversed(tint))]


def write_atlas(stem, atlas, hour):
    width, height = SIZES[atlas]
    places = [((x + 0.5) / width, 1 - (y + 0.5) / height) for y in range(height) for x in range(width)]
    texels = b"".join(struct.pack("<3f", *light(atlas, hour, u, v)) for u, v in places)
    Path(f"{stem}_light.pfm").write_bytes(f"PF\n{width} {height}\n-1.0\n".encode() + texels)
    header = struct.pack("<2xB9x2H2B", 2, width, height, 32, 8)
    for layer, blue in (("dir", 200), ("shadowmask", 40)):
        texels = b"".join(bytes((blue, int(250 * v), int(100 * u) + 8 * hour, 255 - 5 * hour)) for u, v in places)
        Path(f"{stem}_{layer}.tga").write_bytes(header + texels)


def write_mesh(path):
    """Two unit squares that face +z, from x = 0 to 2."""
    lines = [f"v {x} {y} 0" for x in range(3) for y in range(2)] + ["vt 0 0", "vt 1 0", "vt 1 1", "vt 0 1"]
    for index, atlas in enumerate(SIZES):
        first = 2 * index + 1
        lines += [f"o wall {atlas}", f"f {first}/1 {first + 2}/2 {first + 3}/3 {first + 1}/4"]
    path.write_text("\n".join(lines) + "\n")


def write_probes(path, hour):
    """Twelve in a row along x. test/light_test.ts has the same formula."""
    header = "x,y,z," + ",".join(f"{channel}{term}" for term in range(9) for channel in "rgb")
    rows = [[x, 0, 0] + [(1 + hour / 6 + x) * (1 if term == 0 else (-1) ** term * term / 40) / (1 + channel)
                         for term in range(9) for channel in range(3)] for x in range(12)]
    path.write_text("\n".join([header] + [",".join(map(str, row)) for row in rows]) + "\n")


def lmc(*words):
    subprocess.run([sys.argv[1], *words], check=True, stdout=subprocess.DEVNULL)


for hour in BAKES:
    folder = Path(f"bakes/{hour:02}h00")
    folder.mkdir(parents=True)
    for atlas in SIZES:
        write_atlas(folder / f"{atlas}_comp", atlas, hour)
write_mesh(Path("bakes/scene.obj"))
lmc("batch", "bakes", "-o", "out/", "--shadow-masks")

shutil.copytree("bakes", "lit-bakes")
Path("lit-bakes/sun.csv").write_text(SUN)
Path("lit-bakes/scene.obj").write_text(Path("bakes/scene.obj").read_text() + SHADE)
for name, hour in {**{f"{hour:02}h00": hour for hour in BAKES}, **ASIDE}.items():
    folder = Path("lit-bakes", name)
    folder.mkdir(parents=True, exist_ok=True)
    for atlas in SIZES:
        if name in ASIDE and (name, atlas) != ("lamps/Porch", "Lightmap-1"):
            write_atlas(folder / f"{atlas}_comp", atlas, hour)
    write_probes(folder / "probes.csv", hour)
lmc("batch", "lit-bakes", "-o", "lit/", "--shadow-masks")

for atlas in SIZES:
    for time in CHECKED:
        lmc("decode", f"out/{atlas}.lmc", "--time", time, "--format", "dds", "-o",
            f"expected/{atlas}/{time.replace(':', 'h')}/")
    porch = ["--lamp", "Porch=0.5"] if atlas == "Lightmap-0" else []
    lights = {"noon": ["--time", "12:00"], "storm": ["--state", "Storm"],
              "lamps": ["--time", "12:00", "--lamp", "Sign å=1,0,0", *porch]}
    for name, words in lights.items():
        lmc("decode", f"lit/{atlas}.lmc", *words, "--format", "dds", "-o", f"expected/lit/{atlas}/{name}/")
