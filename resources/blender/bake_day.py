"""Bake a day of lightmaps with Cycles into a folder that LMC Studio opens.

    blender -b FILE.blend -P bake_day.py -- --output FOLDER [--objects NAME...] [--size N] [--frames N]

The .blend file is not changed.
"""
import argparse
import math
import os
import sys
from pathlib import Path
from typing import Any

import bpy
from mathutils import Vector

UV_NAME = "Lightmap"


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="blender -b FILE.blend -P bake_day.py --", description=__doc__)
    parser.add_argument("--output", type=Path, required=True, help="the folder to write")
    parser.add_argument("--objects", nargs="+", metavar="NAME", help="the meshes to bake (default: all that render)")
    parser.add_argument("--size", type=int, default=256, help="the side of the atlas, in texels")
    parser.add_argument("--frames", type=int, default=48, help="how many times of day to bake")
    parser.add_argument("--samples", type=int, default=128, help="paths for each texel")
    parser.add_argument("--sun", metavar="NAME", help="the sun lamp to move (default: the first, or a new one)")
    parser.add_argument("--animated", action="store_true",
                        help="take the scene's own animation as the day, instead of moving the sun")
    arguments = parser.parse_args(sys.argv[sys.argv.index("--") + 1:] if "--" in sys.argv else [])
    if min(arguments.size, arguments.frames, arguments.samples) < 1:
        parser.error("--size, --frames and --samples must be at least 1")
    return arguments


def select_meshes(names: list[str] | None) -> list[Any]:
    meshes = {item.name: item for item in bpy.context.view_layer.objects if item.type == "MESH"}
    for name in names or []:
        if name not in meshes:
            raise ValueError(f"there is no mesh named {name}; the meshes are: {', '.join(meshes)}")
    chosen = [meshes[name] for name in names] if names else [item for item in meshes.values() if not item.hide_render]
    if not chosen:
        raise ValueError("the scene has no mesh to bake")
    for item in bpy.context.view_layer.objects:
        item.hide_set(False)
        item.select_set(item in chosen)
    bpy.context.view_layer.objects.active = chosen[0]
    # Instances need texels of their own, and so do the faces that modifiers add.
    bpy.ops.object.make_single_user(object=True, obdata=True)
    bpy.ops.object.convert(target="MESH")
    return chosen


def unwrap(meshes: list[Any], size: int) -> None:
    """Keep the UV maps named Lightmap if all the meshes have one; otherwise lay out a shared atlas."""
    laid_out = all(UV_NAME in item.data.uv_layers for item in meshes)
    for item in meshes:
        layers = item.data.uv_layers
        layers.active = layers.get(UV_NAME) or layers.new(name=UV_NAME)
    if laid_out:
        return
    # Texel density follows the mesh's own size, so scaled objects must carry their scale.
    bpy.ops.object.transform_apply(location=False, rotation=False, scale=True)
    bpy.ops.object.mode_set(mode="EDIT")
    bpy.ops.mesh.select_all(action="SELECT")
    bpy.ops.uv.smart_project(island_margin=min(0.2, 4 / size))
    bpy.ops.object.mode_set(mode="OBJECT")


def make_target(meshes: list[Any], size: int) -> Any:
    """Cycles bakes into the active image node of each material."""
    image = bpy.data.images.new("Lightmap", size, size, alpha=True, float_buffer=True)
    for item in meshes:
        if not item.material_slots:
            item.data.materials.append(None)
        for slot in item.material_slots:
            slot.material = slot.material or bpy.data.materials.new("Plain")
            slot.material.use_nodes = True
            nodes = slot.material.node_tree.nodes
            nodes.active = nodes.new("ShaderNodeTexImage")
            nodes.active.image = image
    return image


def find_sun(name: str | None) -> Any:
    suns = [item for item in bpy.context.scene.objects if item.type == "LIGHT" and item.data.type == "SUN"]
    if name and name not in [sun.name for sun in suns]:
        raise ValueError(f"there is no sun lamp named {name}")
    if suns:
        return next(sun for sun in suns if sun.name == name or not name)
    sun = bpy.data.objects.new("Sun", bpy.data.lights.new("Sun", "SUN"))
    sun.data.energy = 3
    bpy.context.scene.collection.objects.link(sun)
    return sun


def move_sun(sun: Any, noon_energy: float, day_share: float) -> None:
    """It rises along +X at 06:00, and stands 50 degrees high towards -Y at noon."""
    angle = 2 * math.pi * (day_share - 0.25)
    towards_sun = Vector((math.cos(angle), -0.64 * math.sin(angle), 0.77 * math.sin(angle)))
    sun.animation_data_clear()
    sun.rotation_mode = "QUATERNION"
    sun.rotation_quaternion = towards_sun.to_track_quat("Z", "Y")
    sun.data.energy = noon_energy * min(1.0, max(0.0, 5 * towards_sun.z))


def write_mesh(meshes: list[Any], path: Path) -> None:
    """OBJ with y up, and with the atlas's UVs, which Blender's exporters would not pick."""
    lines: list[str] = []
    first_vertex = first_uv = 1
    for item in meshes:
        for vertex in item.data.vertices:
            x, y, z = item.matrix_world @ vertex.co
            lines.append(f"v {x:.6f} {z:.6f} {-y:.6f}")
        lines += [f"vt {corner.uv.x:.6f} {corner.uv.y:.6f}" for corner in item.data.uv_layers[UV_NAME].data]
        for face in item.data.polygons:
            corners = zip(face.vertices, face.loop_indices)
            lines.append("f " + " ".join(f"{first_vertex + vertex}/{first_uv + uv}" for vertex, uv in corners))
        first_vertex += len(item.data.vertices)
        first_uv += len(item.data.loops)
    temporary = path.with_name(".writing.obj")
    temporary.write_text("\n".join(lines) + "\n", encoding="utf-8")
    os.replace(temporary, path)


def bake(arguments: argparse.Namespace) -> None:
    scene = bpy.context.scene
    scene.render.engine = "CYCLES"
    scene.cycles.samples = arguments.samples
    # The same paths in every frame keep the noise still, and still noise costs almost nothing to store.
    scene.cycles.use_animated_seed = scene.cycles.use_adaptive_sampling = scene.cycles.use_denoising = False
    settings = scene.render.image_settings
    settings.file_format, settings.color_mode, settings.color_depth = "OPEN_EXR", "RGBA", "16"
    settings.exr_codec = "ZIP"

    if bpy.context.mode != "OBJECT":
        bpy.ops.object.mode_set(mode="OBJECT")
    meshes = select_meshes(arguments.objects)
    unwrap(meshes, arguments.size)
    image = make_target(meshes, arguments.size)
    sun = None if arguments.animated else find_sun(arguments.sun)
    noon_energy = sun.data.energy if sun else 0
    folder = arguments.output.resolve()
    folder.mkdir(parents=True, exist_ok=True)
    write_mesh(meshes, folder / "scene.obj")

    for frame in range(arguments.frames):
        if sun:
            move_sun(sun, noon_energy, frame / arguments.frames)
        else:
            moment = scene.frame_start + (scene.frame_end + 1 - scene.frame_start) * frame / arguments.frames
            scene.frame_set(math.floor(moment), subframe=moment % 1)
        bpy.ops.object.bake(type="DIFFUSE", pass_filter={"DIRECT", "INDIRECT"}, margin=1, use_clear=True)
        image.save_render(str(folder / ".writing.exr"), scene=scene)
        os.replace(folder / ".writing.exr", folder / f"irradiance.{frame:04}.exr")
        print(f"Baked frame {frame + 1} of {arguments.frames}", flush=True)


if __name__ == "__main__":
    try:
        bake(parse_arguments())
    except (ValueError, OSError, RuntimeError) as error:
        print(f"bake_day.py: {error}", file=sys.stderr)
        sys.exit(2)
