#pragma once

#include "codec/core/settings.h"

#include <array>
#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

namespace lmc::io {

/// Counts and locates the values that no texture should hold, and replaces them: NaN becomes 0, and what lies outside
/// the range becomes its nearer end.
class ValueRepair {
public:
    ValueRepair(std::filesystem::path file, float least, float most)
        : m_file(std::move(file)), m_least(least), m_most(most) {}

    /// `x` and `y` say where the value is.
    void repair(float& value, int64_t x, int64_t y) {
        if (!(value >= m_least && value <= m_most))
            replace(value, x, y);
    }
    /// Over several files, a line for each sort of value that was met. With `strict`, the first is thrown as an Error.
    static void report(std::vector<ValueRepair> files, bool strict, std::vector<std::string>& warnings);

private:
    void replace(float& value, int64_t x, int64_t y);

    void add(const ValueRepair& later);

    struct Finding {
        uint64_t count = 0;
        std::filesystem::path file;
        int64_t x = 0, y = 0;
    };
    std::filesystem::path m_file;
    float m_least, m_most;
    std::array<Finding, 4> m_findings;
};

Setting strictSetting();

} // namespace lmc::io
