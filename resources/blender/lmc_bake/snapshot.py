"""The scene as a render sees it.

The viewport's scene has other objects hidden and other modifiers on. Python gets the render's only within a render
engine, so one stands in for a moment.
"""
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import bpy
import numpy as np

from . import fingerprint
from .messages import BakeError, listed
from .options import Options
from .surface import Array, Surface, normalised, ranges

RENDERED_TYPES = ("MESH", "LIGHT", "CURVES", "POINTCLOUD", "VOLUME")
OWN_MARK = "lmc_receiver"
"""A custom property of the objects that the bake adds."""


@dataclass
class Snapshot:
    surfaces: list[Surface] = field(default_factory=list)
    suns: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    fingerprint: str = ""


def values_of(items: Any, name: str, width: int, kind: Any = np.float32) -> Array:
    values = np.empty(len(items) * width, kind)
    items.foreach_get(name, values)
    return values.reshape(-1, width) if width > 1 else values


def corner_normals(mesh: Any) -> Array:
    if bpy.app.version >= (4, 1):
        return values_of(mesh.corner_normals, "vector", 3)
    mesh.calc_normals_split()
    return values_of(mesh.loops, "normal", 3)


def corner_uvs(mesh: Any, name: str) -> Array | None:
    for layer in mesh.uv_layers:
        if layer.name.lower() == name.lower():
            return values_of(layer.uv, "vector", 2) if bpy.app.version >= (3, 5) else values_of(layer.data, "uv", 2)
    return None


def surface_of(name: str, mesh: Any, world: Array, uv_map: str) -> Surface:
    starts, sizes = (values_of(mesh.polygons, key, 1, np.int32) for key in ("loop_start", "loop_total"))
    mesh.calc_loop_triangles()
    triangles = values_of(mesh.loop_triangles, "loops", 3, np.int32)
    loops = ranges(starts, sizes)
    if np.linalg.det(world[:3, :3]) < 0:
        # A mirror turns the faces over.
        loops, triangles = np.repeat(2 * starts + sizes - 1, sizes) - loops, triangles[:, ::-1]
    points = values_of(mesh.vertices, "co", 3)[values_of(mesh.loops, "vertex_index", 1, np.int32)[loops]]
    uvs = corner_uvs(mesh, uv_map)
    return Surface(name, points @ world[:3, :3].T + world[:3, 3],
                   normalised(corner_normals(mesh)[loops] @ np.linalg.pinv(world[:3, :3])),
                   None if uvs is None else uvs[loops].astype(float), sizes, np.argsort(loops)[triangles])


def missing_images() -> list[str]:
    return [image.name for image in bpy.data.images if image.users and image.source == "FILE" and not image.packed_file
            and not Path(bpy.path.abspath(image.filepath, library=image.library)).is_file()]


def read_scene(depsgraph: Any, options: Options) -> Snapshot:
    snapshot = Snapshot()
    meshes: list[str] = []
    unseen: list[str] = []
    linked: list[str] = []
    prints = fingerprint.ScenePrint(depsgraph.scene_eval)
    for instance in depsgraph.object_instances:
        item = instance.object
        if not instance.show_self or item.get(OWN_MARK) or item.type not in RENDERED_TYPES:
            continue
        owner = instance.parent if instance.is_instance else item
        world = np.array(instance.matrix_world)
        prints.add_object(item, world)
        if item.type == "LIGHT" and item.data.type == "SUN":
            snapshot.suns.append(item.name)
        if getattr(getattr(item, "light_linking", None), "receiver_collection", None):
            linked.append(item.name)
        # Curves and texts come once more, as instances of meshes.
        if item.type != "MESH" or not item.data.polygons:
            continue
        surface = surface_of(owner.name, item.to_mesh(), world, options.uv_map)
        item.to_mesh_clear()
        prints.add_surface(surface, values_of(item.data.polygons, "material_index", 1, np.int32))
        meshes.append(owner.name)
        if not options.objects and not (item.visible_camera and owner.visible_camera):
            unseen.append(owner.name)
        elif not options.objects or owner.name in options.objects:
            snapshot.surfaces.append(surface)

    for name in options.objects or []:
        if name not in meshes:
            raise BakeError(f"{name} has no faces that render" if name in bpy.data.objects else
                            f"there is no mesh named {name}; the meshes are: {listed(meshes)}")
    if not snapshot.surfaces:
        raise BakeError("the scene has no mesh to bake")
    snapshot.surfaces.sort(key=lambda surface: surface.name)
    snapshot.fingerprint = prints.text()
    for names, text in ((unseen, "these get no lightmap, as no camera sees them"),
                        (linked, "light linking is not obeyed for the direct light of"),
                        (missing_images(), "these images are missing, and reflect pink light")):
        if names:
            snapshot.warnings.append(f"{text}: {listed(names)}")
    if bpy.app.autoexec_fail:
        snapshot.warnings.append("the file's scripts and drivers were not run: start Blender with -y if you trust it")
    return snapshot


def take_snapshot(options: Options) -> Snapshot:
    results: list[Snapshot | Exception] = []

    class Reader(bpy.types.RenderEngine):  # type: ignore[misc]
        bl_idname = bl_label = "LMC_SNAPSHOT"
        bl_use_shading_nodes_custom = False

        def render(self, depsgraph: Any) -> None:
            try:
                results.append(read_scene(depsgraph, options))
            except Exception as error:
                results.append(error)

    render = bpy.context.scene.render
    bpy.utils.register_class(Reader)
    render.engine = Reader.bl_idname
    bpy.ops.render.render()
    render.engine = "CYCLES"
    bpy.utils.unregister_class(Reader)
    if not results:
        raise BakeError("Blender did not evaluate the scene")
    if isinstance(results[0], Exception):
        raise results[0]
    return results[0]
