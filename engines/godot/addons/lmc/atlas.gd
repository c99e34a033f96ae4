@tool
class_name LmcAtlas
extends Resource
## An imported .lmc file: all the light of one atlas.

@export_storage var bytes: PackedByteArray:
	set(value):
		bytes = value
		emit_changed()
