@tool
## Light data that the renderer uses in place of a LightmapGI's own. The node and its resource stay as they are, so a
## preview is never saved, and two instances of a scene can show different times.

const Layout := preload("layout.gd")

var data := LightmapGIData.new()

var _gi: LightmapGI
var _layout: Dictionary
var _is_filled := false
var _shadowmask_mode := -1


func _init(gi: LightmapGI, layout: Dictionary) -> void:
	_gi = gi
	_layout = layout


func set_lightmaps(textures: Array[TextureLayered]) -> void:
	data.lightmap_textures = textures
	if not _is_filled:
		Layout.fill(data, _layout)
		_is_filled = true


func set_probes(harmonics: PackedColorArray) -> void:
	var points := Layout.probe_points(_layout)
	var tetrahedra: PackedInt32Array = _layout["probe_data"]["tetrahedra"]
	var tree: PackedInt32Array = _layout["probe_data"]["bsp"]
	RenderingServer.lightmap_set_probe_capture_data(data.get_rid(), points, harmonics, tetrahedra, tree)
	# Objects read the probes only when they or the lightmap's instance are updated, which this causes.
	RenderingServer.instance_set_extra_visibility_margin(_gi.get_instance(), 0)


## Cheap if it is shown already. A bake, or new light data, takes its place until the next call.
func show() -> void:
	var mode := _gi.shadowmask_mode if data.shadowmask_textures else LightmapGIData.SHADOWMASK_MODE_NONE
	if mode != _shadowmask_mode:
		_shadowmask_mode = mode
		# Only a LightmapGI can set this.
		var setter := LightmapGI.new()
		setter.shadowmask_mode = mode
		setter.light_data = data
		setter.free()
	if _gi.get_base() == data.get_rid():
		return
	_gi.set_base(data.get_rid())
	for user in Layout.users(_layout):
		var node := _gi.get_node_or_null(user.path)
		var instance: RID
		if node and user.part >= 0:
			instance = node.call("get_bake_mesh_instance", user.part)
		elif node is VisualInstance3D:
			instance = (node as VisualInstance3D).get_instance()
		if instance.is_valid():
			RenderingServer.instance_geometry_set_lightmap(instance, _gi.get_instance(), user.rect, user.atlas)


func withdraw() -> void:
	if is_instance_valid(_gi) and _gi.get_base() == data.get_rid():
		_gi.set_base(RID())
		_gi.set_light_data(_gi.light_data)
		# Freeing an instance makes the renderer catch up now. If the scene is being freed, its data will be gone.
		RenderingServer.free_rid(RenderingServer.instance_create())
