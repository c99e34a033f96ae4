@tool
## The baked meshes as one OBJ in the LightmapGI's space, with their UVs in the atlases.

const GodotBaker := preload("godot_baker.gd")
const Layout := preload("../play/layout.gd")

var _lines: PackedStringArray = []
var _vertices := 0


func lines_of(gi: LightmapGI, layout: Dictionary) -> PackedStringArray:
	var users := Layout.users(layout)
	var has_several := users.any(func(user: Layout.User) -> bool: return user.atlas > 0)
	for user in users:
		var node: Node3D = gi.get_node(user.path)
		var place := gi.global_transform.affine_inverse() * node.global_transform
		var mesh: Mesh
		if user.part < 0:
			mesh = (node as MeshInstance3D).mesh
		else:
			var parts: Array = node.call("get_bake_meshes")
			var part_place: Transform3D = parts[2 * user.part + 1]
			mesh = parts[2 * user.part]
			place *= part_place
		_lines.append("o " + node.name)
		if has_several:
			_lines.append("usemtl %s_%d" % [GodotBaker.NAME, user.atlas])
		for surface in mesh.get_surface_count():
			if mesh is not ArrayMesh or (mesh as ArrayMesh).surface_get_primitive_type(surface) == Mesh.PRIMITIVE_TRIANGLES:
				_add_surface(mesh.surface_get_arrays(surface), place, user.rect)
	return _lines


func _add_surface(arrays: Array, place: Transform3D, rect: Rect2) -> void:
	if arrays[Mesh.ARRAY_TEX_UV2] == null or arrays[Mesh.ARRAY_NORMAL] == null:
		return
	var points: PackedVector3Array = arrays[Mesh.ARRAY_VERTEX]
	var normals: PackedVector3Array = arrays[Mesh.ARRAY_NORMAL]
	var uvs: PackedVector2Array = arrays[Mesh.ARRAY_TEX_UV2]
	var normal_basis := place.basis.inverse().transposed()
	for i in points.size():
		var point := place * points[i]
		var normal := (normal_basis * normals[i]).normalized()
		var uv := rect.position + uvs[i] * rect.size
		_lines.append("v %f %f %f" % [point.x, point.y, point.z])
		_lines.append("vn %.4f %.4f %.4f" % [normal.x, normal.y, normal.z])
		_lines.append("vt %f %f" % [uv.x, 1 - uv.y])
	var corners: PackedInt32Array = arrays[Mesh.ARRAY_INDEX] if arrays[Mesh.ARRAY_INDEX] else range(points.size())
	# Godot's front faces run clockwise, and an OBJ's the other way.
	var order := PackedInt32Array([0, 2, 1] if place.basis.determinant() > 0 else [0, 1, 2])
	for first in range(0, corners.size() - 2, 3):
		var face := "f"
		for corner in order:
			face += " {0}/{0}/{0}".format([_vertices + corners[first + corner] + 1])
		_lines.append(face)
	_vertices += points.size()
