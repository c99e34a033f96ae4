@tool
## The native library, with types. It is looked up by name, so that the scripts also load where it is missing.
## After a failure `error` says why, and results are empty.

## lmc_format of lmc/lmc.h.
enum Format { RGBA16F = 0, RGB9E5 = 1, RGBA8 = 2, RGB32F = 4, BC6H = 6, BC7 = 7 }

## LMC_SHARES: harmonics that are stored as shares of the irradiance.
const SHARES := 16


class Layer:
	var atlas: int
	var index: int
	var size: Vector2i


var error: String
## For each atlas, by name.
var layers: Array[Dictionary] = []
var bake_names: PackedStringArray = []
## Of the bakes that are no states.
var bake_hours: Dictionary[String, float] = {}
var lamp_names: PackedStringArray = []

var _native: Object
var _helpers: Array[Thread] = []


func _init(atlases: Array[LmcAtlas]) -> void:
	if not ClassDB.class_exists(&"LmcNative"):
		error = "The add-on has no library for this system."
		return
	_native = ClassDB.instantiate(&"LmcNative")
	for atlas in atlases:
		var contents: Variant = _native.call(&"open", atlas.bytes) if atlas and atlas.bytes else "it is empty"
		if contents is String:
			error = "%s: %s" % [atlas.resource_path if atlas else "Atlas %d" % layers.size(), contents]
			return
		var own: Dictionary[String, Layer] = {}
		for fields: Array in contents[0]:
			var layer := Layer.new()
			layer.atlas = layers.size()
			layer.index = own.size()
			layer.size.x = fields[1]
			layer.size.y = fields[2]
			own[fields[0]] = layer
		layers.append(own)
		for fields: Array in contents[1]:
			var bake: String = fields[0]
			if bake not in bake_names:
				bake_names.append(bake)
			if fields[1] >= 0:
				bake_hours[bake] = fields[1]
		for lamp: String in contents[2]:
			if lamp not in lamp_names:
				lamp_names.append(lamp)


func can_decode(layer: Layer, format: Format, flags: int) -> bool:
	return _native.call(&"can_decode", layer.atlas, layer.index, format, flags) != 0


## The numbers of sunlight.gd, and whether the sun is traced into the day. Empty if the files have no track.
func sun_at(hours: float) -> PackedFloat32Array:
	return _native.call(&"sun", hours)


## `helpers` threads decode beside the one that calls `step`, until `stop`.
func start(helpers: int, cache_megabytes: int, steps: int) -> void:
	_note(_native.call(&"start", helpers, cache_megabytes, steps))
	for _helper in 0 if error else helpers:
		_helpers.append(Thread.new())
		_helpers[-1].start(Callable(_native, &"serve"), Thread.PRIORITY_LOW)


func stop() -> void:
	if _helpers:
		_native.call(&"stop")
	for helper in _helpers:
		helper.wait_to_finish()
	_helpers.clear()


## Textures are numbered in the order of these calls.
func add_texture(layer: Layer, format: Format, flags: int, gain: float) -> void:
	_note(_native.call(&"add", layer.atlas, layer.index, format, flags, gain))


func set_lamp(lamp: String, linear: Color) -> void:
	_note(_native.call(&"set_lamp", lamp, linear.r, linear.g, linear.b))


## An empty name is the day.
func set_fade(from: String, to: String, fraction: float) -> void:
	_note(_native.call(&"set_fade", from, to, fraction))


## Decodes, and gives the bytes of each texture that has changed, by its number. Unless it is to be exact, nothing
## changes until the light has moved by a step.
func step(hours: float, is_exact: bool) -> Dictionary:
	var textures: Variant = _native.call(&"step", hours, is_exact)
	_note(textures)
	return {} if error else textures


func _note(result: Variant) -> void:
	if result is String and not error:
		error = result
