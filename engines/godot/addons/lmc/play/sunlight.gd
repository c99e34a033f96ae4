@tool
## The sun at one moment, as the numbers of a row of sun.csv: x, y, z, r, g, b and degrees. The direction is in the
## LightmapGI's space, and the colour in the lightmap's units.

const SIZE := 7


static func read(light: DirectionalLight3D, gi: LightmapGI, exposure: float) -> PackedFloat32Array:
	var towards := (gi.global_basis.inverse() * light.global_basis.z).normalized()
	var color := light.light_color.srgb_to_linear() * _unit(light, exposure) * light.light_energy
	return [towards.x, towards.y, towards.z, color.r, color.g, color.b, light.light_angular_distance]


## The light keeps its own angular size, because soft shadows cost frame time.
static func apply(sun: PackedFloat32Array, light: DirectionalLight3D, gi: LightmapGI, exposure: float) -> void:
	aim(light, gi.global_basis * _direction(sun))
	var color := Color(sun[3], sun[4], sun[5]) / _unit(light, exposure)
	var energy := maxf(color.r, maxf(color.g, color.b))
	light.light_energy = energy
	if energy > 0:
		light.light_color = Color(color / energy, 1).linear_to_srgb()


static func aim(light: DirectionalLight3D, towards: Vector3) -> void:
	if not towards.is_zero_approx():
		var is_upright := absf(towards.normalized().y) > 0.9999
		light.global_basis = Basis.looking_at(-towards, Vector3.BACK if is_upright else Vector3.UP)


static func blend(from: PackedFloat32Array, to: PackedFloat32Array, fraction: float) -> PackedFloat32Array:
	var sun: PackedFloat32Array = []
	for i in SIZE:
		sun.append(lerpf(from[i], to[i], fraction))
	return sun


## `track` has even steps through the day.
static func along(track: Array[PackedFloat32Array], hours: float) -> PackedFloat32Array:
	if track.is_empty():
		return []
	var place := fposmod(hours / 24, 1) * track.size()
	return blend(track[int(place) % track.size()], track[(int(place) + 1) % track.size()], fmod(place, 1))


static func _direction(sun: PackedFloat32Array) -> Vector3:
	return Vector3(sun[0], sun[1], sun[2])


## What Godot's lightmapper makes of a white light with an energy of 1.
static func _unit(light: DirectionalLight3D, exposure: float) -> Color:
	if not ProjectSettings.get_setting("rendering/lights_and_shadows/use_physical_light_units"):
		return Color.WHITE * exposure
	var tint := light.get_correlated_color().srgb_to_linear().clamp(Color(0.001, 0.001, 0.001))
	return tint * light.light_intensity_lux * exposure
