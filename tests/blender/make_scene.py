import os

import bpy

bpy.data.objects.remove(bpy.data.objects["Light"])
bpy.ops.mesh.primitive_plane_add(size=10, location=(0, 0, -1))
bpy.ops.mesh.primitive_uv_sphere_add(location=(30, 0, 0))
bpy.ops.wm.save_as_mainfile(filepath=os.path.abspath("level.blend"))
