"""Tells whether a scene would still give the frames that an earlier run baked. A .blend's bytes differ at each save."""
import hashlib
import os
from typing import Any

import bpy

from .surface import Array, Surface

PLAIN_TYPES = {"BOOLEAN", "INT", "FLOAT", "ENUM"}


def of(values: Any) -> str:
    return hashlib.sha256(repr(values).encode()).hexdigest()


def of_array(values: Array) -> str:
    return hashlib.sha256(values.tobytes()).hexdigest()


def plain(value: Any) -> Any:
    if isinstance(value, set):
        return sorted(value)
    return [plain(part) for part in value] if hasattr(value, "__len__") and not isinstance(value, str) else value


def settings_of(item: Any, base: Any = bpy.types.ID) -> list[Any]:
    """Its numbers and choices, but for those that every `base` has, such as a node's place in the editor."""
    return [(entry.identifier, plain(getattr(item, entry.identifier))) for entry in item.bl_rna.properties
            if entry.type in PLAIN_TYPES and not entry.is_readonly and entry.identifier not in base.bl_rna.properties
            and not entry.identifier.startswith(("preview_", "denoiser"))]


def state_of_image(image: Any) -> Any:
    path = os.path.realpath(bpy.path.abspath(image.filepath, library=image.library))
    if image.packed_file:
        return hashlib.sha256(image.packed_file.data).hexdigest(), image.colorspace_settings.name
    return os.path.isfile(path) and (path, os.path.getmtime(path)), image.colorspace_settings.name


def state_of_nodes(tree: Any) -> list[Any]:
    if not tree:
        return []
    state: list[Any] = [(link.from_node.name, link.from_socket.identifier, link.to_node.name, link.to_socket.identifier,
                         link.is_muted) for link in tree.links]
    for node in sorted(tree.nodes, key=lambda node: str(node.name)):
        state += [node.bl_idname, node.mute, settings_of(node, bpy.types.Node),
                  state_of_nodes(getattr(node, "node_tree", None))]
        state += [plain(socket.default_value) for socket in (*node.inputs, *node.outputs)
                  if socket.type in ("VALUE", "INT", "BOOLEAN", "VECTOR", "RGBA")]
        if getattr(node, "image", None):
            state.append(state_of_image(node.image))
        if hasattr(node, "color_ramp"):
            state += [(stop.position, plain(stop.color)) for stop in node.color_ramp.elements]
        if hasattr(node, "mapping"):
            state += [plain(point.location) for curve in node.mapping.curves for point in curve.points]
    return state


class ScenePrint:
    def __init__(self, scene: Any) -> None:
        self.shaders: dict[Any, str] = {}
        self.parts = [of([bpy.app.version, settings_of(scene.cycles), self.shader(scene.world)])]

    def shader(self, owner: Any) -> str:
        """Of a material, a light or a world."""
        if owner not in self.shaders:
            self.shaders[owner] = of(owner and [settings_of(owner), state_of_nodes(owner.node_tree)])
        return self.shaders[owner]

    def add_object(self, item: Any, world: Array) -> None:
        shaders = [item.data] if item.type == "LIGHT" else [slot.material for slot in item.material_slots]
        seen_by = [getattr(item, "visible_" + ray) for ray in ("camera", "diffuse", "glossy", "transmission", "shadow")]
        self.parts.append(of([item.name, world.tolist(), seen_by, [self.shader(owner) for owner in shaders]]))

    def add_surface(self, surface: Surface, materials: Array) -> None:
        # Normals are summed on several threads, so their last bits vary.
        for values in (surface.points, surface.normals.round(2) + 0.0, surface.uvs, materials):
            if values is not None:
                self.parts.append(of_array(values))

    def text(self) -> str:
        return of(sorted(self.parts))
