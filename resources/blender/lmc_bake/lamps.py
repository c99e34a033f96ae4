"""Switches the scene's sources of light, while its surfaces stay as they are."""
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import bpy

from .messages import BakeError, listed
from .options import items_in

STRENGTHS = {"EMISSION": "Strength", "BSDF_PRINCIPLED": "Emission Strength", "PRINCIPLED_VOLUME": "Emission Strength"}
COLOURS = ("Emission Color", "Emission", "Color")


@dataclass
class Lighting:
    off: list[Any]
    """The objects that do not shine."""
    world: bool = True


def glowing_sockets(tree: Any) -> Iterator[Any]:
    for node in tree.nodes if tree else []:
        yield from glowing_sockets(getattr(node, "node_tree", None))
        if node.type in STRENGTHS:
            strength = node.inputs[STRENGTHS[node.type]]
            colour = next(node.inputs[name] for name in COLOURS if name in node.inputs)
            if (strength.is_linked or strength.default_value) and (colour.is_linked or any(colour.default_value[:3])):
                yield strength


def glows(material: Any) -> bool:
    return bool(material) and next(glowing_sockets(material.node_tree), None) is not None


def darken(tree: Any) -> None:
    """The tree must be a copy. Its groups become copies too."""
    tree.animation_data_clear()
    for node in tree.nodes:
        if getattr(node, "node_tree", None):
            node.node_tree = node.node_tree.copy()
            darken(node.node_tree)
    for socket in list(glowing_sockets(tree)):
        for link in socket.links:
            tree.links.remove(link)
        socket.default_value = 0


def shines(item: Any) -> bool:
    return bool(item.type == "LIGHT") or any(glows(slot.material) for slot in item.material_slots)


def members_of(collection: Any) -> set[Any]:
    members = set(collection.all_objects)
    for item in collection.all_objects:
        if item.instance_type == "COLLECTION" and item.instance_collection:
            members |= members_of(item.instance_collection)
    return members


def collection_named(name: str) -> Any:
    if name not in bpy.data.collections:
        raise BakeError(f"there is no collection named {name}; the collections are: "
                        f"{listed(bpy.data.collections.keys())}")
    return bpy.data.collections[name]


def lamps_named(names: str) -> dict[str, set[Any]]:
    """The objects that shine in each collection, by a name that suits a folder on any system."""
    lamps: dict[str, set[Any]] = {}
    for name in dict.fromkeys(items_in(names)):
        sources = set(filter(shines, members_of(collection_named(name))))
        folder = re.sub(r'[\\/:*?"<>|]|^\.|[. ]$', "_", name)
        if not sources:
            raise BakeError(f"the collection {name} has no lamp and no material that emits light")
        for other, others in lamps.items():
            if sources & others or other.lower() == folder.lower():
                raise BakeError(f"the lamps {other} and {name} share an object or a folder's name")
        lamps[folder] = sources
    return lamps


def keep_only_bounces(lamp: Any) -> None:
    """Cycles samples a lamp at a depth of 1 for the baked surface itself, and deeper for the surfaces that it sees."""
    light = lamp.data
    # A path that found the lamp by chance would be one deeper.
    light.cycles.use_multiple_importance_sampling = False
    if not light.node_tree or bpy.app.version < (5, 1):
        light.use_nodes = True
    tree = light.node_tree
    tree.nodes.clear()
    path, is_bounce, emission, output = map(tree.nodes.new, ("ShaderNodeLightPath", "ShaderNodeMath",
                                                             "ShaderNodeEmission", "ShaderNodeOutputLight"))
    is_bounce.operation, is_bounce.inputs[1].default_value = "GREATER_THAN", 1.5
    tree.links.new(path.outputs["Ray Depth"], is_bounce.inputs[0])
    tree.links.new(is_bounce.outputs[0], emission.inputs["Strength"])
    tree.links.new(emission.outputs[0], output.inputs[0])


@contextmanager
def switched_off(lighting: Lighting) -> Iterator[None]:
    """Dark data takes the place of the objects' own, so that no animation switches them on again."""
    scene = bpy.context.scene
    undo: list[tuple[Any, str, Any]] = []
    dark: dict[Any, Any] = {}

    def swap(owner: Any, name: str, value: Any) -> None:
        undo.append((owner, name, getattr(owner, name)))
        setattr(owner, name, value)

    for item in lighting.off:
        if item.type == "LIGHT":
            light = dark[item] = bpy.data.lights.new("Off", item.data.type)
            light.energy = 0
            swap(item, "data", light)
        for slot in item.material_slots:
            if glows(material := slot.material):
                if material not in dark:
                    dark[material] = material.copy()
                    darken(dark[material].node_tree)
                swap(slot, "link", "OBJECT")
                swap(slot, "material", dark[material])
    if not lighting.world:
        night = dark[scene] = bpy.data.worlds.new("Off")
        night.color = (0, 0, 0)
        if night.node_tree:
            night.node_tree.nodes.clear()
        swap(scene, "world", night)
    try:
        yield
    finally:
        for owner, name, value in reversed(undo):
            setattr(owner, name, value)
        bpy.data.batch_remove(list(dark.values()))
