// A glTF's file and its accessors. Khronos, "glTF 2.0 Specification".
#pragma once

#include "codec/core/bytes.h"

#include <tiny_gltf.h>

namespace lmc::io::gltf {

template <class Item>
const Item& itemAt(const std::vector<Item>& items, int index) {
    requireIntact(index >= 0 && size_t(index) < items.size());
    return items[size_t(index)];
}

/// Images stay as they are stored. A required extension that is not supported is an Error that names it.
tinygltf::Model load(ByteView bytes, const std::filesystem::path& folder);
/// Empty for a URI that holds its data.
std::filesystem::path fileOfUri(const std::string& uri, const std::filesystem::path& folder);

/// The first `components` of each element, in any component type, sparse or not.
std::vector<double> readAccessor(const tinygltf::Model& model, int index, size_t components);

/// These give a null value, or `fallback`, for what is absent.
const tinygltf::Value& extensionOf(const tinygltf::ExtensionMap& extensions, const char* name);
const tinygltf::Value& memberOf(const tinygltf::Value& object, const char* name);
double numberOf(const tinygltf::Value& value, double fallback);
double numberAt(const tinygltf::Value& array, size_t index, double fallback);
int indexOf(const tinygltf::Value& value, int fallback);

} // namespace lmc::io::gltf
