@tool
extends EditorImportPlugin
## A damaged file is imported too: its scene then still opens, and the node names the fault.


func _get_importer_name() -> String:
	return "lmc.atlas"


func _get_visible_name() -> String:
	return "LMC Atlas"


func _get_recognized_extensions() -> PackedStringArray:
	return ["lmc"]


func _get_save_extension() -> String:
	return "res"


func _get_resource_type() -> String:
	return "Resource"


func _get_import_options(_path: String, _preset: int) -> Array[Dictionary]:
	return []


func _import(
	source: String, save_path: String, _options: Dictionary, _variants: Array[String], _generated: Array[String]
) -> Error:
	var atlas := LmcAtlas.new()
	atlas.bytes = FileAccess.get_file_as_bytes(source)
	if FileAccess.get_open_error() != OK:
		return FileAccess.get_open_error()
	return ResourceSaver.save(atlas, save_path + ".res")
