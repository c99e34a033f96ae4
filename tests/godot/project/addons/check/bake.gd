@tool
extends EditorPlugin
## Gives each scene a lightmap of its own, at 08:00 with the lamp on, and then bakes its day.

const Checks := preload("res://checks.gd")
const Encoder := preload("res://addons/lmc/editor/encoder.gd")
const Plugin := preload("res://addons/lmc/editor/plugin.gd")

var _checks: Checks
var _plugin: Plugin
var _lightmaps: LmcLightmaps
## Of the last run.
var _baked := 0
var _cancels_in_godot := false


func _enter_tree() -> void:
	if "--check" in OS.get_cmdline_user_args():
		_checks = Checks.new()
		await _run()


func _process(_delta: float) -> void:
	if not _cancels_in_godot:
		return
	var dialog := get_tree().root.find_children("*", "ProgressDialog", true, false)[0]
	for button: Button in dialog.find_children("*", "Button", true, false):
		if button.is_visible_in_tree() and button.has_focus():
			button.pressed.emit()
			_cancels_in_godot = false


func _run() -> void:
	# The editor is ready once it has opened the main scene.
	while not EditorInterface.get_edited_scene_root():
		await _frames(1)
	await _frames(5)
	for sibling in get_parent().get_children():
		if sibling is Plugin:
			_plugin = sibling
	_checks.expect(TranslationServer.get_tool_locale() == "de", "the editor speaks German")
	_check_sun_path()
	await _check_plain()
	await _check_directional()
	_checks.end(get_tree())


func _check_sun_path() -> void:
	var path := LmcSunPath.new()
	path.latitude = 60
	_checks.expect(path.direction_at(6).is_equal_approx(Vector3.RIGHT), "the sun rises in the east")
	path.declination = 15
	_checks.expect(path.direction_at(12).is_equal_approx(Vector3(0, 1, 1).normalized()), "and stands in the south")


func _check_plain() -> void:
	await _open("plain")
	_checks.expect("Press Bake a Day" in _warnings(), "a node without a level says so")
	var before := _scene_text()
	_lightmaps.bake_states = ["Fog"]
	_checks.expect("\"Fog\" needs an animation" in await _bake_a_day(), "a state without an animation is refused")
	_lightmaps.bake_states = ["Störm night"]

	_checks.expect("stopped" in await _bake_a_day(2) and _baked == 2, "Cancel stops after two bakes")
	_checks.expect(_scene_text() == before, "and leaves the scene as it was")
	EditorInterface.get_editor_settings().set_setting(Encoder.LMC_SETTING, "/missing/lmc")
	_checks.expect("cannot be started" in await _bake_a_day(), "a missing lmc is named")
	_checks.expect(_baked == 2, "the second run makes only the other two bakes")
	_checks.expect(_scene_text() == before, "and leaves the scene as it was")
	_checks.expect(EditorInterface.get_selection().get_selected_nodes() == [_lightmaps], "with its selection")

	EditorInterface.get_editor_settings().set_setting(Encoder.LMC_SETTING, "lmc")
	var error := await _bake_a_day()
	_checks.expect(not error and _baked == 0, "the third run only compresses " + error)
	_checks.expect(_lightmaps.level and _lightmaps.level.atlases.size() == 2, "two atlases are imported")
	await _frames(2)
	_lightmaps.finish()
	var gi := _lightmaps.find_lightmap_gi()
	_checks.expect(_lightmaps.is_up_to_date() and gi.get_base() != gi.light_data.get_rid(), "the editor previews")
	_checks.expect(not _warnings(), "a sound set-up has no warnings " + _warnings())
	_lightmaps.sun.light_bake_mode = Light3D.BAKE_DYNAMIC
	_lightmaps.state = "Fog"
	_checks.expect("shines twice" in _warnings() and "no state \"Fog\"" in _warnings(), "a wrong one is named")
	_lightmaps.sun.light_bake_mode = Light3D.BAKE_STATIC
	_lightmaps.state = ""

	_lightmaps.hours = 9
	_lightmaps.bake_times = [13]
	error = await _bake_a_day()
	_checks.expect(not error and _lightmaps.get_state_names().size() == 2, "a time that is removed leaves the level")
	_lightmaps.bake_times = [8, 13]
	_lightmaps.lamp_nodes[0].position.x += 1
	_cancels_in_godot = true
	_checks.expect("stopped" in await _bake_a_day() and _baked == 0, "and comes back without a bake")
	_checks.expect(not _cancels_in_godot, "a lamp that has moved is baked again, which Godot's own Cancel stops")
	_lightmaps.lamp_nodes[0].position.x -= 1
	_checks.expect(not await _bake_a_day() and _baked == 0, "neither that nor the preview outdates a bake")
	_lightmaps.hours = 8
	await _frames(2)
	EditorInterface.save_scene()


func _check_directional() -> void:
	await _open("directional")
	var error := await _bake_a_day()
	_checks.expect(not error and _baked == 3, "a directional day comes back from LMC Studio " + error)
	await _frames(2)
	_checks.expect(not _warnings(), "and has no warnings " + _warnings())
	EditorInterface.save_scene()


func _open(scene_name: String) -> void:
	EditorInterface.open_scene_from_path("res://%s.tscn" % scene_name)
	await _frames(3)
	var root := EditorInterface.get_edited_scene_root()
	_lightmaps = root.get_node("Lightmaps")
	_lightmaps.level = null
	var gi: LightmapGI = root.get_node("GI")
	Checks.pose_sun(root, 8)
	var data := LightmapGIData.new()
	data.take_over_path("res://%s.lmbake" % scene_name)
	gi.light_data = data
	# Uncompressed, so that the reference has no error of its own.
	for image: String in [".exr", "_shadow.png"]:
		var settings := ConfigFile.new()
		settings.set_value("params", "compress/mode", 3)
		settings.save("res://%s%s.import" % [scene_name, image])
	EditorInterface.edit_node(gi)
	await _frames(3)
	RenderingServer.force_draw()
	get_parent().find_children("*", "LightmapGIEditorPlugin", false, false)[0].call("_bake")
	await _frames(1)


## Presses the button, and presses it again when that many bakes are done.
func _bake_a_day(cancel_after := -1) -> String:
	EditorInterface.get_selection().clear()
	EditorInterface.get_selection().add_node(_lightmaps)
	EditorInterface.edit_node(_lightmaps)
	await _frames(2)
	var button: Button = EditorInterface.get_base_control().find_child("BakeADay", true, false)
	var ended: Array[String] = []
	_plugin.bake_ended.connect(ended.append, CONNECT_ONE_SHOT)
	button.pressed.emit()
	if _plugin.bake:
		_plugin.bake.progressed.connect(func(_step: String, done: int, _steps: int) -> void:
			_baked = _plugin.bake.baked
			if done == cancel_after:
				button.pressed.emit()
		)
	while not ended:
		await _frames(1)
	for dialog: AcceptDialog in get_tree().root.find_children("*", "AcceptDialog", true, false):
		if dialog.title == "Bake a Day":
			dialog.get_ok_button().pressed.emit()
	await _frames(2)
	return ended[0]


func _warnings() -> String:
	return " ".join(_lightmaps._get_configuration_warnings())


func _scene_text() -> String:
	EditorInterface.save_scene()
	return FileAccess.get_file_as_string(EditorInterface.get_edited_scene_root().scene_file_path)


func _frames(count: int) -> void:
	for _frame in count:
		await get_tree().process_frame
