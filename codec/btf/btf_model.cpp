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
        std::vector<uint32_t> places(codebooks.books[0].entries(), UINT32_MAX);
        for (const Token& token : codebooks.texels) {
            addToken(token, 0);
            if (places[token.index] == UINT32_MAX) {
                places[token.index] = uint32_t(m_usedEntries.size());
                m_usedEntries.push_back(m_packed.indices.back());
            }
            m_entryOf.push_back(places[token.index]);
        }
        for (const Codebook& book : codebooks.books) {
            for (size_t i = 0; i < book.tokens.size(); ++i)
                addToken(book.tokens[i], book.children[i % book.children.size()]);
            for (const int32_t value : book.values)
                m_packed.values.push_back(float(value) / leafSteps);
            m_packed.indices.resize(m_packed.values.size());
        }
    }

    void evaluate(size_t texel, Vec3 view, Vec3 light, float* values) const override {
        std::fill_n(values, shape.channels, 0.f);
        gather(m_packed.indices[texel], 4, shape.channels, true, m_packed.values[texel], onionCorners(view, light),
               values);
        shape.fromWorking(values);
    }

    /// Texels that share an entry differ only in scale, so each entry is looked up once.
    BtfImage image(size_t index) const override {
        const size_t channels = shape.channels;
        const OnionCorners corners = onionCorners(shape.viewOf(index).vector(), shape.lightOf(index).vector());
        std::vector<float> ofEntry(m_usedEntries.size() * channels);
        for (size_t i = 0; i < m_usedEntries.size(); ++i)
            gather(m_usedEntries[i], 4, channels, true, 1, corners, &ofEntry[i * channels]);
        BtfImage result(shape.texels() * channels);
        const auto fill = [&](auto count) {
            for (size_t texel = 0; texel < m_entryOf.size(); ++texel) {
                const float *entry = &ofEntry[m_entryOf[texel] * count], scale = m_packed.values[texel];
                for (size_t channel = 0; channel < count; ++channel)
                    result[texel * count + channel] = entry[channel] * scale;
            }
        };
        channels == 3 ? fill(std::integral_constant<size_t, 3>()) : fill(channels);
        shape.fromWorking(result.data(), shape.texels());
        return result;
    }

    const cpca::PackedModel& packed() const override { return m_packed; }

private:
    void gather(size_t entry, size_t level, size_t channels, bool joint, float weight, const OnionCorners& corners,
                float* out) const {
        if (joint && channels > 1 && level == separation) {
            gather(m_packed.indices[entry], level, 1, false, weight * m_packed.values[entry], corners, out);
            gather(m_packed.indices[entry + 1], level, channels - 1, false, weight * m_packed.values[entry + 1],
                   corners, out + 1);
            return;
        }
        for (const auto& [step, share] : corners[level]) {
            if (level > 1 && share > negligibleShare)
                gather(m_packed.indices[entry + step], level - 1, channels, joint,
                       weight * share * m_packed.values[entry + step], corners, out);
            for (size_t channel = 0; level == 1 && channel < channels; ++channel)
                out[channel] += weight * share * m_packed.values[entry + channel * sliceSize(1) + step];
        }
    }

    cpca::PackedModel m_packed;
    /// Where the root's entries that texels name start, and each texel's place among those.
    std::vector<uint32_t> m_usedEntries, m_entryOf;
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
        shape.fromWorking(result.data(), shape.texels());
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
