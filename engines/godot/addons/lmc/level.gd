@tool
class_name LmcLevel
extends Resource
## What [LmcLightmaps] plays. Bake a Day makes it. For files from elsewhere, fill in [member atlases] alone.

## In the order of the lightmap's slices.
@export var atlases: Array[LmcAtlas]:
	set(value):
		for atlas in atlases:
			if atlas and atlas.changed.is_connected(emit_changed):
				atlas.changed.disconnect(emit_changed)
		atlases = value
		for atlas in atlases:
			if atlas and not atlas.changed.is_connected(emit_changed):
				atlas.changed.connect(emit_changed)
		emit_changed()

## Where each mesh lies in the atlases, and where the probes are. If empty, the [LightmapGI]'s own data tells.
@export_storage var layout: Dictionary

## The sun at even steps from 00:00. A file has no track if the direct sun is baked in, but moving objects need one.
@export_storage var day_suns: Array[PackedFloat32Array]
@export_storage var state_suns: Dictionary[String, PackedFloat32Array]
