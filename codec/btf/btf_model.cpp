#include "codec/btf/btf_model.h"

#include <mutex>

namespace lmc::btf {
namespace {

/// A token is an index and a value at the same place: where its entry starts, and its scale. The texels' tokens come
/// first. A leaf's entry lies among the values.
class MlvqModel final : public BtfModel {
public:
    MlvqModel(const BtfShape& btfShape, const Codebooks& codebooks) {
        shape = btfShape;
        separation = codebooks.separation;
        std::vector<size_t> starts{codebooks.texels.size()};
        for (const Codebook& book : codebooks.books) {
            starts.push_back(starts.back() + book.tokens.size() + book.values.size());
            entries += book.entries();
        }
        requireIntact(starts.back() < INT32_MAX);
        const auto addToken = [&](const Token& token, size_t target) {
            const Codebook& book = codebooks.books[target];
            m_packed.indices.push_back(
                uint32_t(starts[target] + token.index * (book.children.empty() ? book.size() : book.children.size())));
            m_packed.values.push_back(scaleFactor(token.scale));
        };
        for (const Token& token : codebooks.texels) {
            addToken(token, 0);
            m_entryOf.push_back(token.index);
        }
        for (const Codebook& book : codebooks.books) {
            for (size_t i = 0; i < book.tokens.size(); ++i)
                addToken(book.tokens[i], book.children[i % book.children.size()]);
            for (const int32_t value : book.values)
                m_packed.values.push_back(float(value) / leafSteps);
            m_packed.indices.resize(m_packed.values.size());
        }
        m_rootEntries = codebooks.books[0].entries();
    }

    void evaluate(size_t texel, Vec3 view, Vec3 light, float* values) const override {
        std::fill_n(values, shape.channels, 0.f);
        gather(m_packed.indices[texel], 4, shape.channels, true, m_packed.values[texel],
               cornersOf(onionPlace(view, light)), values);
        shape.fromWorking(values);
    }

    /// Texels that share an entry differ only in scale, so each entry is looked up once.
    BtfImage image(size_t index) const override {
        const size_t channels = shape.channels;
        const Corners corners = cornersOf(onionPlace(shape.views[index / shape.lights.size()].vector(),
                                                     shape.lights[index % shape.lights.size()].vector()));
        std::vector<float> ofEntry(m_rootEntries * channels);
        Bytes known(m_rootEntries);
        BtfImage result(shape.texels() * channels);
        for (size_t texel = 0; texel < shape.texels(); ++texel) {
            float* shared = &ofEntry[m_entryOf[texel] * channels];
            if (!std::exchange(known[m_entryOf[texel]], 1))
                gather(m_packed.indices[texel], 4, channels, true, 1, corners, shared);
            for (size_t channel = 0; channel < channels; ++channel)
                result[texel * channels + channel] = shared[channel] * m_packed.values[texel];
            shape.fromWorking(&result[texel * channels]);
        }
        return result;
    }

    const cpca::PackedModel& packed() const override { return m_packed; }

private:
    /// By level, the two samples around a place, each with its weight.
    using Corners = std::array<std::array<std::pair<size_t, float>, 2>, 5>;

    static Corners cornersOf(const OnionPlace& place) {
        Corners corners;
        for (size_t level = 1; level <= 4; ++level) {
            const auto low = size_t(place[level]);
            const float share = place[level] - float(low);
            corners[level] = {{{low % onionSteps[level], 1 - share}, {(low + 1) % onionSteps[level], share}}};
        }
        return corners;
    }

    void gather(size_t entry, size_t level, size_t channels, bool joint, float weight, const Corners& corners,
                float* out) const {
        if (joint && channels > 1 && level == separation) {
            gather(m_packed.indices[entry], level, 1, false, weight * m_packed.values[entry], corners, out);
            gather(m_packed.indices[entry + 1], level, channels - 1, false, weight * m_packed.values[entry + 1],
                   corners, out + 1);
            return;
        }
        for (const auto& [step, share] : corners[level]) {
            if (level > 1 && share > 1e-5f)
                gather(m_packed.indices[entry + step], level - 1, channels, joint,
                       weight * share * m_packed.values[entry + step], corners, out);
            for (size_t channel = 0; level == 1 && channel < channels; ++channel)
                out[channel] += weight * share * m_packed.values[entry + channel * sliceSize(1) + step];
        }
    }

    cpca::PackedModel m_packed;
    std::vector<uint32_t> m_entryOf;
    size_t m_rootEntries = 0;
};

class CpcaBtfModel final : public BtfModel {
public:
    CpcaBtfModel(const BtfShape& btfShape, std::shared_ptr<const cpca::PointModel> points)
        : m_points(std::move(points)) {
        shape = btfShape;
    }

    void evaluate(size_t texel, Vec3 view, Vec3 light, float* values) const override {
        std::call_once(m_once, [&] { m_tables = {DirectionTable(shape.views), DirectionTable(shape.lights)}; });
        const Neighbours &views = m_tables[0].at(view), &lights = m_tables[1].at(light);
        std::fill_n(values, shape.channels, 0.f);
        for (size_t pair = 0; pair < 9; ++pair)
            for (size_t channel = 0; channel < shape.channels; ++channel)
                values[channel] +=
                    views.weights[pair / 3] * lights.weights[pair % 3] *
                    m_points->value(texel, channel,
                                    views.indices[pair / 3] * shape.lights.size() + lights.indices[pair % 3]);
        shape.fromWorking(values);
    }

    BtfImage image(size_t index) const override {
        BtfImage result(shape.texels() * shape.channels);
        m_points->decodeSample(index, result.data());
        for (size_t start = 0; start < result.size(); start += shape.channels)
            shape.fromWorking(&result[start]);
        return result;
    }

    const cpca::PackedModel& packed() const override { return m_points->packed; }

private:
    std::shared_ptr<const cpca::PointModel> m_points;
    mutable std::once_flag m_once;
    mutable std::vector<DirectionTable> m_tables;
};

} // namespace

std::shared_ptr<const BtfModel> mlvqModel(const BtfShape& shape, const Codebooks& codebooks) {
    return std::make_shared<const MlvqModel>(shape, codebooks);
}

std::shared_ptr<const BtfModel> cpcaModel(const BtfShape& shape, std::shared_ptr<const cpca::PointModel> points) {
    return std::make_shared<const CpcaBtfModel>(shape, std::move(points));
}

DirectionTable::DirectionTable(const std::vector<Direction>& directions) {
    const std::vector<Vec3> measured = vectorsOf(directions);
    for (size_t row = 0; row < side; ++row) {
        for (size_t column = 0; column < side; ++column) {
            const float x = (2 * float(column) + 1) / side - 1, y = (2 * float(row) + 1) / side - 1;
            cells.emplace_back(measured, Vec3{x, y, std::sqrt(std::max(0.f, 1 - x * x - y * y))}.normalized());
        }
    }
}

const Neighbours& DirectionTable::at(Vec3 direction) const {
    const auto cell = [](float coordinate) { return size_t(std::clamp((coordinate + 1) / 2 * side, 0.f, side - 1.f)); };
    return cells[cell(direction.y) * side + cell(direction.x)];
}

} // namespace lmc::btf
