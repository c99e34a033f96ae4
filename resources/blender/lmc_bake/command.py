"""A bake in a Blender of its own, whose scene it is free to change."""
import signal
import sys
import traceback
from dataclasses import dataclass

import bpy
import numpy as np

from . import cycles, fingerprint, probes, texels
from .daylight import AnimatedDay, SunnyDay, sun_table
from .folder import MESH, POSITIONS, PROBES, SUN, TIMES, TRANSFORMS, Folder
from .lamps import Lighting, keep_only_bounces, lamps_named, shines
from .layout import lay_out
from .messages import FAILURE, PROGRESS, BakeError, warn
from .options import DECLARED, SECONDS_A_DAY, Options, parse
from .snapshot import Snapshot, take_snapshot

TIME_OPTIONS = ("frames", "times", "add_times")
"""They choose the frames, and change none."""


@dataclass
class Bake:
    """A time of day, or a lamp."""
    key: str
    folder: str
    number: str
    share: float
    lighting: Lighting

    def names(self, atlases: int, has_probes: bool) -> dict[str, str]:
        names = {f"{self.key} {atlas}": f"{self.folder}{'irradiance' if atlases == 1 else f'Lightmap-{atlas}'}."
                 f"{self.number}.exr" for atlas in range(atlases)}
        if has_probes:
            names[f"{self.key} probes"] = self.folder + PROBES if self.folder else f".probes.{self.number}.npy"
        return names


def require_same_faces(first: Snapshot, later: Snapshot, frame: int) -> None:
    def shape(snapshot: Snapshot) -> list[tuple[str, int]]:
        return [(surface.name, len(surface.points)) for surface in snapshot.surfaces]

    if shape(first) != shape(later):
        changed = min(set(shape(first)) ^ set(shape(later)) or shape(first))[0]
        raise BakeError(f"{changed} gains or loses faces by frame {frame + 1}, so no atlas fits it all day: "
                        "leave it out with --objects")


def bakes_of(options: Options) -> list[Bake]:
    """The day's frames in order, then the lamps."""
    lamps, seconds = lamps_named(options.lamps), options.seconds()
    off = [item for sources in lamps.values() for item in sources]
    digits = max(4, len(str(len(seconds) - 1)))
    bakes = [Bake(repr(time), "", f"{frame:0{digits}}", time / SECONDS_A_DAY, Lighting(off))
             for frame, time in enumerate(seconds)]
    for name, sources in lamps.items():
        others = [item for item in bpy.data.objects if shines(item) and item not in sources]
        bakes.append(Bake(f"lamp {name}", f"lamps/{name}/", "0000", 0, Lighting(others, world=False)))
    return bakes


def bake_day(options: Options) -> None:
    cycles.prepare_scene(options)
    if options.animated:
        AnimatedDay.pose(0)
    first = take_snapshot(options)
    for text in first.warnings:
        warn(text)
    layout = lay_out(first.surfaces, options)
    positions = probes.positions_of(options, first.surfaces)
    in_lamps = [sorted(item.name for item in sources) for sources in lamps_named(options.lamps).values()]
    suns = [name for name in first.suns if not any(name in names for names in in_lamps)]
    day: AnimatedDay | SunnyDay = AnimatedDay(options, suns) if options.animated else SunnyDay(options, suns)
    bakes, seconds = bakes_of(options), options.seconds()

    tables = {}
    if not np.allclose(seconds, np.arange(len(seconds)) * SECONDS_A_DAY / len(seconds), rtol=0):
        tables[TIMES] = "hours\n" + "".join(f"{time / 3600!r}\n" for time in seconds)
    if not options.direct_sun:
        tables[SUN] = sun_table(day)
        keep_only_bounces(day.sun)
    if len(positions):
        tables[POSITIONS] = probes.positions_table(positions)
    names = {name: name for name in (MESH, TRANSFORMS, *tables, *[PROBES] * bool(len(positions)))}
    for bake in bakes:
        names.update(bake.names(layout.atlases, bool(len(positions))))
    settings = [getattr(options, entry.name) for entry in DECLARED if entry.name not in TIME_OPTIONS]
    places = [fingerprint.of_array(placement.uvs + placement.atlases[:, None]) for placement in layout.placements]
    folder = Folder(options.output, fingerprint.of([settings, [surface.name for surface in first.surfaces], places,
                                                    in_lamps, positions.tolist(), first.fingerprint]), names)
    folder.write_layout(first.surfaces, layout)
    for name, text in tables.items():
        folder.write(name, text.encode())

    baker = cycles.Baker(options.size)
    baker.set_surfaces(first.surfaces, layout)
    prober = probes.ProbeBaker(positions) if len(positions) else None
    # By folder, whether anything that was baked into it has light.
    lit: dict[str, bool] = {}
    for number, bake in enumerate(bakes):
        day.pose(bake.share)
        now = take_snapshot(options) if options.animated else first
        missing = [atlas for atlas in range(layout.atlases) if not folder.has(f"{bake.key} {atlas}", now.fingerprint)]
        if missing and now is not first:
            require_same_faces(first, now, number)
            baker.set_surfaces(now.surfaces, layout)
        for atlas in missing:
            light = texels.padded(baker.bake(atlas, bake.lighting), options.padding)
            lit[bake.folder] = lit.get(bake.folder, False) or bool(np.any(light[..., :3] > 0))
            folder.store(f"{bake.key} {atlas}", now.fingerprint, texels.exr_of(light))
        if prober and not folder.has(f"{bake.key} probes", now.fingerprint):
            folder.store(f"{bake.key} probes", now.fingerprint, probes.npy_of(prober.bake(bake.lighting)[None]))
        print(f"{PROGRESS}{number + 1} of {len(bakes)}{'' if missing else ' in an earlier run'}", flush=True)
    if prober:
        frames = [np.load(options.output / names[f"{bake.key} probes"]) for bake in bakes if not bake.folder]
        folder.write(PROBES, probes.npy_of(np.concatenate(frames)))
    for name in (name for name, has_light in lit.items() if not has_light):
        warn(f"all that was baked{name and ' into '}{name} is black: no light reaches the front of any face")


def main() -> None:
    # Blender's own handler would end the bake early, and hand over a half-done frame as a whole one.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    options = parse(sys.argv[sys.argv.index("--") + 1:] if "--" in sys.argv else [])
    try:
        bake_day(options)
    except Exception as error:
        if not isinstance(error, (BakeError, OSError)):
            traceback.print_exc()
        print(f"{FAILURE}{error}", file=sys.stderr, flush=True)
        sys.exit(2)
