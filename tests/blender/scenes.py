"""Run in Blender: saves a .blend for each scene below, into the current folder.

Each starts as a cube of side 2 on a floor of side 10, under a sun of strength 3 and a sky of 0.05.
"""
import math
import os

import bpy

SCENES = []


def scene_named(function):
    SCENES.append(function)
    return function


def linked(name, data=None, collection=None):
    item = bpy.data.objects.new(name, data)
    (collection or bpy.context.scene.collection).objects.link(item)
    return item


def surface(shader, colour=(1, 1, 1, 1)):
    material = bpy.data.materials.new(shader)
    material.use_nodes = True
    node = material.node_tree.nodes.new(shader)
    node.inputs[0].default_value = colour
    material.node_tree.links.new(node.outputs[0], material.node_tree.nodes["Material Output"].inputs[0])
    return material


def sky(scene, kind):
    tree = scene.world.node_tree
    node = tree.nodes.new("ShaderNodeTexSky")
    node.sky_type = kind
    tree.links.new(node.outputs[0], tree.nodes["Background"].inputs[0])


@scene_named
def plain(scene, sun, floor, cube):
    linked("Unrendered", cube.data).hide_render = True


@scene_named
def mirrored(scene, sun, floor, cube):
    cube.scale = (-1, 1, 1)
    floor.parent = linked("Mirror")
    floor.parent.scale = (1, -1, 1)


@scene_named
def hidden(scene, sun, floor, cube):
    floor.hide_viewport = cube.hide_select = True
    cube.hide_set(True)
    cube.users_collection[0].hide_viewport = True
    cube.modifiers.new("Only in the viewport", "ARRAY").show_render = False
    scene.camera = None


@scene_named
def instanced(scene, sun, floor, cube):
    prefab = bpy.data.collections.new("Prefab")
    cube.users_collection[0].objects.unlink(cube)
    prefab.objects.link(cube)
    cube.name, cube.location.x = "Original", 7
    holder = linked("Cube")
    holder.instance_type, holder.instance_collection, holder.location.x = "COLLECTION", prefab, -7


@scene_named
def own_uvs(scene, sun, floor, cube):
    for item in (floor, cube):
        item.data.uv_layers.new(name="Lightmap")


@scene_named
def folded_uvs(scene, sun, floor, cube):
    for number, corner in enumerate(cube.data.uv_layers.new(name="Lightmap").data):
        corner.uv = ((0, 0), (1, 0), (1, 1), (0, 1))[number % 4]


@scene_named
def shared_uvs(scene, sun, floor, cube):
    for item, start in ((floor, 0), (cube, 0.5)):
        for corner in item.data.uv_layers.new(name="Lightmap").data:
            corner.uv.x = start + 0.45 * corner.uv.x


@scene_named
def left_settings(scene, sun, floor, cube):
    bake = scene.render.bake
    bake.use_selected_to_active = bake.use_cage = True
    bake.target, bake.use_pass_direct, bake.margin = "VERTEX_COLORS", False, 50
    scene.cycles.film_exposure, scene.cycles.sample_clamp_direct = 3, 0.1
    scene.view_layers[0].material_override = surface("ShaderNodeBsdfGlossy")
    scene.view_layers.new("Second")
    if bpy.app.version >= (5, 0):
        scene.render.image_settings.media_type = "VIDEO"
    scene.render.image_settings.file_format = "FFMPEG"
    bpy.context.view_layer.objects.active = cube
    bpy.ops.object.mode_set(mode="EDIT")


@scene_named
def rigged(scene, sun, floor, cube):
    sun.parent = linked("Rig")
    sun.parent.rotation_euler = sun.delta_rotation_euler = (math.radians(90), 0, 0)
    sun.constraints.new("TRACK_TO").target = cube
    sun.data.keyframe_insert("energy", frame=1)


@scene_named
def materials(scene, sun, floor, cube):
    floor.data.materials.append(surface("ShaderNodeBsdfGlossy", (0.5, 0.5, 0.5, 1)))
    cube.data.materials[0] = surface("ShaderNodeBsdfDiffuse", (0, 0, 0, 1))


@scene_named
def managed(scene, sun, floor, cube):
    sun.data.color = (1, 0.6, 0.3)
    scene.view_settings.exposure = 2
    output = scene.render.image_settings
    output.file_format, output.color_management = "OPEN_EXR", "OVERRIDE"
    output.linear_colorspace_settings.name = "ACEScg" if bpy.app.version >= (4, 0) else "Linear ACEScg"


@scene_named
def red_wall(scene, sun, floor, cube):
    cube.data.materials[0] = surface("ShaderNodeBsdfDiffuse", (1, 0, 0, 1))


@scene_named
def nishita(scene, sun, floor, cube):
    sky(scene, "SINGLE_SCATTERING" if bpy.app.version >= (5, 0) else "NISHITA")
    bpy.data.objects.remove(sun)


@scene_named
def hosek(scene, sun, floor, cube):
    sky(scene, "HOSEK_WILKIE")


@scene_named
def moving(scene, sun, floor, cube):
    scene.frame_start, scene.frame_end = 1, 2
    for frame, x in ((1, 0), (2, 3)):
        cube.location = (x, 0, 0.5)
        cube.keyframe_insert("location", frame=frame)


def collection_named(scene, name):
    collection = bpy.data.collections.new(name)
    scene.collection.children.link(collection)
    return collection


@scene_named
def furnished(scene, sun, floor, cube):
    """A point lamp east of the cube, two glowing balls of one material west and south of it, and two probes."""
    bulb = linked("Bulb", bpy.data.lights.new("Bulb", "POINT"), collection_named(scene, "Porch"))
    bulb.location, bulb.data.energy, bulb.data.shadow_soft_size = (3, 0, 0), 40, 0
    bulb.data.keyframe_insert("energy", frame=1)
    glow = surface("ShaderNodeEmission", (8, 0, 0, 1))
    for name, place in (("Neon", (-3, 0, 0)), ("Embers", (0, -4, 0))):
        bpy.ops.mesh.primitive_ico_sphere_add(subdivisions=1, radius=0.5, location=place)
        ball = bpy.context.object
        ball.data.materials.append(glow)
        ball.users_collection[0].objects.unlink(ball)
        collection_named(scene, name).objects.link(ball)
    spots = collection_named(scene, "Spots")
    linked("A high", collection=spots).location = (0, 100, 100)
    linked("B under the bulb", collection=spots).location = (3, 0, -0.5)


@scene_named
def crowded(scene, sun, floor, cube):
    for number in range(100):
        crate = linked("Crate", cube.data)
        crate.location, crate.scale = (number % 10 - 4.5, number // 10 / 2 + 6, 0), (0.2, 0.2, 0.2)


@scene_named
def curved(scene, sun, floor, cube):
    bpy.ops.mesh.primitive_monkey_add(location=(9, 0, 0))
    bpy.ops.object.shade_smooth()
    steps = range(49)
    ramp = bpy.data.meshes.new("Ramp")
    ramp.from_pydata([(20 + r * math.cos(i / 4), r * math.sin(i / 4), i / 20) for i in steps for r in (1, 3)], [],
                     [(2 * i, 2 * i + 1, 2 * i + 3, 2 * i + 2) for i in steps[:-1]])
    linked("Ramp", ramp)
    linked("Sign", bpy.data.curves.new("Sign", "FONT")).location.x = -12
    bpy.data.curves["Sign"].body = "Inn"


for make in SCENES:
    bpy.ops.wm.read_factory_settings()
    bpy.data.objects.remove(bpy.data.objects["Light"])
    bpy.ops.mesh.primitive_plane_add(size=10, location=(0, 0, -1))
    lamp = linked("Sun", bpy.data.lights.new("Sun", "SUN"))
    lamp.data.energy = 3
    make(bpy.context.scene, lamp, bpy.data.objects["Plane"], bpy.data.objects["Cube"])
    bpy.ops.wm.save_as_mainfile(filepath=os.path.abspath(make.__name__ + ".blend"))
