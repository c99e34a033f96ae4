@tool
## What is wrong with a node's set-up, for the editor's configuration warnings.

const Playback := preload("playback.gd")
const Layout := preload("layout.gd")


## `playback` is null unless the level plays.
static func warnings(lightmaps: LmcLightmaps, playback: Playback) -> PackedStringArray:
	var found: PackedStringArray = []
	var gi := lightmaps.find_lightmap_gi()
	if lightmaps.error:
		found.append(lightmaps.error)
	elif not gi:
		found.append("Put this node beside a LightmapGI.")
	elif not lightmaps.level:
		found.append("There is no level to play. Press Bake a Day above the 3D view.")
	for sibling in lightmaps.get_parent().get_children() if gi else []:
		if sibling is LmcLightmaps and sibling != lightmaps:
			found.append("%s drives the same LightmapGI. Remove one of the two." % (sibling as Node).name)
	if lightmaps.sun and lightmaps.sun.light_bake_mode == Light3D.BAKE_DISABLED:
		found.append("The sun's Bake Mode is Disabled, so its light is not baked.")
	if playback and gi:
		found += _against_scene(lightmaps, playback, gi) + _against_sun(lightmaps, playback)
	return found


static func _against_scene(lightmaps: LmcLightmaps, playback: Playback, gi: LightmapGI) -> PackedStringArray:
	var found: PackedStringArray = []
	for state: String in [lightmaps.from_state, lightmaps.state]:
		if state and state not in playback.decoder.bake_names:
			found.append("The level has no state \"%s\"." % state)
	for lamp in lightmaps.lamp_nodes:
		if lamp and lamp.name not in playback.decoder.lamp_names:
			found.append("The lamp %s is not in the level. Bake the day again." % lamp.name)
	var layout := playback.layout
	for user in Layout.users(layout):
		if not gi.has_node(user.path):
			found.append("The baked mesh %s is gone. Bake the day again." % user.path)
			break
	if gi.directional != Layout.is_directional(layout):
		found.append("The LightmapGI's Directional has changed. Bake the day again.")
	if gi.shadowmask_mode != LightmapGIData.SHADOWMASK_MODE_NONE and "shadowmask" not in playback.decoder.layers[0]:
		found.append("The level has no shadow masks. They need a bake with the sun's Bake Mode on Dynamic.")
	if not playback.has_probes():
		found.append("The level has no probes, so moving objects do not follow the day.")
	return found


static func _against_sun(lightmaps: LmcLightmaps, playback: Playback) -> PackedStringArray:
	var track := playback.decoder.sun_at(0)
	var is_live := not track.is_empty() and track[-1] == 0
	var sun := lightmaps.sun
	if is_live and not sun:
		return ["The level was baked without the direct sun. Choose a DirectionalLight3D as Sun."]
	if is_live and sun.light_bake_mode == Light3D.BAKE_STATIC:
		return ["The level was baked without the direct sun. Set the sun's Bake Mode to Dynamic, or bake again."]
	if sun and not is_live and sun.light_bake_mode == Light3D.BAKE_DYNAMIC:
		return ["The level holds the direct sun, which now shines twice. Set its Bake Mode to Static, or bake again."]
	return []
