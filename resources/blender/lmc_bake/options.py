"""Each option is declared once. Its flag and its control in the panel follow from that."""
import argparse
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any


def option(default: Any, label: str, description: str, least: int = 0, most: int = 0) -> Any:
    return field(default=default, metadata={"label": label, "help": description, "least": least, "most": most})


@dataclass(frozen=True)
class Options:
    output: Path
    objects: list[str] | None = None
    size: int = option(256, "Atlas Size", "The side of each atlas, in texels", 1, 16384)
    atlases: int = option(0, "Atlases", "How many atlases to fill. 0 is one, or as few as hold the charts", 0, 1000)
    density: float = option(0.0, "Density", "Texels along a unit of length, in as many atlases as that takes. "
                            "0 fills the atlases instead", 0, 100000)
    padding: int = option(4, "Padding", "Texels between charts. Fewer leave more for light, but bleed in mipmaps",
                          2, 64)
    uv_map: str = option("Lightmap", "UV Map", "The meshes' own lightmap UVs. Meshes without them are unwrapped")
    frames: int = option(48, "Frames", "How many times of day to bake", 1, 100000)
    samples: int = option(128, "Samples", "Paths for each texel. More give less noise, and take longer", 1, 1 << 24)
    denoise: bool = option(True, "Denoise", "Remove noise, if this Blender has OpenImageDenoise")
    sun: str = option("", "Sun", "The sun lamp to move. By default the first, or a new one")
    animated: bool = option(False, "Use Animation", "Take the scene's animation as the day, instead of moving the sun")


DECLARED = [entry for entry in fields(Options) if entry.metadata]


def flag_of(name: str) -> str:
    return "--" + name.replace("_", "-")


def parse(words: list[str]) -> Options:
    parser = argparse.ArgumentParser(prog="blender -b FILE.blend -P bake_day.py --",
                                     description="Bake a day of lightmaps with Cycles. The .blend is not changed.")
    parser.add_argument("--output", type=Path, required=True, help="The folder to write. A stopped bake goes on there")
    parser.add_argument("--objects", nargs="+", action="extend", metavar="NAME",
                        help="The objects to bake. By default all that render")
    for entry in DECLARED:
        how: dict[str, Any] = {"type": type(entry.default)}
        if isinstance(entry.default, bool):
            how = {"action": argparse.BooleanOptionalAction}
        parser.add_argument(flag_of(entry.name), default=entry.default, help=entry.metadata["help"], **how)
    values = vars(parser.parse_args(words))
    for entry in DECLARED:
        least, most = entry.metadata["least"], entry.metadata["most"]
        if most and not least <= values[entry.name] <= most:
            parser.error(f"{flag_of(entry.name)} must be from {least} to {most}")
    if values["atlases"] and values["density"]:
        parser.error("give --atlases or --density, not both")
    return Options(**values)
