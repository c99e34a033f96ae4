@tool
extends EditorPlugin


func _enter_tree() -> void:
	while not EditorInterface.get_edited_scene_root():
		await get_tree().process_frame
	await get_tree().create_timer(1).timeout
	EditorInterface.edit_node(EditorInterface.get_edited_scene_root().get_node("Lightmaps"))
	await get_tree().process_frame
	(EditorInterface.get_base_control().find_child("BakeADay", true, false) as Button).pressed.emit()
	for plugin in get_parent().get_children():
		if plugin.has_signal("bake_ended"):
			var error: String = await Signal(plugin, "bake_ended")
			print(error if error else "PASSED")
			get_tree().quit()
