@tool
## Counts failures, and listens to the errors that Godot prints.
extends Logger

var _failures := 0
var _errors: PackedStringArray = []


func _init() -> void:
	OS.add_logger(self)


func _log_error(
	function: String, _file: String, _line: int, code: String, rationale: String, _notify: bool, type: int,
	_traces: Array[ScriptBacktrace]
) -> void:
	# In the Compatibility renderer, each of Godot's bakes without a shadow mask prints this.
	if type != ERROR_TYPE_WARNING and not (Engine.is_editor_hint() and function == "texture_get_texid"):
		_errors.append(code + rationale)
	# The check that failed would never end.
	if type == ERROR_TYPE_SCRIPT:
		(Engine.get_main_loop() as SceneTree).quit.call_deferred(1)


func expect(is_true: Variant, what: String) -> void:
	print("ok    " if is_true else "FAIL  ", what)
	_failures += 0 if is_true else 1


## Whether an error with those words was printed, which is then expected.
func took_error(words: String) -> bool:
	for error in _errors:
		if words in error:
			return _errors.erase(error)
	return false


func end(tree: SceneTree) -> void:
	expect(not _errors, "Godot printed no other error " + "\n".join(_errors))
	OS.remove_logger(self)
	print("FAILED" if _failures else "PASSED")
	tree.quit(1 if _failures else 0)


## As a user would set the sun by hand for one bake.
static func pose_sun(scene: Node, hours: float) -> void:
	var sun: DirectionalLight3D = scene.get_node("Sun")
	var path := LmcSunPath.new()
	path.energy = 0.6
	sun.basis = Basis.looking_at(-path.direction_at(hours))
	sun.light_color = path.color_at(hours)
	sun.light_energy = path.energy_at(hours)
