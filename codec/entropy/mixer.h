// Logistic mixing of several contexts' predictions: Mahoney, "Adaptive Weighing of Context Models for Lossless Data
// Compression". Its floats take only sums and products in a fixed order, so every machine decodes alike.
#pragma once

#include "codec/core/bounded.h"
#include "codec/entropy/range_coder.h"

namespace lmc {

struct LogisticTables {
    static constexpr int reach = 2047, stepsPerUnit = 256;

    LogisticTables();
    static const LogisticTables& get();

    /// ln(p / (1 − p)) by the top 12 bits of a chance, and the chance by that in steps from −reach.
    std::array<float, 4096> stretch{};
    std::array<uint16_t, 2 * reach + 1> squash{};
};

template <size_t Contexts>
class Mixer {
public:
    Mixer() { m_weights.fill(1.2f / Contexts); }

    template <class Coder>
    bool code(Coder& coder, bool bit, const std::array<BitModel*, Contexts>& models, const LogisticTables& tables) {
        std::array<float, Contexts> inputs;
        float sum = 0;
        for (size_t i = 0; i < Contexts; ++i)
            sum += m_weights[i] * (inputs[i] = tables.stretch[size_t(models[i]->chance() >> 4)]);
        constexpr float reach = LogisticTables::reach;
        const int chance =
            tables.squash[size_t(int(bounded(sum * LogisticTables::stepsPerUnit + reach, 0, 2 * reach)))];
        bit = coder.code(chance, bit);
        const float correction = float((bit << 16) - chance) * (m_rate / 65536);
        m_rate = 0.002f + (m_rate - 0.002f) * 0.998f;
        for (size_t i = 0; i < Contexts; ++i)
            m_weights[i] += correction * inputs[i];
        for (BitModel* model : models)
            model->update(bit);
        return bit;
    }

private:
    std::array<float, Contexts> m_weights{};
    float m_rate = 0.03f;
};

/// A linear prediction from eight inputs that learns by normalised least mean squares.
class LinearPredictor {
public:
    using Inputs = std::array<float, 8>;

    float predict(const Inputs& inputs) const { return productOf(m_weights, inputs); }

    /// `quiet` is a sum of squared inputs below which they are taken for noise.
    void learn(const Inputs& inputs, float error, float quiet) {
        const float step = m_rate / (quiet + productOf(inputs, inputs)) * error;
        m_rate = 0.012f + (m_rate - 0.012f) * 0.993f;
        for (size_t i = 0; i < inputs.size(); ++i)
            m_weights[i] += step * inputs[i];
    }

private:
    /// Summed in pairs, which need not wait for each other.
    static float productOf(const Inputs& a, const Inputs& b) {
        const auto pair = [&](size_t i) { return a[i] * b[i] + a[i + 4] * b[i + 4]; };
        return (pair(0) + pair(2)) + (pair(1) + pair(3));
    }

    Inputs m_weights{};
    float m_rate = 0.2f;
};

} // namespace lmc
