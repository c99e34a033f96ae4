"""The two ways to make a day pass. `share` runs from 0 at midnight towards 1."""
import math
from collections.abc import Iterator
from typing import Any

import bpy
from mathutils import Color, Vector

from . import solar
from .messages import BakeError, listed, warn
from .options import Options

NEW_SUN_STRENGTH = 3
FADE_STEEPNESS = 5
"""The sun has its full strength from about 12 degrees up."""
SKIES_WITHOUT_NIGHT = ("PREETHAM", "HOSEK_WILKIE")
TRACK_MINUTES = 5


def chosen_sun(name: str, rendered_suns: list[str]) -> Any:
    rigged = bpy.data.objects.get(name or next(iter(rendered_suns), ""))
    if name and not (rigged and rigged.type == "LIGHT" and rigged.data.type == "SUN"):
        raise BakeError(f"there is no sun lamp named {name}")
    return rigged


class AnimatedDay:
    def __init__(self, options: Options, rendered_suns: list[str]) -> None:
        self.sun = None if options.direct_sun else chosen_sun(options.sun, rendered_suns)
        if not options.direct_sun and not self.sun:
            raise BakeError("--no-direct-sun needs a sun lamp to follow, and the scene has none that renders")

    @staticmethod
    def pose(share: float) -> None:
        scene = bpy.context.scene
        moment = scene.frame_start + (scene.frame_end + 1 - scene.frame_start) * share
        scene.frame_set(math.floor(moment), subframe=moment % 1)


def linked_nodes(tree: Any) -> Iterator[Any]:
    for node in tree.nodes if tree else []:
        if not node.mute and any(output.is_linked for output in node.outputs):
            yield node
            yield from linked_nodes(getattr(node, "node_tree", None))


def add_dimmer(sky: Any) -> Any:
    """Gives the socket of a factor on the node's colour."""
    tree, targets = sky.id_data, [link.to_socket for link in sky.outputs[0].links]
    node = tree.nodes.new("ShaderNodeVectorMath")
    node.operation = "SCALE"
    tree.links.new(sky.outputs[0], node.inputs[0])
    for target in targets:
        tree.links.new(node.outputs[0], target)
    return next(socket for socket in node.inputs if socket.identifier == "Scale")


def free_sun(rigged: Any) -> Any:
    """A lamp of its own, which no parent, constraint, driver or animation turns."""
    if rigged:
        light = rigged.data.copy()
        light.animation_data_clear()
        rigged.animation_data_clear()
        rigged.hide_render = True
    else:
        light = bpy.data.lights.new("Sun", "SUN")
        light.energy = NEW_SUN_STRENGTH
    sun = bpy.data.objects.new("Sun", light)
    sun.rotation_mode = "QUATERNION"
    bpy.context.scene.collection.objects.link(sun)
    return sun


class SunnyDay:
    """The sun takes the path of a latitude and a date. Sky Textures follow it."""

    def __init__(self, options: Options, rendered_suns: list[str]) -> None:
        self.latitude, self.day_of_year = options.latitude, options.day_of_year()
        world = bpy.context.scene.world
        has_nodes = world and (bpy.app.version >= (5, 0) or world.use_nodes)
        nodes = list(dict.fromkeys(linked_nodes(world.node_tree))) if has_nodes else []
        self.skies = [node for node in nodes if node.type == "TEX_SKY"]
        self.dimmers = [add_dimmer(sky) for sky in self.skies if sky.sky_type in SKIES_WITHOUT_NIGHT]
        for sky in self.skies:
            sky.id_data.animation_data_clear()
            sky.texture_mapping.rotation = (0, 0, 0)
        if any(node.type == "TEX_ENVIRONMENT" for node in nodes):
            warn("the world's environment image shines all day and night: use a Sky Texture, or --animated")

        rigged = chosen_sun(options.sun, rendered_suns)
        if still := [other for other in rendered_suns if other != rigged.name]:
            warn(f"{rigged.name} is the sun that moves, and these shine all day and night: {listed(still)}")
        discs = [sky for sky in self.skies if sky.sky_type not in SKIES_WITHOUT_NIGHT and sky.sun_disc]
        if discs and not options.direct_sun:
            warn("the Sky Texture's sun disc is switched off, as only a sun lamp can be left out of the bake")
            for sky in discs:
                sky.sun_disc = False
        has_disc = bool(discs) and options.direct_sun
        if has_disc and rigged:
            warn(f"both {rigged.name} and the Sky Texture's sun disc shine: switch the disc off if one sun is meant")
        elif not has_disc and not rigged:
            warn(f"the scene has no sun lamp that renders, so one of strength {NEW_SUN_STRENGTH} is added")
        self.sun = free_sun(rigged) if rigged or not has_disc else None
        self.noon_strength = self.sun.data.energy if self.sun else 0
        self.noon_colour = tuple(self.sun.data.color) if self.sun else ()

    def pose(self, share: float) -> None:
        towards = Vector(solar.towards_sun(share, self.latitude, self.day_of_year))
        if self.sun:
            self.sun.rotation_quaternion = towards.to_track_quat("Z", "Y")
            self.sun.data.energy = self.noon_strength * min(1.0, max(0.0, FADE_STEEPNESS * towards.z))
            self.sun.data.color = [own * air for own, air in zip(self.noon_colour, solar.tint(towards.z))]
        for sky in self.skies:
            if sky.sky_type in SKIES_WITHOUT_NIGHT:
                sky.sun_direction = Vector((towards.x, towards.y, max(towards.z, 0))).normalized()
            else:
                sky.sun_elevation = math.asin(max(-1.0, min(1.0, towards.z)))
                sky.sun_rotation = math.atan2(towards.x, towards.y) % (2 * math.pi)
        for dimmer in self.dimmers:
            dimmer.default_value = min(1.0, max(0.0, 1 + FADE_STEEPNESS * towards.z))


def sun_table(day: AnimatedDay | SunnyDay) -> str:
    """sun.csv, in the axes of scene.obj. A white matte surface reflects a sun lamp's strength over pi."""
    lines = ["time,x,y,z,r,g,b,degrees"]
    sun: Any = day.sun
    for minute in range(0, 24 * 60, TRACK_MINUTES):
        day.pose(minute / (24 * 60))
        bpy.context.view_layer.update()
        x, y, z = sun.matrix_world.col[2].xyz.normalized()
        light = sun.data
        strength = 0 if sun.hide_render else light.energy * 2**getattr(light, "exposure", 0) / math.pi
        colour = light.color * strength
        if getattr(light, "use_temperature", False):
            colour = Color([own * warmth for own, warmth in zip(colour, light.temperature_color)])
        values = (x, z, -y, *(max(value, 0) for value in colour.from_scene_linear_to_rec709_linear()),
                  math.degrees(light.angle))
        lines.append(f"{minute // 60:02}:{minute % 60:02}," + ",".join(f"{value:.6g}" for value in values))
    return "".join(line + "\n" for line in lines)
