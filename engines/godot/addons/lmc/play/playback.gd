@tool
## Keeps one LightmapGI's lightmaps and probes at the light that is asked for. A task decodes, and the main thread only
## uploads.

const Decoder := preload("decoder.gd")
const Slices := preload("slices.gd")
const StandIn := preload("stand_in.gd")
const Layout := preload("layout.gd")

## A frame starts no further upload after this long.
const _UPLOAD_MICROSECONDS := 300
## Light that has stood still for this long is made exact.
const _SETTLE_MILLISECONDS := 200
const _CACHE_BYTES_A_TEXEL := 8
const _MOST_CACHE_MEGABYTES := 256
## Godot's probes hold the incoming light over pi.
const _PROBE_GAIN := 1 / PI
const _HARMONICS: PackedStringArray = ["L1n1", "L1_0", "L1p1"]
const _IMAGE_FORMATS: Dictionary[Decoder.Format, Image.Format] = {
	Decoder.Format.RGBA16F: Image.FORMAT_RGBAH,
	Decoder.Format.RGB9E5: Image.FORMAT_RGBE9995,
	Decoder.Format.RGBA8: Image.FORMAT_RGBA8,
	Decoder.Format.RGB32F: Image.FORMAT_RGBF,
	Decoder.Format.BC6H: Image.FORMAT_BPTC_RGBFU,
	Decoder.Format.BC7: Image.FORMAT_BPTC_RGBA,
}


class Light:
	var hours: float
	var from: String
	var to: String
	var fade: float
	## Linear.
	var lamps: Dictionary[String, Color]
	## Otherwise it is shown to within a step.
	var is_exact := false

	func equals(other: Light) -> bool:
		return other and [hours, from, to, fade, lamps] == [other.hours, other.from, other.to, other.fade, other.lamps]


## Where one of the decoder's textures goes. Probes have no `slices`.
class Target:
	var layer: Decoder.Layer
	var format: Decoder.Format
	var flags: int
	var slices: Slices
	var slice: int


var error: String
var decoder: Decoder
## The light that the lightmaps show. Null before the first.
var shown: Light
var layout: Dictionary

var _stand_in: StandIn
var _targets: Array[Target] = []
var _light: Slices
var _masks := Slices.new(0)
var _task := -1
var _asked: Light
var _asked_at := 0
## Of the task.
var _decoded_images: Dictionary[Target, Image] = {}
var _decoded_probes: PackedColorArray
## What is being uploaded.
var _coming: Light
var _coming_probes: PackedColorArray


func _init(lightmaps: LmcLightmaps, gi: LightmapGI) -> void:
	layout = lightmaps.level.layout if lightmaps.level.layout else Layout.of(gi.light_data)
	decoder = Decoder.new(lightmaps.level.atlases)
	error = decoder.error if decoder.error else _misfit()
	if error:
		return
	_stand_in = StandIn.new(gi, layout)
	var size: Vector2i = decoder.layers[0]["irradiance"].size
	var has_blocks := lightmaps.compressed and RenderingServer.has_os_feature("bptc") and size % 4 == Vector2i.ZERO
	var names := PackedStringArray(["irradiance"])
	if Layout.is_directional(layout):
		names += _HARMONICS
	var formats: Array[Decoder.Format] = [Decoder.Format.BC6H, Decoder.Format.RGB9E5, Decoder.Format.RGBA16F]
	_light = _plan(names, formats.slice(0 if has_blocks else 1))
	if "shadowmask" in decoder.layers[0]:
		formats = [Decoder.Format.BC7, Decoder.Format.RGBA8]
		_masks = _plan(["shadowmask"], formats.slice(0 if has_blocks else 1))
	var megabytes := ceili(float(size.x * size.y) * _targets.size() * _CACHE_BYTES_A_TEXEL / (1 << 20))
	if _probe_layer():
		_add_target(_probe_layer(), Decoder.Format.RGB32F, 0)
	if error:
		return
	# One core is left to the main thread.
	var threads := maxi(1, mini(lightmaps.threads, OS.get_processor_count() - 1))
	decoder.start(threads - 1, mini(megabytes, _MOST_CACHE_MEGABYTES), lightmaps.steps)
	for target in _targets:
		decoder.add_texture(target.layer, target.format, target.flags, 1.0 if target.slices else _PROBE_GAIN)
	error = decoder.error


func has_probes() -> bool:
	return _probe_layer() != null


## One frame's work. With `waits`, it returns only once that light is shown.
func advance(light: Light, waits: bool) -> void:
	while not error:
		if _task >= 0 and not _coming and (waits or WorkerThreadPool.is_task_completed(_task)):
			_collect()
		if _task < 0 and not error and _needs_decoding(light, waits):
			light.is_exact = waits or light.equals(_asked)
			_asked = light
			_asked_at = Time.get_ticks_msec()
			_task = WorkerThreadPool.add_task(_decode.bind(light), false, "LMC lightmaps")
		if _coming:
			_upload()
		if not waits or (_task < 0 and not _coming):
			break
	if shown:
		_stand_in.show()


func stop() -> void:
	if _task >= 0:
		WorkerThreadPool.wait_for_task_completion(_task)
		_task = -1
	decoder.stop()
	if _stand_in:
		_stand_in.withdraw()


func _needs_decoding(light: Light, waits: bool) -> bool:
	if not light.equals(_asked):
		return true
	return not _asked.is_exact and (waits or Time.get_ticks_msec() > _asked_at + _SETTLE_MILLISECONDS)


func _misfit() -> String:
	if not layout:
		return "The level does not come from Bake a Day, so the LightmapGI needs a bake of its own."
	var needed := 1
	for user in Layout.users(layout):
		needed = maxi(needed, user.atlas + 1)
	if needed != decoder.layers.size():
		return "The meshes lie in %d atlases, but the level has %d. Bake the day again." % [needed, decoder.layers.size()]
	var points := Layout.probe_points(layout)
	if _probe_layer() and _probe_layer().size.y != points.size():
		return "The level has %d probes, but the scene %d. Bake the day again." % [_probe_layer().size.y, points.size()]
	if _HARMONICS[0] in decoder.layers[0] and not Layout.is_directional(layout):
		return "The level is directional, but the LightmapGI's bake is not."
	return ""


func _probe_layer() -> Decoder.Layer:
	for layers in decoder.layers:
		if "probes" in layers:
			return layers["probes"]
	return null


## One array of those layers of every atlas, in the first format that all of them have.
func _plan(names: PackedStringArray, formats: Array[Decoder.Format]) -> Slices:
	var first := _targets.size()
	var slices := Slices.new(decoder.layers.size() * names.size())
	for atlas in decoder.layers.size():
		for layer_name in names:
			var layer: Decoder.Layer = decoder.layers[atlas].get(layer_name)
			if not layer:
				error = "Atlas %d lacks the layer %s. Bake the day again." % [atlas, layer_name]
			elif _targets.size() > first and layer.size != _targets[first].layer.size:
				error = "Atlas %d has another size than the first, which Godot does not allow." % atlas
			if error:
				return slices
			var target := _add_target(layer, formats[0], Decoder.SHARES if layer_name in _HARMONICS else 0)
			target.slices = slices
			target.slice = _targets.size() - 1 - first
	var own: Array[Target] = _targets.slice(first)
	for format in formats:
		for target in own:
			target.format = format
		if own.all(func(target: Target) -> bool: return decoder.can_decode(target.layer, format, target.flags)):
			break
	return slices


func _add_target(layer: Decoder.Layer, format: Decoder.Format, flags: int) -> Target:
	var target := Target.new()
	target.layer = layer
	target.format = format
	target.flags = flags
	_targets.append(target)
	return target


## Off the main thread.
func _decode(light: Light) -> void:
	decoder.set_fade(light.from, light.to, light.fade)
	for lamp in light.lamps:
		decoder.set_lamp(lamp, light.lamps[lamp])
	var textures := decoder.step(light.hours, light.is_exact)
	for number: int in textures:
		var target := _targets[number]
		var size := target.layer.size
		var bytes: PackedByteArray = textures[number]
		var image := Image.create_from_data(size.x, size.y, false, _IMAGE_FORMATS[target.format], bytes)
		if target.slices:
			_decoded_images[target] = image
		else:
			# Godot has nine colours for each probe, where a file may have four.
			image.crop(9, size.y)
			image.convert(Image.FORMAT_RGBAF)
			_decoded_probes = image.get_data().to_color_array()


func _collect() -> void:
	WorkerThreadPool.wait_for_task_completion(_task)
	_task = -1
	error = decoder.error
	if error:
		return
	for target in _decoded_images:
		target.slices.put(target.slice, _decoded_images[target])
	_decoded_images.clear()
	_coming = _asked
	_coming_probes = _decoded_probes
	_decoded_probes = []


func _upload() -> void:
	var deadline := Time.get_ticks_usec() + _UPLOAD_MICROSECONDS
	while _light.upload_one() or _masks.upload_one():
		if Time.get_ticks_usec() > deadline:
			return
	if _light.has_changed():
		_stand_in.set_lightmaps(_light.swap())
	if _masks.has_changed():
		_stand_in.data.shadowmask_textures = _masks.swap()
	if _coming_probes:
		_stand_in.set_probes(_coming_probes)
	shown = _coming
	_coming = null
