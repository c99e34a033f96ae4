@tool
class_name LmcSunPath
extends Resource
## How Bake a Day turns and dims the sun. The sun is highest at 12:00.

## The sine of the elevation at which sunlight has its full strength, and at which twilight ends below the horizon.
const _TWILIGHT := 0.17
## The sine of the elevation above which sunlight has its noon colour.
const _HIGH := 0.6

@export_range(-90, 90, 0.1, "degrees") var latitude := 45.0
## The season: 23.4 in June, 0 in March and September, and -23.4 in December.
@export_range(-23.5, 23.5, 0.1, "degrees") var declination := 0.0
## Turns the compass about the Y axis. At 0, north is -Z and the sun rises at +X.
@export_range(-180, 180, 0.1, "degrees") var north := 0.0
@export_range(0, 16, 0.01, "or_greater") var energy := 1.0
@export_color_no_alpha var noon_color := Color(1.0, 0.98, 0.94)
@export_color_no_alpha var horizon_color := Color(1.0, 0.56, 0.28)
## The share of the sky's light that is baked at night. Set it to 1 if the sky darkens by itself.
@export_range(0, 1, 0.001) var night_sky := 0.03


## Towards the sun.
func direction_at(hours: float) -> Vector3:
	var equatorial := Vector3(0, cos(deg_to_rad(declination)), -sin(deg_to_rad(declination)))
	var turned := equatorial.rotated(Vector3.BACK, (hours - 12) * TAU / 24)
	return turned.rotated(Vector3.RIGHT, deg_to_rad(latitude)).rotated(Vector3.UP, deg_to_rad(north))


func color_at(hours: float) -> Color:
	return horizon_color.lerp(noon_color, smoothstep(0, _HIGH, direction_at(hours).y))


func energy_at(hours: float) -> float:
	return energy * smoothstep(0, _TWILIGHT, direction_at(hours).y)


func sky_at(hours: float) -> float:
	return lerpf(night_sky, 1, smoothstep(-_TWILIGHT, _TWILIGHT, direction_at(hours).y) ** 2)
