@tool
## The editor's list of files, without which it imports nothing.


static func make_known(folder: String) -> void:
	var files := EditorInterface.get_resource_filesystem()
	await _idle()
	if not files.get_filesystem_path(folder):
		files.scan()
		await files.sources_changed
		await _idle()


## After its files were deleted.
static func forget_files(folder: String) -> void:
	var files := EditorInterface.get_resource_filesystem()
	var listing := files.get_filesystem_path(folder)
	for index: int in range(listing.get_file_count() - 1, -1, -1) if listing else []:
		files.update_file(listing.get_file_path(index))


static func import(paths: PackedStringArray) -> void:
	var files := EditorInterface.get_resource_filesystem()
	await make_known(paths[0].get_base_dir())
	for path in paths:
		files.update_file(path)
	files.reimport_files(paths)


static func _idle() -> void:
	var files := EditorInterface.get_resource_filesystem()
	await files.get_tree().process_frame
	# While the editor shows its progress, frames run inside the work that it is doing.
	while files.is_scanning() or _shows_progress():
		await files.get_tree().process_frame


static func _shows_progress() -> bool:
	var dialogs := EditorInterface.get_base_control().get_tree().root.find_children("*", "ProgressDialog", true, false)
	return dialogs.any(func(dialog: Node) -> bool: return dialog.get("visible"))
