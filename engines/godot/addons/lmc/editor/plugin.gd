@tool
extends EditorPlugin
## The importer, and Bake a Day in the 3D view's toolbar.

## `error` is empty after a success.
signal bake_ended(error: String)

const DayBake := preload("day_bake.gd")
const Encoder := preload("encoder.gd")
const Importer := preload("importer.gd")

## The run in progress.
var bake: DayBake

var _importer := Importer.new()
var _edited: LmcLightmaps
var _toolbar: HBoxContainer
var _button: Button
var _step: Label
var _bar: ProgressBar


func _enter_tree() -> void:
	add_import_plugin(_importer)
	Encoder.add_settings()
	_toolbar = HBoxContainer.new()
	_step = Label.new()
	_step.auto_translate_mode = AUTO_TRANSLATE_MODE_DISABLED
	_bar = ProgressBar.new()
	_bar.custom_minimum_size.x = 100 * EditorInterface.get_editor_scale()
	_bar.size_flags_vertical = Control.SIZE_SHRINK_CENTER
	_button = Button.new()
	_button.name = "BakeADay"
	_button.theme_type_variation = &"FlatButton"
	_button.tooltip_text = "Bakes the times, states and lamps that have changed, compresses them and imports the result."
	_button.pressed.connect(_on_pressed)
	for control: Control in [_step, _bar, _button]:
		_toolbar.add_child(control)
	add_control_to_container(CONTAINER_SPATIAL_EDITOR_MENU, _toolbar)
	_refresh()


func _exit_tree() -> void:
	remove_import_plugin(_importer)
	remove_control_from_container(CONTAINER_SPATIAL_EDITOR_MENU, _toolbar)
	_toolbar.free()


func _handles(object: Object) -> bool:
	return object is LmcLightmaps


func _edit(object: Object) -> void:
	_edited = object
	_refresh()


func _refresh() -> void:
	_toolbar.visible = bake or is_instance_valid(_edited)
	_step.visible = bake != null
	_bar.visible = bake != null
	_button.text = "Cancel" if bake else "Bake a Day"
	_button.icon = EditorInterface.get_editor_theme().get_icon("Stop" if bake else "Bake", "EditorIcons")


func _on_pressed() -> void:
	if bake:
		bake.cancel()
		return
	var lightmaps := _edited
	bake = DayBake.new()
	bake.progressed.connect(_show_progress)
	add_child(bake)
	_refresh()
	var error := await bake.run(lightmaps)
	if error == DayBake.STOPPED:
		EditorInterface.get_editor_toaster().push_toast(error)
	elif error:
		_show_error(error)
	elif is_instance_valid(lightmaps) and lightmaps.level != bake.level:
		var history := get_undo_redo()
		history.create_action("Bake a Day", UndoRedo.MERGE_DISABLE, lightmaps)
		history.add_do_property(lightmaps, "level", bake.level)
		history.add_undo_property(lightmaps, "level", lightmaps.level)
		history.commit_action()
	bake.queue_free()
	bake = null
	_refresh()
	bake_ended.emit(error)


func _show_progress(step: String, done: int, steps: int) -> void:
	_step.text = step
	_bar.max_value = steps
	_bar.value = done


func _show_error(error: String) -> void:
	var dialog := AcceptDialog.new()
	dialog.title = "Bake a Day"
	dialog.dialog_text = error
	dialog.dialog_autowrap = true
	dialog.confirmed.connect(dialog.queue_free)
	dialog.canceled.connect(dialog.queue_free)
	EditorInterface.popup_dialog_centered(dialog, Vector2i(roundi(500 * EditorInterface.get_editor_scale()), 0))
