@tool
## One bake to make: a time of day, a state or a lamp.

const MINUTES_A_DAY := 24 * 60

## Its folder among the bakes.
var folder: String
var hours := 12.0
var state: String
var lamp: String


static func clock(minutes: int, separator: String) -> String:
	@warning_ignore("integer_division")
	return "%02d%s%02d" % [minutes / 60, separator, minutes % 60]
