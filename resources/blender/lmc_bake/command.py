"""A bake in a Blender of its own, whose scene it is free to change."""
import signal
import sys
import traceback

import numpy as np

from . import cycles, fingerprint, texels
from .daylight import AnimatedDay, SunnyDay
from .folder import Folder
from .layout import lay_out
from .messages import FAILURE, PROGRESS, BakeError, warn
from .options import DECLARED, Options, parse
from .snapshot import Snapshot, take_snapshot


def require_same_faces(first: Snapshot, later: Snapshot, frame: int) -> None:
    def shape(snapshot: Snapshot) -> list[tuple[str, int]]:
        return [(surface.name, len(surface.points)) for surface in snapshot.surfaces]

    if shape(first) != shape(later):
        changed = min(set(shape(first)) ^ set(shape(later)) or shape(first))[0]
        raise BakeError(f"{changed} gains or loses faces by frame {frame + 1}, so no atlas fits it all day: "
                        "leave it out with --objects")


def bake_day(options: Options) -> None:
    cycles.prepare_scene(options)
    if options.animated:
        AnimatedDay().pose(0)
    first = take_snapshot(options)
    for text in first.warnings:
        warn(text)
    layout = lay_out(first.surfaces, options)
    day: AnimatedDay | SunnyDay = AnimatedDay() if options.animated else SunnyDay(options.sun, first.suns)
    settings = [getattr(options, entry.name) for entry in DECLARED]
    places = [fingerprint.of_array(placement.uvs + placement.atlases[:, None]) for placement in layout.placements]
    names = [surface.name for surface in first.surfaces]
    folder = Folder(options.output, layout.atlases, options.frames,
                    fingerprint.of([settings, names, places, first.fingerprint]))
    folder.write_layout(first.surfaces, layout)

    baker = cycles.Baker(options.size)
    baker.set_surfaces(first.surfaces, layout)
    baked = lit = False
    for frame in range(options.frames):
        day.pose(frame / options.frames)
        now = take_snapshot(options) if options.animated else first
        missing = [atlas for atlas in range(layout.atlases) if not folder.has_frame(atlas, frame, now.fingerprint)]
        if missing and now is not first:
            require_same_faces(first, now, frame)
            baker.set_surfaces(now.surfaces, layout)
        for atlas in missing:
            light = texels.padded(baker.bake(atlas), options.padding)
            baked, lit = True, lit or bool(np.any(light[..., :3] > 0))
            folder.write_frame(atlas, frame, now.fingerprint, light)
        print(f"{PROGRESS}{frame + 1} of {options.frames}{'' if missing else ' in an earlier run'}", flush=True)
    if baked and not lit:
        warn("all that was baked is black: no light reaches the front of any face")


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
