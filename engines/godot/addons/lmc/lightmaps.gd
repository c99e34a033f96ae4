@tool
@icon("icon.svg")
class_name LmcLightmaps
extends Node
## Relights the [LightmapGI] beside it for a time of day, a state and lamps, and turns the sun with it.
##
## Each lamp has a colour, the property [code]lamps/NAME[/code]. White is the lamp as it was baked, and black is off.

## The level cannot be played, and the scene shows its own lightmap.
signal failed(message: String)

enum Then { RUN_LMC, OPEN_LMC_STUDIO }

const _LampLights := preload("play/lamp_lights.gd")
const _Layout := preload("play/layout.gd")
const _Playback := preload("play/playback.gd")
const _Setup := preload("play/setup.gd")
const _Sunlight := preload("play/sunlight.gd")

const _LAMP_PREFIX := "lamps/"
const _CHECK_MILLISECONDS := 1000

## Bake a Day sets it.
@export var level: LmcLevel:
	set(value):
		if level:
			level.changed.disconnect(_restart)
		level = value
		if level:
			level.changed.connect(_restart)
		_restart()
## Its direction, colour and energy follow the day. With its Bake Mode on Static, the direct sun is baked. On Dynamic
## only its bounces are, and Godot draws its shadows.
@export var sun: DirectionalLight3D
## Each is baked alone, with the lights and glowing meshes below it, and gets a colour of its own.
@export var lamp_nodes: Array[Node3D]:
	set(value):
		lamp_nodes = value
		_restart()
@export_range(0, 24, 0.01, "suffix:h") var hours := 12.0
## How long a day takes in the game. At 0 the clock stands still.
@export_range(0, 120, 0.1, "or_greater", "suffix:min") var day_minutes := 0.0

@export_group("Fade")
## The bake that [member fade] starts from. If empty, that is the day at [member hours].
@export var from_state := ""
## The bake that [member fade] leads to. If empty, that is the day at [member hours].
@export var state := ""
@export_range(0, 1, 0.001) var fade := 0.0

@export_group("Decoding")
## BC6H takes a quarter of the video memory or less, and shows faint blocks, as Godot's own lightmaps do.
@export var compressed := true:
	set(value):
		compressed = value
		_restart()
## The light changes in at most this many steps from one bake to the next. Fewer take less processor time.
@export_range(1, 256) var steps := 64:
	set(value):
		steps = value
		_restart()
## More threads make fades and lamps follow sooner.
@export_range(1, 16) var threads := 2:
	set(value):
		threads = value
		_restart()

@export_group("Bake a Day", "bake_")
## In hours. Light changes fastest around sunrise and sunset.
@export var bake_times: PackedFloat32Array = [5, 6, 6.5, 7, 8, 10, 12, 14, 16, 17, 17.5, 18, 19]
## If empty, the sun takes the default path.
@export var bake_sun_path: LmcSunPath
## Its animation [code]day[/code], if there is one, is stretched over 24 hours and poses the scene for each time.
@export var bake_animations: AnimationPlayer
## Animations of [member bake_animations]. The end of each is baked as a state, at noon unless it sets [member hours].
@export var bake_states: PackedStringArray
## If empty, it lies beside the scene, and is named after it.
@export_dir var bake_folder := ""
## What compresses the bakes. The programs are found through Editor Settings > LMC.
@export var bake_then := Then.RUN_LMC

## Why the level does not play.
var error := ""

var _playback: _Playback
var _gi: LightmapGI
var _lamp_colors: Dictionary[String, Color] = {}
var _lamp_lights := _LampLights.new()
## What the sun was last set from.
var _sun_inputs := []
var _unknown_states: PackedStringArray = []
var _fading: Tween
var _warnings: PackedStringArray
var _checked_at := 0


func _process(delta: float) -> void:
	if Engine.is_editor_hint():
		_check_setup()
	elif day_minutes > 0:
		hours = fposmod(hours + delta * 24 / (60 * day_minutes), 24)
	# A game never shows a frame in the wrong light.
	_advance(not _playback and not Engine.is_editor_hint())


func _ready() -> void:
	if not Engine.is_editor_hint():
		finish.call_deferred()


func _exit_tree() -> void:
	_restart()
	request_ready()


## Shows the present settings in this frame, however long that takes. It suits a jump in time behind a cut.
func finish() -> void:
	if is_inside_tree():
		_advance(true)


## Whether the lightmaps show the present settings.
func is_up_to_date() -> bool:
	return _playback and _wanted_light().equals(_playback.shown) and _playback.shown.is_exact


## Fades to a state, or with an empty name back to the day.
func fade_to(target: String, seconds: float) -> Tween:
	if _fading:
		_fading.kill()
	if target == from_state:
		from_state = state
		fade = 1 - fade
	elif target != state:
		from_state = state if fade >= 0.5 else from_state
		fade = 0
	state = target
	_fading = create_tween()
	_fading.tween_property(self, ^"fade", 1.0, seconds * (1 - fade))
	return _fading


func set_lamp_color(lamp: String, color: Color) -> void:
	if _playback and lamp not in get_lamp_names():
		push_error("%s has no lamp \"%s\"." % [name, lamp])
		return
	_lamp_colors[lamp] = color


func get_lamp_color(lamp: String) -> Color:
	return _lamp_colors.get(lamp, Color.BLACK)


## Empty until the level plays.
func get_lamp_names() -> PackedStringArray:
	return _playback.decoder.lamp_names.duplicate() if _playback else PackedStringArray()


## The bakes of the day and the states. Empty until the level plays.
func get_state_names() -> PackedStringArray:
	return _playback.decoder.bake_names.duplicate() if _playback else PackedStringArray()


func find_lightmap_gi() -> LightmapGI:
	for sibling in get_parent().get_children() if get_parent() else []:
		if sibling is LightmapGI:
			return sibling
	return null


## The name of the lamp that a node belongs to, or nothing.
func lamp_of(node: Node) -> String:
	while node and not (node is Node3D and node in lamp_nodes):
		node = node.get_parent()
	return node.name if node else &""


func _get_configuration_warnings() -> PackedStringArray:
	return _Setup.warnings(self, _playback) if is_inside_tree() else PackedStringArray()


func _get_property_list() -> Array[Dictionary]:
	var properties: Array[Dictionary] = [{"name": "", "type": TYPE_NIL, "usage": PROPERTY_USAGE_GROUP}]
	for lamp: String in get_lamp_names() if _playback else PackedStringArray(_lamp_colors.keys()):
		properties.append({"name": _LAMP_PREFIX + lamp, "type": TYPE_COLOR, "hint": PROPERTY_HINT_COLOR_NO_ALPHA})
	return properties


func _validate_property(property: Dictionary) -> void:
	if property["name"] in ["from_state", "state"]:
		property["hint"] = PROPERTY_HINT_ENUM_SUGGESTION
		property["hint_string"] = ",".join(get_state_names())


func _get(property: StringName) -> Variant:
	if property.begins_with(_LAMP_PREFIX):
		return get_lamp_color(property.trim_prefix(_LAMP_PREFIX))
	return null


func _set(property: StringName, value: Variant) -> bool:
	if not property.begins_with(_LAMP_PREFIX) or value is not Color:
		return false
	var color: Color = value
	set_lamp_color(property.trim_prefix(_LAMP_PREFIX), color)
	return true


func _advance(waits: bool) -> void:
	if _playback and not (is_instance_valid(_gi) and _gi.get_parent() == get_parent()):
		_restart()
	if not _playback and level and not error:
		_start()
	if not _playback:
		return
	var light := _wanted_light()
	_playback.advance(light, waits)
	if _playback.error:
		_fail(_playback.error)
		return
	if is_instance_valid(sun) and sun.is_inside_tree():
		_turn_sun(light)
	if _playback.shown:
		_lamp_lights.tint(_playback.shown.lamps)


func _start() -> void:
	_gi = find_lightmap_gi()
	if not _gi:
		_fail("Put this node beside a LightmapGI.")
		return
	_playback = _Playback.new(self, _gi)
	if _playback.error:
		_fail(_playback.error)
		return
	notify_property_list_changed()
	# In the editor, the lights keep the colours that are saved and baked.
	if Engine.is_editor_hint():
		return
	for lamp in lamp_nodes:
		for node: Node in [lamp] + lamp.find_children("*", "Light3D") if is_instance_valid(lamp) else []:
			if node is Light3D and lamp_of(node) == lamp.name and lamp.name in get_lamp_names():
				_lamp_lights.add(node as Light3D, lamp.name)


## The next frame opens the level anew.
func _restart() -> void:
	if _playback:
		_playback.stop()
	_playback = null
	_lamp_lights.release()
	_sun_inputs = []
	error = ""


func _fail(message: String) -> void:
	_restart()
	error = message
	# The editor shows it as a configuration warning.
	if not Engine.is_editor_hint():
		push_error("%s: %s" % [get_path(), message])
	failed.emit(message)


func _wanted_light() -> _Playback.Light:
	var light := _Playback.Light.new()
	light.hours = hours
	light.from = _known(from_state)
	light.to = _known(state)
	light.fade = clampf(fade, 0, 1)
	for lamp in _playback.decoder.lamp_names:
		light.lamps[lamp] = get_lamp_color(lamp).clamp(Color.BLACK, Color(INF, INF, INF)).srgb_to_linear()
	return light


func _known(bake: String) -> String:
	if not bake or bake in _playback.decoder.bake_names:
		return bake
	if bake not in _unknown_states and not Engine.is_editor_hint():
		_unknown_states.append(bake)
		push_error("%s has no state \"%s\", and shows the day instead." % [name, bake])
	return ""


func _turn_sun(light: _Playback.Light) -> void:
	var from := _sun_of(light.from)
	var to := _sun_of(light.to)
	# Setting the light would make the editor redraw for ever.
	var inputs := [from, to, light.fade, sun, _gi.global_basis]
	if from and to and inputs != _sun_inputs:
		_sun_inputs = inputs
		_Sunlight.apply(_Sunlight.blend(from, to, light.fade), sun, _gi, _Layout.exposure(_playback.layout))


func _sun_of(bake: String) -> PackedFloat32Array:
	if bake in level.state_suns:
		return level.state_suns[bake]
	var time: float = _playback.decoder.bake_hours.get(bake, hours)
	var in_file := _playback.decoder.sun_at(time)
	return in_file if in_file else _Sunlight.along(level.day_suns, time)


func _check_setup() -> void:
	if Time.get_ticks_msec() < _checked_at + _CHECK_MILLISECONDS:
		return
	_checked_at = Time.get_ticks_msec()
	if error and (find_lightmap_gi() != _gi or (_gi and _gi.light_data and not level.layout)):
		_restart()
		_start()
	var warnings := _get_configuration_warnings()
	if warnings != _warnings:
		_warnings = warnings
		update_configuration_warnings()
