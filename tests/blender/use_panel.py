"""Run in Blender with the add-on enabled: bakes the selected cube through its operators."""
import sys
import time

import bpy

panel = sys.modules["lmc_bake.panel"]


def bake():
    assert bpy.ops.lmc.bake_day() == {"FINISHED"} and not bpy.ops.lmc.bake_day.poll()
    while panel.follow_job():
        time.sleep(0.1)
    print("Status:", panel.job.status)


settings = bpy.context.scene.lmc_bake
settings.output, settings.size, settings.frames, settings.samples, settings.selected = "//panel", 32, 2, 4, True
for item in bpy.context.view_layer.objects:
    item.select_set(item.name == "Cube")
before = len(bpy.data.objects), bpy.data.filepath
bake()
assert (len(bpy.data.objects), bpy.data.filepath) == before
settings.sun = "Cube"
bake()
bpy.ops.lmc.bake_day()
bpy.ops.lmc.stop_bake()
print("Status:", panel.job.status)
