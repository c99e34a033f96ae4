extends Node3D
## Walks to and fro between the open yard and the arcade. Probes give it the light around it.

@export var goal: Vector3
@export var speed := 1.2

@onready var _start := position


func _process(delta: float) -> void:
	if position.is_equal_approx(goal):
		var reached := goal
		goal = _start
		_start = reached
	basis = basis.slerp(Basis.looking_at(goal - position), minf(1, 6 * delta)).orthonormalized()
	position = position.move_toward(goal, speed * delta)
