@tool
## A texture array that is shown, and a second that is filled over several frames, so that all slices change together.

const _FRAMES_IN_FLIGHT := 4

var _shown := Texture2DArray.new()
var _hidden := Texture2DArray.new()
var _images: Array[Image] = []
## The slices that each of the two lacks.
var _stale_shown: Dictionary[int, bool] = {}
var _stale_hidden: Dictionary[int, bool] = {}


func _init(count: int) -> void:
	_images.resize(count)


func put(slice: int, image: Image) -> void:
	_images[slice] = image
	_stale_shown[slice] = true
	_stale_hidden[slice] = true


func has_changed() -> bool:
	return not _stale_shown.is_empty()


## False if there was nothing left to upload.
func upload_one() -> bool:
	if not has_changed() or _stale_hidden.is_empty():
		return false
	if _hidden.get_layers() == 0:
		_shown.create_from_images(_images)
		_hidden.create_from_images(_images)
		_stale_hidden.clear()
		# Godot grows its staging memory at the first updates, which is better done while the level loads.
		for slice in mini(_images.size(), _FRAMES_IN_FLIGHT):
			_hidden.update_layer(_images[slice], slice)
	else:
		var slice: int = _stale_hidden.keys()[0]
		_stale_hidden.erase(slice)
		_hidden.update_layer(_images[slice], slice)
	return true


## Once all is uploaded. Godot copies the slices unless it gets exactly one array.
func swap() -> Array[TextureLayered]:
	var filled := _hidden
	_hidden = _shown
	_shown = filled
	_stale_hidden = _stale_shown
	_stale_shown = {}
	return [_shown]
