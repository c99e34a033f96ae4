@tool
## What a LightmapGIData holds apart from its textures, as a Dictionary of its properties: where each mesh lies in the
## atlases, and the probes. The Compatibility renderer prints errors for a LightmapGIData without textures.

const _PROPERTIES: PackedStringArray = [
	"uses_spherical_harmonics", "_uses_packed_directional", "user_data", "probe_data"
]


class User:
	## From the LightmapGI.
	var path: NodePath
	var rect: Rect2
	var atlas: int
	## Which of a GridMap's meshes, or else -1.
	var part: int


## Empty for null.
static func of(data: LightmapGIData) -> Dictionary:
	var layout := {}
	for property in _PROPERTIES if data else PackedStringArray():
		layout[property] = data.get(property)
	return layout


## `data` has its textures already.
static func fill(data: LightmapGIData, layout: Dictionary) -> void:
	for property in _PROPERTIES:
		data.set(property, layout[property])


static func users(layout: Dictionary) -> Array[User]:
	var fields: Array = layout["user_data"]
	var all: Array[User] = []
	for first in range(0, fields.size(), 4):
		var user := User.new()
		user.path = fields[first]
		user.rect = fields[first + 1]
		user.atlas = fields[first + 2]
		user.part = fields[first + 3]
		all.append(user)
	return all


static func is_directional(layout: Dictionary) -> bool:
	return layout["uses_spherical_harmonics"]


static func probe_points(layout: Dictionary) -> PackedVector3Array:
	return layout["probe_data"]["points"]


static func exposure(layout: Dictionary) -> float:
	return layout["probe_data"]["baked_exposure"]


## Whether the lightmaps and probes of the one fit the other.
static func are_alike(first: Dictionary, second: Dictionary) -> bool:
	return first["user_data"] == second["user_data"] and probe_points(first) == probe_points(second)
