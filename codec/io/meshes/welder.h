#pragma once

#include "codec/core/mesh.h"

#include <bit>
#include <map>

namespace lmc::io {

/// Files repeat a vertex along UV seams. Joining the copies lets faces find their neighbours.
class Welder {
public:
    void addCorner(Mesh& mesh, const Point3& point) {
        // Adding zero makes both zeros the same.
        const Point3 position{point[0] + 0.f, point[1] + 0.f, point[2] + 0.f};
        const auto [entry, isNew] =
            m_numbers.try_emplace(std::bit_cast<std::array<uint32_t, 3>>(position), uint32_t(mesh.positions.size()));
        if (isNew)
            mesh.positions.push_back(position);
        mesh.corners.push_back(entry->second);
    }

private:
    std::map<std::array<uint32_t, 3>, uint32_t> m_numbers;
};

} // namespace lmc::io
