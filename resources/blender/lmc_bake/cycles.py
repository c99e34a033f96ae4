"""Has Cycles measure the light on the surfaces.

The scene's objects stay as they are, and cast the shadows and the bounces. The light is baked on a white copy that lies
a hair above them and that no ray meets. So the receiving material does not matter, and an atlas is a single bake.
"""
from typing import Any

import bpy
import numpy as np
from mathutils import Color

from .lamps import Lighting, switched_off
from .layout import Layout
from .lifting import lifted_triangles
from .messages import BakeError, warn
from .options import Options
from .snapshot import OWN_MARK
from .surface import Array, Surface


def assign(item: Any, **values: Any) -> None:
    """Skips what this version of Blender does not have."""
    for name, value in values.items():
        if hasattr(item, name):
            setattr(item, name, value)


def add_object(name: str, data: Any) -> Any:
    item = bpy.data.objects.new(name, data)
    item[OWN_MARK] = True
    bpy.context.scene.collection.objects.link(item)
    return item


def prepare_scene(options: Options) -> None:
    """Undoes the settings left in the file that would change the light, or write files."""
    scene, layer = bpy.context.scene, bpy.context.view_layer
    if not hasattr(scene, "cycles"):
        raise BakeError("Cycles is switched off in Blender's add-ons")
    import _cycles
    if bpy.context.mode != "OBJECT":
        bpy.ops.object.mode_set(mode="OBJECT")
    denoise = options.denoise and _cycles.with_openimagedenoise
    if options.denoise and not denoise:
        print("Not denoising, as this Blender was built without OpenImageDenoise", flush=True)
    if denoise:
        assign(scene.cycles, denoiser="OPENIMAGEDENOISE", denoising_input_passes="RGB_ALBEDO_NORMAL")
    # The same paths in every frame keep the noise still, and still noise costs almost nothing to store.
    assign(scene.cycles, samples=options.samples, use_animated_seed=False, use_adaptive_sampling=False, time_limit=0,
           use_denoising=denoise, film_exposure=1, sample_clamp_direct=0, use_fast_gi=False, use_layer_samples="IGNORE")
    # Cycles asks the scene, not the operator, what is baked into, and denoises only for images.
    scene.render.bake.target = "IMAGE_TEXTURES"
    assign(layer.cycles, use_denoising=denoise)
    assign(layer, material_override=None, world_override=None, use_sky=True, use_solid=True)
    for other in scene.view_layers:
        other.use = other == layer
    assign(scene.render, use_compositing=False, use_sequencer=False, use_freestyle=False, use_multiview=False,
           use_border=False, use_motion_blur=False, use_render_cache=False, resolution_x=16, resolution_y=16,
           resolution_percentage=100)
    scene.camera = scene.camera or add_object("Camera", bpy.data.cameras.new("Camera"))


def white_material(target: Any) -> Any:
    material = bpy.data.materials.new("Receiver")
    if bpy.app.version < (5, 0):
        material.use_nodes = True
    tree = material.node_tree
    tree.nodes.clear()
    diffuse, output, image = map(tree.nodes.new, ("ShaderNodeBsdfDiffuse", "ShaderNodeOutputMaterial",
                                                  "ShaderNodeTexImage"))
    diffuse.inputs[0].default_value = (1, 1, 1, 1)
    tree.links.new(diffuse.outputs[0], output.inputs[0])
    # Cycles bakes into the active image node, which from Blender 5 on must be selected too.
    image.image, image.select, tree.nodes.active = target, True, image
    return material


def mesh_of(corners: Array) -> Any:
    """Separate triangles. A row has a corner's point, normal and UV."""
    mesh = bpy.data.meshes.new("Receiver")
    mesh.from_pydata(corners[:, :3].tolist(), [], np.arange(len(corners)).reshape(-1, 3).tolist())
    mesh.polygons.foreach_set("use_smooth", np.ones(len(mesh.polygons), bool))
    assign(mesh, use_auto_smooth=True)
    mesh.normals_split_custom_set(corners[:, 3:6].tolist())
    layer, uvs = mesh.uv_layers.new(), corners[:, 6:].astype(np.float32).ravel()
    if bpy.app.version >= (3, 5):
        layer.uv.foreach_set("vector", uvs)
    else:
        layer.data.foreach_set("uv", uvs)
    return mesh


class Baker:
    def __init__(self, size: int) -> None:
        self.size = size
        # As data, the image gets the scene's linear values with no conversion.
        self.target = bpy.data.images.new("Lightmap", size, size, alpha=True, float_buffer=True, is_data=True)
        self.material = white_material(self.target)
        self.receiver = add_object("Receiver", bpy.data.meshes.new("Receiver"))
        assign(self.receiver, visible_diffuse=False, visible_glossy=False, visible_transmission=False,
               visible_volume_scatter=False, visible_shadow=False)
        self.meshes: list[Any] = []
        self.to_rec709 = np.array([Color(primary).from_scene_linear_to_rec709_linear() for primary in np.eye(3)])

    def set_surfaces(self, surfaces: list[Surface], layout: Layout) -> None:
        pairs = list(zip(surfaces, layout.placements))
        rest = [np.hstack([surface.normals, placement.uvs])[surface.triangles] for surface, placement in pairs]
        triangles = np.dstack([lifted_triangles(surfaces), np.concatenate(rest)])
        atlases = np.concatenate([placement.atlases[surface.triangles[:, 0]] for surface, placement in pairs])
        self.set_triangles([triangles[atlases == atlas] for atlas in range(layout.atlases)])

    def set_triangles(self, atlases: list[Array]) -> None:
        outdated = self.meshes
        self.meshes = [mesh_of(triangles.reshape(-1, 8)) for triangles in atlases]
        for mesh in self.meshes:
            mesh.materials.append(self.material)
        self.receiver.data = self.meshes[0]
        bpy.data.batch_remove(outdated)

    def bake(self, atlas: int, lighting: Lighting, denoise: bool = True) -> Array:
        """RGBA in linear Rec. 709, top row first. Alpha is coverage."""
        self.receiver.data = self.meshes[atlas]
        settings = bpy.context.scene.cycles
        denoises = settings.use_denoising
        settings.use_denoising = denoises and denoise
        with switched_off(lighting):
            light = self.expose()
        settings.use_denoising = denoises
        return light

    def expose(self) -> Array:
        values = np.zeros(4 * self.size**2, np.float32)
        self.target.pixels.foreach_set(values)
        bpy.context.view_layer.update()
        with bpy.context.temp_override(active_object=self.receiver, object=self.receiver,
                                       selected_objects=[self.receiver]):
            # What is not given here is taken from the scene's bake settings.
            outcome = bpy.ops.object.bake(type="COMBINED", pass_filter={"DIRECT", "INDIRECT", "DIFFUSE"}, margin=0,
                                          use_clear=False, use_selected_to_active=False, use_cage=False,
                                          target="IMAGE_TEXTURES", save_mode="INTERNAL", use_split_materials=False)
        self.target.pixels.foreach_get(values)
        light = values.reshape(self.size, self.size, 4)[::-1]
        if outcome != {"FINISHED"} or not light[..., 3].any():
            raise BakeError("Cycles baked no texel: see its messages above, or raise --size")
        if not np.all(np.isfinite(light)):
            warn("Cycles gave values that are not finite, which are now 0")
            light[~np.isfinite(light)] = 0
        if not np.allclose(self.to_rec709, np.eye(3), atol=1e-3):
            light[..., :3] = light[..., :3] @ self.to_rec709
        light[..., 3] = light[..., 3] > 0
        return light
