@tool
## Runs lmc or LMC Studio on a day's bakes, through a project file that keeps what the artist tunes in the window.

const GodotBaker := preload("godot_baker.gd")

const LMC_SETTING := "lmc/programs/lmc"
const STUDIO_SETTING := "lmc/programs/lmc_studio"
const _OUTPUT := "atlases"

var _folder: String
var _process: Dictionary
var _errors: PackedByteArray


static func add_settings() -> void:
	var settings := EditorInterface.get_editor_settings()
	var programs: Dictionary[String, String] = {LMC_SETTING: "lmc", STUDIO_SETTING: "lmc-studio"}
	for setting in programs:
		if not settings.has_setting(setting):
			settings.set_setting(setting, programs[setting])
		settings.set_initial_value(setting, programs[setting], false)
		settings.add_property_info({"name": setting, "type": TYPE_STRING, "hint": PROPERTY_HINT_GLOBAL_FILE})


func _init(folder: String) -> void:
	_folder = folder


## This and the functions below return what went wrong, or nothing.
func write_project(is_directional: bool, has_shadow_masks: bool) -> String:
	var project: Variant = {"version": 1, "systems": [{"input": GodotBaker.NAME, "output": _OUTPUT + "/"}]}
	if FileAccess.file_exists(_project_path()):
		project = JSON.parse_string(FileAccess.get_file_as_string(_project_path()))
	var systems: Variant = project["systems"] if project is Dictionary and "systems" in project else null
	if systems is not Array or not systems or systems[0] is not Dictionary:
		return "%s is no project of LMC Studio. Mend or delete it." % _project_path()
	var system: Dictionary = systems[0]
	var settings: Dictionary = system.get_or_add("settings", {})
	settings["slices-are"] = "directional" if is_directional else "atlases"
	settings["shadow-masks"] = has_shadow_masks
	var file := FileAccess.open(_project_path() + ".tmp", FileAccess.WRITE)
	if file and file.store_line(JSON.stringify(_with_integers(project), "  ", false)):
		file.close()
		if DirAccess.rename_absolute(_project_path() + ".tmp", _project_path()) == OK:
			return ""
	return "%s cannot be written." % _project_path()


func start(in_studio: bool) -> String:
	var setting := STUDIO_SETTING if in_studio else LMC_SETTING
	var program := _locate(str(EditorInterface.get_editor_settings().get_setting(setting)))
	var project := ProjectSettings.globalize_path(_project_path())
	if program and in_studio:
		# Without pipes, since the window outlives this object.
		_process = {"pid": OS.create_process(program, [project])}
	elif program:
		_process = OS.execute_with_pipe(program, ["batch", project], false)
	if _process.is_empty() or _id() < 0:
		return "The bakes are done, but the program in Editor Settings > %s cannot be started." % setting
	return ""


func is_running() -> bool:
	var is_alive := OS.is_process_running(_id())
	# A full pipe would stall the program.
	_drain("stdio")
	_errors += _drain("stderr")
	return is_alive


func stop() -> void:
	OS.kill(_id())


func outcome() -> String:
	var text := _errors.get_string_from_utf8().strip_edges()
	if OS.get_process_exit_code(_id()) != 0:
		return "lmc failed. " + text
	if text:
		print(text)
	return ""


## Changes when the atlases have been written anew.
func output_time() -> int:
	return FileAccess.get_modified_time(_manifest_path()) if FileAccess.file_exists(_manifest_path()) else 0


## In the order of their slices. Empty unless every atlas is there.
func atlas_files() -> PackedStringArray:
	var parsed: Variant = JSON.parse_string(FileAccess.get_file_as_string(_manifest_path())) if output_time() else null
	var manifest: Dictionary = parsed if parsed is Dictionary else {}
	var files: PackedStringArray = []
	if not manifest.get("missing"):
		var atlases: Array = manifest.get("atlases", [])
		atlases.sort_custom(func(a: Dictionary, b: Dictionary) -> bool: return a.get("index", 0) < b.get("index", 0))
		for atlas: Dictionary in atlases:
			files.append(_folder.path_join(_OUTPUT).path_join(str(atlas["file"])))
	return files


func _project_path() -> String:
	return _folder.path_join("level.lmcproj")


func _manifest_path() -> String:
	return _folder.path_join(_OUTPUT).path_join("lmc-manifest.json")


func _id() -> int:
	return _process["pid"]


func _drain(pipe_name: String) -> PackedByteArray:
	var pipe: FileAccess = _process.get(pipe_name)
	return pipe.get_buffer(pipe.get_length()) if pipe else PackedByteArray()


## Godot reports no failure when a program is missing.
static func _locate(program: String) -> String:
	var is_windows := OS.has_feature("windows")
	var folders := PackedStringArray([""])
	if program.is_relative_path():
		folders = OS.get_environment("PATH").split(";" if is_windows else ":", false)
	for folder in folders:
		for file: String in [program, program + ".exe"] if is_windows else [program]:
			if FileAccess.file_exists(folder.path_join(file)):
				return folder.path_join(file)
	return ""


## Godot reads every number of a JSON file as a float.
static func _with_integers(value: Variant) -> Variant:
	if value is Array:
		var items: Array = value
		return items.map(_with_integers)
	if value is Dictionary:
		for key: String in value:
			value[key] = _with_integers(value[key])
	elif value is float and value == floor(value):
		var number: float = value
		return int(number)
	return value
