// The two ways to a layer's texels: a key of a leaf, as players want them, and a page at any time.
#pragma once

#include "../base/box.h"
#include "../base/day.h"
#include "../base/fault.h"
#include "../base/memory.h"
#include "../base/weight_plane.h"
#include "../texture/format.h"

namespace lmc::rt {

struct Shape {
    lmc_role role = LMC_IRRADIANCE;
    Format format = Format::Rgba16F;
    int width = 0, height = 0;

    bool isLight() const { return role == LMC_IRRADIANCE || role == LMC_LIGHT; }
    bool isDirection() const { return role >= LMC_DIRECTION && role <= LMC_DIRECTION_BLUE; }
    Box bounds() const { return {0, 0, width, height}; }
    uint64_t frameBytes() const { return imageBytes(format, width, height); }
    bool operator==(const Shape&) const = default;
};

constexpr int maxTreeDepth = 255;

struct Node {
    /// An empty cell is zero in every frame, and has no keys.
    enum class Type : uint8_t { Empty, Leaf, Branch } type = Type::Leaf;
    Box box{};
    int depth = 0;
    /// Whether a branch parts top from bottom rather than left from right, and the size of its first part.
    bool acrossY = false;
    int offset = 0;

    Box firstPart() const { return {box.x, box.y, acrossY ? box.width : offset, acrossY ? offset : box.height}; }
    Box secondPart() const {
        return acrossY ? Box{box.x, box.y + offset, box.width, box.height - offset}
                       : Box{box.x + offset, box.y, box.width - offset, box.height};
    }
};

struct Leaf {
    Box box{};
    /// Rising frame numbers, at least one.
    std::span<const int> keys;
    /// What its keys take in the file.
    uint64_t bytes = 0;
};

class KeySource {
public:
    Shape shape;
    Day day;
    /// In preorder: a branch, its first part, its second part.
    Array<Node> tree;
    /// The tree's leaves that are not empty, in its order.
    Array<Leaf> leaves;
    size_t scratchBytes = 0;

    /// Writes the leaf's texels in the layer's format, rows without padding. Safe from several threads, each with its
    /// own scratch, which starts as zeros and serves only such calls.
    virtual Fault decode(size_t leaf, size_t key, uint8_t* texels, uint8_t* scratch) const = 0;

    size_t keyBytes(const Leaf& leaf) const { return areaOf(leaf.box) * unitBytes(shape.format); }
    size_t largestKeyBytes() const {
        size_t largest = 0;
        for (const Leaf& leaf : leaves)
            largest = std::max(largest, keyBytes(leaf));
        return largest;
    }

protected:
    KeySource() = default;
    ~KeySource() = default;
};

/// Where a page is decoded to.
struct PageRoom {
    /// With the page's size and the layer's format.
    Surface texels;
    uint8_t* scratch = nullptr;
    WeightPlane weights;
};

class PageSource {
public:
    Shape shape;
    Day day;
    /// The side is a power of two, at least 64.
    Grid pages;
    size_t scratchBytes = 0;

    /// A page is decoded in parts, in their order and in the same room, so that a stream can pause between them.
    /// Safe from several threads, each with its own room.
    virtual Fault decodePart(int page, int part, double hours, const PageRoom& room) const = 0;
    virtual int partCount(int /*page*/) const { return 1; }
    Fault decode(int page, double hours, const Surface& texels, uint8_t* scratch, WeightPlane weights = {}) const {
        for (int part = 0, count = partCount(page); part < count; ++part)
            if (const Fault fault = decodePart(page, part, hours, {texels, scratch, weights}))
                return fault;
        return {};
    }
    size_t largestPageBytes() const { return areaOf(pages.box(0)) * unitBytes(shape.format); }
    /// True only if the page is zero all day.
    virtual bool isBlank(int /*page*/) const { return false; }
    /// Whether some leaf has a key there. Between two such frames, every texel changes at an even rate.
    virtual bool isKeyFrame(int frame) const = 0;
    /// A guide to the time that a part takes, beside the others.
    virtual size_t effort(int page, int /*part*/) const { return areaOf(pages.box(page)); }

protected:
    PageSource() = default;
    PageSource(const PageSource&) = default;
    PageSource& operator=(const PageSource&) = default;
    ~PageSource() = default;
};

} // namespace lmc::rt
