"""Each option is declared once. Its flag and its control in the panel follow from that."""
import argparse
import datetime
import re
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

SECONDS_A_DAY = 86400
LISTS = ("times", "add_times", "lamps")
"""Options whose items are parted by commas, or given as several words."""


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
    times: str = option("", "Times", "Times of day such as 06:00, 07:30 to bake, in place of the even frames")
    add_times: str = option("", "More Times", "Times to bake as well, such as lmc gaps suggests. The others are kept")
    samples: int = option(128, "Samples", "Paths for each texel. More give less noise, and take longer", 1, 1 << 24)
    denoise: bool = option(True, "Denoise", "Remove noise, if this Blender has OpenImageDenoise")
    sun: str = option("", "Sun", "The sun lamp to move. By default the first, or a new one")
    latitude: float = option(40.0, "Latitude", "Degrees north, or south if negative. +Y is north", -90, 90)
    date: str = option("03-20", "Date", "Month and day, which give the sun's path")
    direct_sun: bool = option(True, "Bake Direct Sun", "Off, only the sun's bounce is baked, and sun.csv gives its "
                              "track for the engine to draw or for lmc to trace")
    lamps: str = option("", "Lamps", "Collections that are off in the day and baked one by one, for a game to switch")
    probes: str = option("", "Probes", "A collection with a light probe at each of its empties")
    probe_spacing: float = option(0.0, "Probe Spacing", "The distance between light probes on a grid. 0 gives no grid",
                                  0, 100000)
    animated: bool = option(False, "Use Animation", "Take the scene's animation as the day, instead of moving the sun")

    def seconds(self) -> list[float]:
        """The times to bake, from midnight and in order."""
        even = [frame * SECONDS_A_DAY / self.frames for frame in range(self.frames)]
        return sorted({*(seconds_in(self.times) or even), *seconds_in(self.add_times)})

    def day_of_year(self) -> int:
        match = re.fullmatch(r"(?:\d{4}-)?(\d\d?)-(\d\d?)", self.date.strip())
        try:
            return datetime.date(2000, *map(int, match.groups() if match else "00")).timetuple().tm_yday
        except ValueError:
            raise ValueError(f"the date is {self.date}, but must be a month and a day such as 06-21") from None


def items_in(text: str) -> list[str]:
    return [item.strip() for item in re.split("[,;]", text) if item.strip()]


def seconds_in(text: str) -> list[float]:
    seconds: list[float] = []
    for item in (word for item in items_in(text) for word in item.split()):
        match = re.fullmatch(r"([01]?\d|2[0-3])[:h]([0-5]\d)(?::([0-5]\d))?", "00:00" if item == "24:00" else item)
        if not match:
            raise ValueError(f"{item} is no time of day such as 06:30")
        seconds.append(3600.0 * int(match[1]) + 60 * int(match[2]) + int(match[3] or 0))
    return seconds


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
        elif entry.name in LISTS:
            how = {"nargs": "+", "action": "extend", "default": []}
        how.setdefault("default", entry.default)
        parser.add_argument(flag_of(entry.name), help=entry.metadata["help"], **how)
    values = vars(parser.parse_args(words))
    values.update({name: ",".join(values[name]) for name in LISTS})
    for entry in DECLARED:
        least, most = entry.metadata["least"], entry.metadata["most"]
        if most and not least <= values[entry.name] <= most:
            parser.error(f"{flag_of(entry.name)} must be from {least} to {most}")
    if values["atlases"] and values["density"]:
        parser.error("give --atlases or --density, not both")
    options = Options(**values)
    try:
        options.seconds()
        options.day_of_year()
    except ValueError as error:
        parser.error(str(error))
    return options
