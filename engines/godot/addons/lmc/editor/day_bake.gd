@tool
extends Node
## One run of Bake a Day: the bakes that are missing or out of date, then lmc, then the import.

signal progressed(step: String, done: int, steps: int)

const BakeFolder := preload("bake_folder.gd")
const Encoder := preload("encoder.gd")
const Fingerprint := preload("fingerprint.gd")
const GodotBaker := preload("godot_baker.gd")
const ObjWriter := preload("obj_writer.gd")
const ProjectFiles := preload("project_files.gd")
const Shot := preload("shot.gd")
const Stage := preload("stage.gd")
const Sunlight := preload("../play/sunlight.gd")
const Layout := preload("../play/layout.gd")

const STOPPED := "Bake a Day has stopped. The finished bakes are kept, and the next run goes on from there."
## Blending rows that are ten minutes apart turns the sun by less than a hundredth of a degree.
const _SUN_ROWS := 144
const _POLL_SECONDS := 0.2

## The result.
var level: LmcLevel
## How many bakes this run has made, and not reused.
var baked := 0

var _folder: String
var _stage: Stage
var _shots: Array[Shot] = []
var _is_cancelled := false
var _layout: Dictionary
var _day_suns: Array[PackedFloat32Array] = []
var _state_suns: Dictionary[String, PackedFloat32Array] = {}


## This and the steps below return what went wrong, or nothing.
func run(lightmaps: LmcLightmaps) -> String:
	var root := EditorInterface.get_edited_scene_root()
	var error := _plan(root, lightmaps)
	if error:
		return error
	var in_studio := lightmaps.bake_then == LmcLightmaps.Then.OPEN_LMC_STUDIO
	var selected := EditorInterface.get_selection().get_selected_nodes()
	_stage = Stage.new(root, lightmaps)
	add_child(_stage)
	for caution in _stage.cautions():
		push_warning("Bake a Day: " + caution)
	error = await _bake_all()
	_select(selected)
	var encoder := Encoder.new(_folder)
	if not error:
		var has_masks := _stage.gi.shadowmask_mode != LightmapGIData.SHADOWMASK_MODE_NONE and _has_live_sun()
		error = encoder.write_project(_stage.gi.directional, has_masks)
	_stage.queue_free()
	return error if error else await _encode(encoder, in_studio)


func cancel() -> void:
	_is_cancelled = true


func _plan(root: Node, lightmaps: LmcLightmaps) -> String:
	if not GodotBaker.is_available():
		return "This release of Godot has no lightmapper that the add-on can start."
	if not lightmaps.find_lightmap_gi():
		return "Put %s beside a LightmapGI." % lightmaps.name
	if not root.scene_file_path:
		return "Save the scene first."
	_folder = lightmaps.bake_folder if lightmaps.bake_folder else root.scene_file_path.get_basename() + "_day"
	if not _folder.begins_with("res://"):
		return "The folder %s is outside the project." % _folder
	if lightmaps.bake_times.is_empty():
		return "Give at least one time to bake."
	for hours in lightmaps.bake_times:
		if not (hours >= 0 and hours <= 24):
			return "%s is no time of day. Times are hours from 0 to 24." % hours
		var minutes := roundi(hours * 60) % Shot.MINUTES_A_DAY
		_add_shot(Shot.clock(minutes, "h")).hours = minutes / 60.0
	for state in lightmaps.bake_states:
		if not (lightmaps.bake_animations and lightmaps.bake_animations.has_animation(state)):
			return "The state \"%s\" needs an animation of that name in Animations." % state
		_add_shot("states/" + state).state = state
	for lamp in lightmaps.lamp_nodes:
		if not lamp:
			return "One of the Lamp Nodes is empty."
		_add_shot("lamps/" + lamp.name).lamp = lamp.name
	var folders: PackedStringArray = []
	for shot in _shots:
		var title := shot.state + shot.lamp
		if title and (not title.is_valid_filename() or title.begins_with(".")):
			return "\"%s\" cannot be the name of a folder. Rename it." % title
		if shot.folder.to_lower() in folders:
			return "%s is listed twice." % shot.folder
		folders.append(shot.folder.to_lower())
	return ""


func _add_shot(folder: String) -> Shot:
	var shot := Shot.new()
	shot.folder = folder
	_shots.append(shot)
	return shot


func _bake_all() -> String:
	var bakes := BakeFolder.new(_folder.path_join(GodotBaker.NAME))
	bakes.arrange(_shots)
	for shot in _shots:
		progressed.emit(shot.folder, _shots.find(shot), _shots.size() + 1)
		await get_tree().process_frame
		if bakes.error or _is_cancelled:
			return bakes.error if bakes.error else STOPPED
		_stage.pose(shot)
		var error := await _bake(shot, bakes)
		_stage.reset()
		if error:
			return error
	if _stage.lightmaps.sun:
		for row in _SUN_ROWS:
			_stage.pose_day(24.0 * row / _SUN_ROWS)
			_day_suns.append(_read_sun())
			_stage.reset()
	bakes.write_sun(_day_suns.slice(0, _SUN_ROWS if _has_live_sun() else 0))
	bakes.write_probe_positions(_layout)
	bakes.write_lines("scene.obj", ObjWriter.new().lines_of(_stage.gi, _layout))
	return bakes.error


func _bake(shot: Shot, bakes: BakeFolder) -> String:
	var fingerprint := Fingerprint.new().of(_stage.nodes())
	if not bakes.has(shot, fingerprint) or not bakes.layout_of(shot):
		var scratch := _folder.path_join("baking")
		BakeFolder.remove(scratch)
		await _stage.draw_sky()
		var data := await GodotBaker.bake(_stage.gi, scratch)
		if data:
			bakes.add(shot, fingerprint, scratch, data)
			baked += 1
		BakeFolder.remove(scratch)
		ProjectFiles.forget_files(scratch)
		if not data or bakes.error:
			return bakes.error if bakes.error else STOPPED
	if not _layout:
		_layout = bakes.layout_of(shot)
	elif not Layout.are_alike(_layout, bakes.layout_of(shot)):
		return "%s has other meshes or probes than %s. An animation must not move or hide baked meshes." % [
			shot.folder, _shots[0].folder
		]
	if shot.state and _stage.lightmaps.sun:
		_state_suns[shot.state] = _read_sun()
	return ""


func _has_live_sun() -> bool:
	return _stage.lightmaps.sun and _stage.lightmaps.sun.light_bake_mode == Light3D.BAKE_DYNAMIC


func _read_sun() -> PackedFloat32Array:
	return Sunlight.read(_stage.lightmaps.sun, _stage.gi, Layout.exposure(_layout))


static func _select(nodes: Array) -> void:
	EditorInterface.inspect_object(null)
	EditorInterface.get_selection().clear()
	for item: Variant in nodes:
		if is_instance_valid(item):
			var node: Node = item
			if node.is_inside_tree():
				EditorInterface.get_selection().add_node(node)


func _encode(encoder: Encoder, in_studio: bool) -> String:
	progressed.emit("Export from LMC Studio" if in_studio else "Compressing", _shots.size(), _shots.size() + 1)
	var before := encoder.output_time()
	var error := encoder.start(in_studio)
	if error:
		return error
	while encoder.is_running():
		if _is_cancelled:
			if not in_studio:
				encoder.stop()
			return STOPPED
		# The window may stay open. Godot imports later exports by itself.
		if in_studio and encoder.output_time() != before and encoder.atlas_files():
			break
		await get_tree().create_timer(_POLL_SECONDS).timeout
	if in_studio and encoder.output_time() == before:
		return "LMC Studio has exported nothing. The bakes are kept."
	error = "" if in_studio else encoder.outcome()
	return error if error else await _import(encoder.atlas_files())


func _import(paths: PackedStringArray) -> String:
	if paths.is_empty():
		return "The manifest in %s lacks some of the atlases." % _folder
	await ProjectFiles.import(paths)
	var atlases: Array[LmcAtlas] = []
	for path in paths:
		atlases.append(ResourceLoader.load(path, "", ResourceLoader.CACHE_MODE_REPLACE))
		if not atlases.back():
			return "%s cannot be imported." % path
	var level_path := _folder.path_join("level.res")
	level = ResourceLoader.get_cached_ref(level_path) if ResourceLoader.has_cached(level_path) else LmcLevel.new()
	level.layout = _layout
	level.day_suns = _day_suns
	level.state_suns = _state_suns
	level.atlases = atlases
	level.take_over_path(level_path)
	var result := ResourceSaver.save(level, level_path, ResourceSaver.FLAG_COMPRESS)
	EditorInterface.get_resource_filesystem().scan_sources()
	return "" if result == OK else "%s cannot be written: %s." % [level_path, error_string(result)]
