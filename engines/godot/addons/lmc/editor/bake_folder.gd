@tool
## The folder of bakes that lmc reads. A bake's own folder appears whole or not at all.

const Layout := preload("../play/layout.gd")
const Shot := preload("shot.gd")

## Godot's probes hold the incoming light over pi.
const PROBE_SCALE := PI
const _FINGERPRINT := ".fingerprint"
const _LAYOUT := "layout.bin"
## Hidden folders are not read.
const _UNFINISHED := ".unfinished"
const _UNUSED := ".unused"

var path: String
## The first failure to write.
var error: String


func _init(folder: String) -> void:
	path = folder
	# Godot would import the bakes, and export them with the game.
	write(".gdignore", [])


## Keeps the bakes that are not wanted any more where lmc does not see them, and brings back those that are.
func arrange(shots: Array[Shot]) -> void:
	var wanted := shots.map(func(shot: Shot) -> String: return shot.folder)
	for folder in _bakes_in(path):
		if folder not in wanted:
			_move(path.path_join(folder), path.path_join(_UNUSED).path_join(folder))
	for folder in _bakes_in(path.path_join(_UNUSED)):
		if folder in wanted:
			_move(path.path_join(_UNUSED).path_join(folder), path.path_join(folder))


func has(shot: Shot, fingerprint: String) -> bool:
	var file := path.path_join(shot.folder).path_join(_FINGERPRINT)
	return FileAccess.file_exists(file) and FileAccess.get_file_as_string(file) == fingerprint


## Takes the images out of `baked`, the folder that Godot wrote.
func add(shot: Shot, fingerprint: String, baked: String, data: LightmapGIData) -> void:
	var unfinished := path.path_join(_UNFINISHED)
	remove(unfinished)
	write(_UNFINISHED.path_join(_FINGERPRINT), fingerprint.to_utf8_buffer())
	write(_UNFINISHED.path_join("probes.npy"), _encode_probes(data))
	for file in DirAccess.get_files_at(baked):
		if file.get_extension() != "lmbake":
			_check(DirAccess.rename_absolute(baked.path_join(file), unfinished.path_join(file)), file)
	write(_UNFINISHED.path_join(_LAYOUT), var_to_bytes(Layout.of(data)))
	if not error:
		_move(unfinished, path.path_join(shot.folder))


## Empty if it is missing or damaged.
func layout_of(shot: Shot) -> Dictionary:
	var layout: Variant = bytes_to_var(FileAccess.get_file_as_bytes(path.path_join(shot.folder).path_join(_LAYOUT)))
	return layout if layout is Dictionary else {}


func write_probe_positions(layout: Dictionary) -> void:
	var lines: PackedStringArray = ["x,y,z"]
	for point: Vector3 in Layout.probe_points(layout):
		lines.append("%f,%f,%f" % [point.x, point.y, point.z])
	write_lines("probe-positions.csv", lines)


## An empty track removes the file, whose presence says that the bakes lack the direct sun.
func write_sun(track: Array[PackedFloat32Array]) -> void:
	if track.is_empty():
		if FileAccess.file_exists(path.path_join("sun.csv")):
			_check(DirAccess.remove_absolute(path.path_join("sun.csv")), "sun.csv")
		return
	var lines: PackedStringArray = ["time,x,y,z,r,g,b,degrees"]
	for row in track.size():
		var minutes := roundi(float(row * Shot.MINUTES_A_DAY) / track.size())
		lines.append(Shot.clock(minutes, ":") + ",%f".repeat(track[row].size()) % Array(track[row]))
	write_lines("sun.csv", lines)


func write_lines(file: String, lines: PackedStringArray) -> void:
	write(file, ("\n".join(lines) + "\n").to_utf8_buffer())


func write(file: String, bytes: PackedByteArray) -> void:
	var target := path.path_join(file)
	DirAccess.make_dir_recursive_absolute(target.get_base_dir())
	var stream := FileAccess.open(target + ".tmp", FileAccess.WRITE)
	if not stream:
		_check(FileAccess.get_open_error(), file)
		return
	var is_written := stream.store_buffer(bytes)
	stream.close()
	_check(DirAccess.rename_absolute(target + ".tmp", target) if is_written else ERR_FILE_CANT_WRITE, file)


## For a folder without subfolders.
static func remove(folder: String) -> void:
	var listing := DirAccess.open(folder)
	if listing:
		listing.include_hidden = true
		for file in listing.get_files():
			listing.remove(file)
		DirAccess.remove_absolute(folder)


## Only those that Bake a Day made.
static func _bakes_in(top: String) -> PackedStringArray:
	var found: PackedStringArray = []
	for group: String in ["", "states/", "lamps/"]:
		if DirAccess.dir_exists_absolute(top.path_join(group)):
			for folder in DirAccess.get_directories_at(top.path_join(group)):
				if FileAccess.file_exists(top.path_join(group + folder).path_join(_FINGERPRINT)):
					found.append(group + folder)
	return found


func _move(from: String, to: String) -> void:
	if FileAccess.file_exists(to.path_join(_FINGERPRINT)):
		remove(to)
	elif DirAccess.dir_exists_absolute(to):
		_check(ERR_ALREADY_EXISTS, to.trim_prefix(path + "/"))
		return
	DirAccess.make_dir_recursive_absolute(to.get_base_dir())
	_check(DirAccess.rename_absolute(from, to), to.trim_prefix(path + "/"))


func _check(result: Error, file: String) -> void:
	if result != OK and not error:
		error = "%s cannot be written: %s." % [path.path_join(file), error_string(result)]


static func _encode_probes(data: LightmapGIData) -> PackedByteArray:
	var harmonics: PackedColorArray = data.get("probe_data")["sh"]
	var numbers: PackedFloat32Array = []
	for color in harmonics:
		numbers.append_array([color.r * PROBE_SCALE, color.g * PROBE_SCALE, color.b * PROBE_SCALE])
	@warning_ignore("integer_division")
	var header := "{'descr': '<f4', 'fortran_order': False, 'shape': (%d, 9, 3), }" % (harmonics.size() / 9)
	header = header.rpad(117) + "\n"
	var start := PackedByteArray([0x93]) + "NUMPY".to_ascii_buffer() + PackedByteArray([1, 0, header.length(), 0])
	return start + header.to_ascii_buffer() + numbers.to_byte_array()
