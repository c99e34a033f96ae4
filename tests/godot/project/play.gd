extends Node
## Holds the frames that the node gives against those that Godot renders from the bakes themselves.

const Checks := preload("checks.gd")

## The RMS error of the linear light, against the reference's RMS.
const LIMIT := 0.03
## A fault that causes this much is over the limit, even if the coding error happens to work against it.
const EXPOSED := 2 * LIMIT
const STORM := "Störm night"
const SUN_IN_STORM := 0.1

enum Fault { NONE, FLIPPED, SWAPPED }

var _checks := Checks.new()
var _scene: Node3D
var _lightmaps: LmcLightmaps
var _ball: Rect2i


func _ready() -> void:
	print(RenderingServer.get_current_rendering_method(), ", exported" if OS.has_feature("template") else "")
	await get_tree().process_frame
	for scene_name: String in ["plain", "directional"]:
		await _check_own_bake(scene_name)
		# The bakes are not exported.
		if not OS.has_feature("template"):
			await _check_day(scene_name)
	if not OS.has_feature("template"):
		await _check_lamp()
		await _check_fade()
		await _check_damage()
	_scene.free()
	_checks.end(get_tree())


func _check_own_bake(scene_name: String) -> void:
	_open(scene_name, false)
	Checks.pose_sun(_scene, 8)
	var own := await _frame()
	_open(scene_name, true)
	_lightmaps.set("lamps/Porch", Color.WHITE)
	_expect_same(await _played(), own, scene_name + ", 08:00 with the lamp, against one bake of both")
	_lightmaps.compressed = not _lightmaps.compressed
	_expect_same(await _played(), own, "  the same with `compressed` %s" % _lightmaps.compressed)
	_lightmaps.set_lamp_color("Porch", Color.BLACK)
	_expect_other(await _played(), own, "  the lamp shows")


func _check_day(scene_name: String) -> void:
	var morning := await _reference(scene_name, "08h00", 8)
	var afternoon := await _reference(scene_name, "13h00", 13)
	_expect_other(morning, afternoon, scene_name + ": the times differ")
	if scene_name == "plain":
		_expect_other(await _reference(scene_name, "13h00", 13, Fault.FLIPPED), afternoon, "  a flip shows", false)
		_expect_other(await _reference(scene_name, "13h00", 13, Fault.SWAPPED), afternoon, "  a swap shows", false)
	_open(scene_name, true)
	_expect_same(await _frame(), morning, "  08:00, from the start")
	var animation := Animation.new()
	animation.length = 0.2
	animation.track_set_path(animation.add_track(Animation.TYPE_VALUE), "Lightmaps:hours")
	animation.track_insert_key(0, 0, 8.0)
	animation.track_insert_key(0, 0.2, 13.0)
	var player: AnimationPlayer = _scene.get_node("States")
	player.get_animation_library("").add_animation("clock", animation)
	player.play("clock")
	await player.animation_finished
	_expect_same(await _played(), afternoon, "  13:00, after an animation")
	if scene_name == "directional":
		_lightmaps.hours = 8
		# With the real-time shadows cut off, only the mask is left.
		_sun().directional_shadow_max_distance = 0.1
		var masked := await _played()
		_show_bakes(scene_name, {"08h00": Color.WHITE}, 8)
		_sun().directional_shadow_max_distance = 0.1
		_expect_same(masked, await _frame(), "  the shadow mask alone, back at 08:00")
		(_scene.get_node("GI") as LightmapGI).shadowmask_mode = LightmapGIData.SHADOWMASK_MODE_NONE
		_expect_other(await _frame(), masked, "  which shows", false)


func _check_lamp() -> void:
	const RED := Color(1.5, 0.25, 0)
	_show_bakes("plain", {"08h00": Color.WHITE * 0.6, "13h00": Color.WHITE * 0.4, "lamps/Porch": RED}, 10)
	var reference := await _frame()
	_open("plain", true)
	_lightmaps.hours = 10
	_lightmaps.set_lamp_color("Porch", RED.linear_to_srgb())
	_expect_same(await _played(), reference, "a red lamp, between two bakes")
	# The first step is not reached, so only the exact light at rest can show this.
	_lightmaps.hours = 8
	_lightmaps.steps = 1
	_lightmaps.finish()
	_lightmaps.hours = 10
	_expect_same(await _played(), reference, "  less than a step away")


func _check_fade() -> void:
	var day := await _reference("plain", "13h00", 13)
	var storm := await _reference("plain", "states/" + STORM, 13)
	_expect_other(storm, day, "the state differs from the day")
	_show_bakes("plain", {"13h00": Color.WHITE * 0.75, "states/" + STORM: Color.WHITE * 0.25}, 13)
	var quarter := await _frame()
	_open("plain", true)
	_lightmaps.hours = 13
	_lightmaps.state = STORM
	_lightmaps.fade = 0.25
	_expect_same(await _played(), quarter, "  a quarter of the fade")
	_lightmaps.hours = 8
	await _lightmaps.fade_to(STORM, 0.1).finished
	_expect_same(await _played(), storm, "  its end")
	_lightmaps.hours = 13
	await _lightmaps.fade_to("", 0.1).finished
	_expect_same(await _played(), day, "  and back")
	_lightmaps.state = "Fog"
	_expect_same(await _played(), day, "  an unknown state gives the day")
	_checks.expect(_checks.took_error("no state \"Fog\""), "  and an error")


func _check_damage() -> void:
	_open("plain", false)
	Checks.pose_sun(_scene, 8)
	var own := await _frame()
	_open("plain", true)
	await _played()
	var messages: Array[String] = []
	_lightmaps.failed.connect(func(message: String) -> void: messages.append(message))
	var atlas := _lightmaps.level.atlases[1]
	var whole := atlas.bytes.duplicate()
	var altered := whole.duplicate()
	altered[-100] ^= 1
	for bytes: PackedByteArray in [altered, whole.slice(0, -100), PackedByteArray()]:
		atlas.bytes = bytes
		_expect_same(await _frame(), own, "a damaged file leaves the scene's own lightmap")
		_checks.expect(_checks.took_error("bakes_1.lmc") and messages.size() == 1, "  %s" % [messages])
		messages.clear()
	atlas.bytes = whole
	_lightmaps.level.atlases = _lightmaps.level.atlases.slice(0, 1)
	_expect_same(await _frame(), own, "so does a missing atlas")
	_checks.expect(_checks.took_error("lie in 2 atlases"), "  %s" % [messages])


func _open(scene_name: String, plays: bool) -> void:
	if _scene:
		_scene.free()
	_scene = (load("res://%s.tscn" % scene_name) as PackedScene).instantiate()
	_lightmaps = _scene.get_node("Lightmaps")
	if not plays:
		_lightmaps.free()
	add_child(_scene)
	var middle := get_viewport().get_camera_3d().unproject_position((_scene.get_node("ProbeBall") as Node3D).position)
	_ball = Rect2i(Vector2i(middle), Vector2i.ZERO).grow(7)


func _sun() -> DirectionalLight3D:
	return _scene.get_node("Sun")


func _reference(scene_name: String, bake: String, hours: float, fault := Fault.NONE) -> Image:
	_show_bakes(scene_name, {bake: Color.WHITE}, hours, fault)
	return await _frame()


## A weighted sum of the bakes that Godot wrote, in a stock LightmapGI.
func _show_bakes(scene_name: String, weights: Dictionary[String, Color], hours: float, fault := Fault.NONE) -> void:
	_open(scene_name, false)
	var light: Image = null
	var probes: PackedColorArray = []
	var layout := {}
	var folder := ""
	for bake in weights:
		folder = ProjectSettings.globalize_path("res://%s_day/bakes/%s/" % [scene_name, bake])
		layout = bytes_to_var(FileAccess.get_file_as_bytes(folder + "layout.bin"))
		var image := Image.load_from_file(folder + "bakes.exr")
		var harmonics: PackedColorArray = layout["probe_data"]["sh"]
		if not light:
			light = Image.create_empty(image.get_width(), image.get_height(), false, Image.FORMAT_RGBAH)
			probes.resize(harmonics.size())
		for y in image.get_height():
			for x in image.get_width():
				light.set_pixel(x, y, light.get_pixel(x, y) + image.get_pixel(x, y) * weights[bake])
		for index in probes.size():
			probes[index] += harmonics[index] * weights[bake]
	layout["probe_data"]["sh"] = probes
	var data := LightmapGIData.new()
	data.lightmap_textures = [_slices(light, fault)]
	if FileAccess.file_exists(folder + "bakes_shadow.png"):
		data.shadowmask_textures = [_slices(Image.load_from_file(folder + "bakes_shadow.png"), fault)]
	for property: String in layout:
		data.set(property, layout[property])
	(_scene.get_node("GI") as LightmapGI).light_data = data
	var porch: Light3D = _scene.get_node("Porch")
	var tint: Color = weights.get("lamps/Porch", Color.BLACK)
	porch.light_color = (porch.light_color.srgb_to_linear() * tint).linear_to_srgb()
	Checks.pose_sun(_scene, hours)
	var storm: Color = weights.get("states/" + STORM, Color.BLACK)
	_sun().light_energy = lerpf(_sun().light_energy, SUN_IN_STORM, storm.r)


func _slices(image: Image, fault: Fault) -> Texture2DArray:
	var side := image.get_width()
	var images: Array[Image] = []
	for top in range(0, image.get_height(), side):
		images.append(image.get_region(Rect2i(0, top, side, side)))
		if fault == Fault.FLIPPED:
			images[-1].flip_y()
	if fault == Fault.SWAPPED:
		images.reverse()
	var slices := Texture2DArray.new()
	slices.create_from_images(images)
	return slices


func _played() -> Image:
	await get_tree().process_frame
	while not _lightmaps.is_up_to_date() and not _lightmaps.error:
		await get_tree().process_frame
	return await _frame()


func _frame() -> Image:
	for _count in 3:
		await RenderingServer.frame_post_draw
	var image := get_viewport().get_texture().get_image()
	await get_tree().process_frame
	return image


func _error(image: Image, reference: Image, area: Rect2i) -> float:
	var noise := 0.0
	var light := 0.0
	for y in range(area.position.y, area.end.y):
		for x in range(area.position.x, area.end.x):
			var right := reference.get_pixel(x, y).srgb_to_linear()
			var wrong := image.get_pixel(x, y).srgb_to_linear() - right
			noise += Vector3(wrong.r, wrong.g, wrong.b).length_squared()
			light += Vector3(right.r, right.g, right.b).length_squared()
	return sqrt(noise / light)


func _expect_same(image: Image, reference: Image, what: String) -> void:
	var whole := _error(image, reference, Rect2i(Vector2i.ZERO, image.get_size()))
	var ball := _error(image, reference, _ball)
	_report(whole <= LIMIT and ball <= LIMIT, what, whole, ball, [image, reference])


func _expect_other(image: Image, reference: Image, what: String, on_ball := true) -> void:
	var whole := _error(image, reference, Rect2i(Vector2i.ZERO, image.get_size()))
	var ball := _error(image, reference, _ball)
	_report(whole > EXPOSED and (ball > EXPOSED or not on_ball), what, whole, ball, [image, reference])


func _report(passes: bool, what: String, whole: float, ball: float, images: Array[Image]) -> void:
	_checks.expect(passes, "%s: frame %.1f%%, probe-lit ball %.1f%%" % [what, 100 * whole, 100 * ball])
	for index in 0 if passes else images.size():
		var file := "%s %s %d.png" % [RenderingServer.get_current_rendering_method(), what.strip_edges(), index]
		images[index].save_png(OS.get_environment("LMC_FAILED_FRAMES").path_join(file.validate_filename()))
