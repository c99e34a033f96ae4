@tool
## Runs Godot's own lightmapper, which scripts cannot call. The editor's plug-in for it is found by its class, as its
## button's text depends on the editor's language.

const ProjectFiles := preload("project_files.gd")

## Godot's VRAM Uncompressed, which saves compressing a texture that is thrown away.
const _IMPORT_MODE := 3
## Of the images, and of the folder of all bakes: lmc names the atlases after the one or the other.
const NAME := "bakes"


static func is_available() -> bool:
	return _find_plugin() != null


## Bakes into an empty folder of the project. Null if the user cancelled, or if Godot has shown an error.
static func bake(gi: LightmapGI, folder: String) -> LightmapGIData:
	DirAccess.make_dir_recursive_absolute(folder)
	await ProjectFiles.make_known(folder)
	var data := LightmapGIData.new()
	data.take_over_path(folder.path_join(NAME + ".lmbake"))
	gi.light_data = data
	EditorInterface.inspect_object(gi)
	# The editor's progress dialog refuses to open from a deferred call.
	await gi.get_tree().process_frame
	if EditorInterface.get_inspector().get_edited_object() != gi:
		return null
	var settings := ConfigFile.new()
	settings.set_value("params", "compress/mode", _IMPORT_MODE)
	settings.save(folder.path_join(NAME + ".exr.import"))
	_find_plugin().call("_bake")
	gi.light_data = null
	return data if data.get_user_count() > 0 else null


static func _find_plugin() -> Node:
	var editor := EditorInterface.get_base_control().get_parent()
	for plugin in editor.find_children("*", "LightmapGIEditorPlugin", false, false):
		if plugin.has_method("_bake"):
			return plugin
	return null
