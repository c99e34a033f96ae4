extends Node3D
## The animation "day" moves the clock and colours the sky. Bake a Day has baked the same animation.

const LAMP_SECONDS := 0.3

@onready var _lightmaps: LmcLightmaps = $Lightmaps
@onready var _day: AnimationPlayer = $Day
@onready var _bulb: MeshInstance3D = $Lantern/Bulb
@onready var _clock: Label = %Clock
@onready var _time: HSlider = %Time


func _ready() -> void:
	set_hours(5)


func _process(_delta: float) -> void:
	_time.set_value_no_signal(_lightmaps.hours)
	_clock.text = "%02d:%02d" % [int(_lightmaps.hours) % 24, int(_lightmaps.hours * 60) % 60]
	var glass: StandardMaterial3D = _bulb.get_active_material(0)
	glass.emission = _lightmaps.get_lamp_color("Lantern")


func set_hours(hours: float) -> void:
	_day.seek(hours, true)


func set_running(is_running: bool) -> void:
	if is_running:
		_day.play()
	else:
		_day.pause()


func switch_lantern(is_on: bool) -> void:
	create_tween().tween_property(_lightmaps, "lamps/Lantern", Color.WHITE if is_on else Color.BLACK, LAMP_SECONDS)
