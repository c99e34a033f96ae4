@tool
## A hash of all that decides a bake, so that an unchanged one is not made again.

var _context := HashingContext.new()
var _seen: Dictionary[Object, int] = {}


func of(nodes: Array[Node]) -> String:
	_context.start(HashingContext.HASH_MD5)
	_seen.clear()
	_add(Engine.get_version_info()["string"])
	for setting in ProjectSettings.get_property_list():
		var setting_name: String = setting["name"]
		if setting_name.begins_with("rendering/lightmapping/") or setting_name.ends_with("physical_light_units"):
			_add(ProjectSettings.get_setting(setting_name))
	for node in nodes:
		if _is_baked(node):
			_add(node.name)
			_add_properties(node)
			if node is Node3D:
				_add([(node as Node3D).global_transform, (node as Node3D).is_visible_in_tree()])
	return _context.finish().hex_encode()


static func _is_baked(node: Node) -> bool:
	if node is Light3D:
		return (node as Light3D).light_bake_mode != Light3D.BAKE_DISABLED
	if node is MeshInstance3D:
		return (node as MeshInstance3D).gi_mode == GeometryInstance3D.GI_MODE_STATIC
	return node is LightmapGI or node is LightmapProbe or node is WorldEnvironment or node.has_method("get_bake_meshes")


func _add_properties(object: Object) -> void:
	for property in object.get_property_list():
		var property_name: String = property["name"]
		if property["usage"] & PROPERTY_USAGE_STORAGE and not property_name.begins_with("metadata/"):
			if property_name not in ["script", "light_data"]:
				_add(object.get(property_name))


func _add(value: Variant) -> void:
	if value is Array:
		for item: Variant in value:
			_add(item)
	elif value is Dictionary:
		for key: Variant in value:
			_add([key, value[key]])
	elif value is Resource:
		var resource: Resource = value
		if resource not in _seen:
			_seen[resource] = _seen.size()
			_add_properties(resource)
			if resource is Texture and FileAccess.file_exists(resource.resource_path):
				_add(FileAccess.get_md5(resource.resource_path))
		_add(_seen[resource])
	elif value is not Object:
		_context.update(var_to_bytes(value))
