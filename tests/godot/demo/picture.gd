extends SceneTree
## Renders the demo at dawn, noon and night into one picture, and checks its walker and its lantern's switch.

const Checks := preload("checks.gd")

## The command line sets it.
const SIZE := Vector2i(480, 320)
const IN_THE_YARD := Vector3(2.1, 0, 1.2)
const IN_THE_ARCADE := Vector3(-0.8, 0, -3.6)

var _checks := Checks.new()
var _demo: Node3D
var _walker: Node3D


func _initialize() -> void:
	_demo = (load("res://courtyard.tscn") as PackedScene).instantiate()
	root.add_child(_demo)
	await process_frame
	(_demo.get_node("Controls") as Control).hide()
	(_demo.get_node("Controls/Row/Running") as Button).button_pressed = false
	_walker = _demo.get_node("Walker")
	_walker.set_process(false)
	var frames: Array[Image] = [await _frame(6.75, false, IN_THE_YARD), await _frame(12, false, IN_THE_YARD)]
	var in_sun := _light_on_walker(frames[1])
	var in_shade := _light_on_walker(await _frame(12, false, IN_THE_ARCADE))
	var in_dark := _light_on_walker(await _frame(23, false, IN_THE_ARCADE))
	frames.append(await _frame(23, true, IN_THE_ARCADE))
	_checks.expect(in_sun > 2 * in_shade, "the walker has %.3f in the sun, and %.3f in the shade" % [in_sun, in_shade])
	_checks.expect(in_shade > 5 * in_dark, "%.3f at night" % in_dark)
	_checks.expect(_light_on_walker(frames[2]) > 5 * in_dark, "and %.3f by the lantern" % _light_on_walker(frames[2]))
	var picture := Image.create_empty(frames.size() * SIZE.x, SIZE.y, false, frames[0].get_format())
	for index in frames.size():
		picture.blit_rect(frames[index], Rect2i(Vector2i.ZERO, SIZE), Vector2i(index * SIZE.x, 0))
	picture.convert(Image.FORMAT_RGB8)
	picture.save_png("res://../godot.png")
	_demo.free()
	_checks.end(self)


func _frame(hours: float, has_lantern: bool, place: Vector3) -> Image:
	(_demo.get_node("%Time") as Slider).value = hours
	(_demo.get_node("Controls/Row/Lantern") as Button).button_pressed = has_lantern
	_walker.position = place
	while get_processed_tweens():
		await process_frame
	(_demo.get_node("Lightmaps") as LmcLightmaps).finish()
	# The sky and the probes ease towards their new light.
	await create_timer(0.5).timeout
	for _count in 3:
		await RenderingServer.frame_post_draw
	return root.get_texture().get_image()


func _light_on_walker(frame: Image) -> float:
	var chest := root.get_camera_3d().unproject_position(_walker.position + Vector3.UP)
	return frame.get_pixelv(chest).srgb_to_linear().get_luminance()
