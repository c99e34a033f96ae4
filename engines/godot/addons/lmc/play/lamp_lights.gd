@tool
## Gives a lamp's lights the lamp's colour. Probes hold only its bounces, so moving objects need the lights too.


class Entry:
	var light: Light3D
	var lamp: String
	var baked_color: Color


var _entries: Array[Entry] = []
var _colors: Dictionary[String, Color] = {}


func add(light: Light3D, lamp: String) -> void:
	var entry := Entry.new()
	entry.light = light
	entry.lamp = lamp
	entry.baked_color = light.light_color
	_entries.append(entry)


## `colors` are linear.
func tint(colors: Dictionary[String, Color]) -> void:
	if colors == _colors:
		return
	_colors = colors
	for entry in _entries:
		if is_instance_valid(entry.light):
			entry.light.light_color = (entry.baked_color.srgb_to_linear() * colors[entry.lamp]).linear_to_srgb()


func release() -> void:
	for entry in _entries:
		if is_instance_valid(entry.light):
			entry.light.light_color = entry.baked_color
	_entries.clear()
	_colors = {}
