extends SceneTree
## The main thread's time in the node, for four copies of the atlas that is named, in a day of 20 minutes at 60 frames a
## second. The uploads are included, since Godot makes them at once on this thread. So is any waiting for a lock,
## but not the time in which the system has given the core to another thread.

const Checks := preload("checks.gd")

const ATLASES := 4
const SECONDS := 20
const MOST_MEDIAN := 1.0
const MOST_WORST := 4.0


func _initialize() -> void:
	var checks := Checks.new()
	var lightmaps := _make_level(FileAccess.get_file_as_bytes(OS.get_cmdline_user_args()[0]))
	await process_frame
	await process_frame
	lightmaps.set_process(false)
	for _frame in 30:
		await process_frame
	var times: Array[float] = []
	var longest := 0.0
	var steps := 0
	var data: LightmapGIData = lightmaps._playback._stand_in.data
	var start_hours := lightmaps.hours
	var end := Time.get_ticks_msec() + 1000 * SECONDS
	while Time.get_ticks_msec() < end:
		await process_frame
		var before := data.lightmap_textures[0]
		var start := Time.get_ticks_usec()
		var queued := _milliseconds_without_a_core()
		lightmaps._process(root.get_process_delta_time())
		queued = _milliseconds_without_a_core() - queued
		var elapsed := (Time.get_ticks_usec() - start) / 1000.0
		times.append(elapsed - queued)
		longest = maxf(longest, elapsed)
		steps += int(data.lightmap_textures[0] != before)
	times.sort()
	var median := times[times.size() >> 1]
	print("%s: %d frames, 99%% under %.2f ms; the longest by the clock took %.2f ms" % [
		RenderingServer.get_current_rendering_method(), times.size(), times[int(0.99 * times.size())], longest
	])
	var due := lightmaps.steps * (_progress(lightmaps.hours) - _progress(start_hours))
	checks.expect(absf(steps / due - 1) < 0.2, "the light took %d steps of the %d that were due" % [steps, due])
	checks.expect(median <= MOST_MEDIAN, "median %.2f ms" % median)
	checks.expect(times[-1] <= MOST_WORST, "worst %.2f ms" % times[-1])
	lightmaps.get_parent().free()
	checks.end(self)


func _milliseconds_without_a_core() -> float:
	return FileAccess.open("/proc/thread-self/schedstat", FileAccess.READ).get_line().get_slice(" ", 1).to_int() / 1e6


## In hourly bakes, as the runtime counts it: its steps are finest near a bake.
func _progress(hours: float) -> float:
	var fraction := fposmod(hours, 1.0)
	return floorf(hours) + (sqrt(fraction / 2) if fraction < 0.5 else 1 - sqrt((1 - fraction) / 2))


func _make_level(bytes: PackedByteArray) -> LmcLightmaps:
	var scene := Node3D.new()
	scene.add_child(LightmapGI.new())
	scene.add_child(Camera3D.new())
	var lightmaps := LmcLightmaps.new()
	lightmaps.level = LmcLevel.new()
	# Just beside a bake, steps fall due faster than four atlases decode.
	lightmaps.hours = 10.1
	lightmaps.day_minutes = 20
	scene.add_child(lightmaps)
	var users := []
	for index in ATLASES:
		var quad := MeshInstance3D.new()
		quad.name = "Quad%d" % index
		quad.mesh = QuadMesh.new()
		(quad.mesh as QuadMesh).add_uv2 = true
		quad.position = Vector3(index - 1.5, 0, -4)
		scene.add_child(quad)
		users.append_array([NodePath("../" + quad.name), Rect2(0, 0, 1, 1), index, -1])
		lightmaps.level.atlases.append(LmcAtlas.new())
		lightmaps.level.atlases[-1].bytes = bytes
	lightmaps.level.layout = {
		"uses_spherical_harmonics": false,
		"_uses_packed_directional": false,
		"user_data": users,
		"probe_data": LightmapGIData.new().get("probe_data"),
	}
	root.add_child(scene)
	return lightmaps
