@tool
extends SubViewport
## A copy of the edited scene in a world of its own, which is posed for each bake. The scene itself is never touched.
## The two share their materials, so `reset` takes every change back.

const Shot := preload("shot.gd")
const Sunlight := preload("../play/sunlight.gd")

const DAY_ANIMATION := &"day"

var lightmaps: LmcLightmaps
var gi: LightmapGI

var _environment: Environment
var _undo: Array[Callable] = []


func _init(root: Node, original: LmcLightmaps) -> void:
	var packed := PackedScene.new()
	packed.pack(root)
	var copy := packed.instantiate()
	lightmaps = copy.get_node(root.get_path_to(original))
	lightmaps.level = null
	gi = lightmaps.find_lightmap_gi()
	gi.light_data = null
	own_world_3d = true
	for world: WorldEnvironment in copy.find_children("*", "WorldEnvironment"):
		if world.environment and not _environment:
			_environment = _with_own_sky(world.environment)
			world.environment = _environment
	add_child(copy)
	# The lightmapper reads the sky as it was last drawn, so a camera draws it, and nothing else.
	for other: Camera3D in copy.find_children("*", "Camera3D"):
		other.current = false
	var camera := Camera3D.new()
	camera.far = 2 * camera.near
	camera.current = true
	add_child(camera)
	size = Vector2i(16, 16)
	render_target_update_mode = UPDATE_DISABLED


func pose(shot: Shot) -> void:
	var hours := shot.hours
	if shot.state:
		_change(lightmaps, ^"hours", hours)
		_animate(shot.state, 1)
		hours = lightmaps.hours
		reset()
	if not shot.lamp:
		pose_day(hours)
	if shot.state:
		_animate(shot.state, 1)
	_keep_sources_of(shot.lamp)


func pose_day(hours: float) -> void:
	var path := lightmaps.bake_sun_path if lightmaps.bake_sun_path else LmcSunPath.new()
	var sun := lightmaps.sun
	if sun:
		_change(sun, ^"transform", sun.transform)
		Sunlight.aim(sun, path.direction_at(hours))
		_change(sun, ^"light_color", path.color_at(hours))
		_change(sun, ^"light_energy", path.energy_at(hours))
	if lightmaps.bake_animations and lightmaps.bake_animations.has_animation(DAY_ANIMATION):
		_animate(DAY_ANIMATION, hours / 24)
	if sun:
		_change(gi, ^"environment_custom_energy", gi.environment_custom_energy * path.sky_at(hours))
	if sun and _environment:
		for energy: NodePath in [^"background_energy_multiplier", ^"ambient_light_energy"]:
			var by_day: float = _environment.get_indexed(energy)
			_change(_environment, energy, by_day * path.sky_at(hours))


func reset() -> void:
	while _undo:
		var step: Callable = _undo.pop_back()
		step.call()


func draw_sky() -> void:
	if _environment and _environment.sky:
		render_target_update_mode = UPDATE_ALWAYS
		for _frame in 3:
			await get_tree().process_frame
			RenderingServer.force_draw(false)
		render_target_update_mode = UPDATE_DISABLED


## The nodes that the lightmapper looks through.
func nodes() -> Array[Node]:
	var top := gi.get_parent()
	var found := top.find_children("*")
	found.append(top)
	return found


## What the user should know before trusting the bakes.
func cautions() -> PackedStringArray:
	var found: PackedStringArray = []
	if gi.environment_mode == LightmapGI.ENVIRONMENT_MODE_SCENE and not _environment:
		found.append("The scene has no WorldEnvironment, and the editor's preview sky is not baked.")
	for node in nodes():
		var mesh := node as MeshInstance3D
		if lightmaps.lamp_nodes.is_empty() or not mesh or not mesh.mesh:
			continue
		for surface in mesh.mesh.get_surface_count():
			var material := mesh.get_active_material(surface) as ShaderMaterial
			if material and material.shader and "EMISSION" in material.shader.code:
				found.append("The shader of %s may glow, and its light would be baked into every lamp." % mesh.name)
	return found


## An incremental sky takes many frames to follow the sun, and a shared one also follows the editor's view.
static func _with_own_sky(environment: Environment) -> Environment:
	var copy: Environment = environment.duplicate()
	if copy.sky:
		copy.sky = copy.sky.duplicate()
		copy.sky.process_mode = Sky.PROCESS_MODE_QUALITY
		if copy.sky.sky_material:
			copy.sky.sky_material = copy.sky.sky_material.duplicate()
	return copy


func _change(object: Object, property: NodePath, value: Variant) -> void:
	_undo.append(object.set_indexed.bind(property, object.get_indexed(property)))
	object.set_indexed(property, value)


## `share` is of the animation's length.
func _animate(animation_name: StringName, share: float) -> void:
	var player := lightmaps.bake_animations
	var animation := player.get_animation(animation_name)
	var time := share * animation.length
	for track in animation.get_track_count():
		var path := animation.track_get_path(track)
		var node := player.get_node(player.root_node).get_node_or_null(NodePath(path.get_concatenated_names()))
		if not node or not animation.track_is_enabled(track) or animation.track_get_key_count(track) == 0:
			continue
		var has_property := path.get_subname_count() > 0
		var property := NodePath(path.get_concatenated_subnames()) if has_property else NodePath()
		match animation.track_get_type(track):
			Animation.TYPE_VALUE:
				_change(node, property, animation.value_track_interpolate(track, time))
			Animation.TYPE_BEZIER:
				_change(node, property, animation.bezier_track_interpolate(track, time))
			Animation.TYPE_POSITION_3D when not has_property:
				_change(node, ^"position", animation.position_track_interpolate(track, time))
			Animation.TYPE_ROTATION_3D when not has_property:
				_change(node, ^"quaternion", animation.rotation_track_interpolate(track, time))
			Animation.TYPE_SCALE_3D when not has_property:
				_change(node, ^"scale", animation.scale_track_interpolate(track, time))


## Puts out every source of light that is not that lamp's. The day's sources are those of no lamp.
func _keep_sources_of(lamp: String) -> void:
	if lamp:
		_change(gi, ^"environment_mode", LightmapGI.ENVIRONMENT_MODE_DISABLED)
		_change(gi, ^"shadowmask_mode", LightmapGIData.SHADOWMASK_MODE_NONE)
	for node in nodes():
		if lightmaps.lamp_of(node) == lamp:
			continue
		if node is Light3D:
			_change(node, ^"light_bake_mode", Light3D.BAKE_DISABLED)
		elif node is MeshInstance3D:
			_stop_glow(node as MeshInstance3D)


func _stop_glow(mesh: MeshInstance3D) -> void:
	for surface in mesh.get_surface_override_material_count():
		var material := mesh.get_active_material(surface) as BaseMaterial3D
		if material and material.emission_enabled:
			var dark: BaseMaterial3D = material.duplicate()
			dark.emission_energy_multiplier = 0
			var slot := "material_override" if mesh.material_override else "surface_material_override/%d" % surface
			_undo.append(mesh.set.bind(slot, mesh.get(slot)))
			mesh.set(slot, dark)
