#pragma once

#include "codec/bakes/bake_table.h"
#include "codec/bakes/sequence_reader.h"
#include "codec/core/files.h"
#include "tests/support/test.h"

namespace lmc::test {

/// A folder of 2×1 frames whose red value tells which file they came from.
struct FrameFolder : ScratchFolder {
    FrameFolder(std::initializer_list<std::string_view> names);
    /// Names are parted by spaces, and {a,b} stands for each of a and b.
    explicit FrameFolder(const QString& names);

    void put(std::string_view name, const Rgba& value, int width = 2) const;
    /// 16×16, with a chart in the left or the right half. The rest is black, and with `alpha` it is uncovered.
    void putChart(std::string_view name, bool left, bool alpha) const;

    bakes::LoadedSequence read(const Settings& settings = {}, std::string_view name = "") const;
    bakes::BakeTable scan(const Settings& settings = {}, std::string_view name = "") const;
    QString warnings(const Settings& settings = {}) const;
    std::vector<int> order(const Settings& settings = {}, std::string_view name = "") const;
    /// Each system as "name: bake 06:00, bake 12:00 + layer", parted by " | ". One that is named after the folder is
    /// ".". A problem is thrown.
    QString summary(const Settings& settings = {}, std::string_view name = "") const;
    /// The warnings of the first system, without reading its frames.
    QString notes(const Settings& settings = {}) const;
};

QStringList expandBraces(const QString& names);

} // namespace lmc::test
