// Ström and Wennersten, "Lossless Compression of Already Compressed Textures". The richer scheme (`Mixes`) learns
// linear predictions for colours and indices, which are too many to mix in time, and mixes several contexts for the
// rest. Each function serves RangeEncoder and RangeDecoder. Every number here is part of the format, which
// docs/format/etc1.md specifies: none can be tuned without a new version.
#pragma once

#include "codec/entropy/integer_model.h"
#include "codec/entropy/mixer.h"
#include "codec/etc1/neighbourhood.h"

namespace lmc::etc1 {

template <class Coder, bool Mixes>
class BlockSyntax {
public:
    BlockSyntax(Coder& coder, Neighbourhood& around) : m_coder(coder), m_around(around) {}

    void codeFlip(const Block& wanted) {
        float across = 0, down = 0;
        for (int i = 0; i < 3; ++i) {
            across += std::abs(luma(i + 1, -1) - luma(i, -1));
            down += std::abs(luma(-1, i + 1) - luma(-1, i));
        }
        m_activity = size_t(magnitudeLevel(uint32_t(across + down) / 2, 14));
        const float lean = (std::abs(luma(-1, 0) + luma(-1, 1) - luma(-1, 2) - luma(-1, 3)) -
                            std::abs(luma(0, -1) + luma(1, -1) - luma(2, -1) - luma(3, -1))) /
                           (4 + across + down);
        m_around.block().flip = decide(m_flipMixer, wanted.flip, m_flips[0][0],
                                       m_flips[1][2 * m_around.left().flip + m_around.above().flip + 4 * m_activity],
                                       m_flips[2][bucketOf(4 * lean, 6)]);
    }

    void codeDifferential(const Block& wanted) {
        const size_t nearby = 2 * m_around.left().differential + m_around.above().differential;
        const float step = m_around.block().flip ? luma(-1, 0) + luma(-1, 1) - luma(-1, 2) - luma(-1, 3)
                                                 : luma(0, -1) + luma(1, -1) - luma(2, -1) - luma(3, -1);
        m_around.block().differential =
            decide(m_modeMixer, wanted.differential, m_modes[0][0], m_modes[1][nearby + 4 * m_activity],
                   m_modes[2][nearby + 4 * size_t(magnitudeLevel(uint32_t(std::abs(step)) / 4, 14))]);
    }

    void codeColour(int half, const Block& wanted) {
        Block& block = m_around.block();
        const Clues clues = cluesFor(half);
        const bool relative = half && block.differential;
        const float unit = block.differential ? 255 / 31.f : 17;
        // What each clue missed the earlier channels by: colours err alike.
        std::array<float, clueCount> carried{};
        float lastMiss = 0, firstMiss = 0;
        for (size_t turn = 0; turn < 3; ++turn) {
            const size_t channel = Mixes && turn < 2 ? 1 - turn : turn;
            const float paper = clues[0][channel] + carried[0];
            LinearPredictor::Inputs inputs{carried[0], lastMiss};
            for (size_t i = 1; i < clueCount; ++i)
                inputs[i + 1] = clues[i][channel] + carried[i] - paper;
            auto& predictor = m_colourPredictors[half][block.flip][turn];
            const float predicted = Mixes ? paper + predictor.predict(inputs) : paper;

            const int least = relative ? block.levels[0][channel] - 4 : 0, most = relative             ? least + 7
                                                                                  : block.differential ? 31
                                                                                                       : 15;
            const LevelGuess guess{
                predicted / unit, paper / unit, 2 * std::min<size_t>(turn, 2) + relative,
                turn ? size_t(magnitudeLevel(uint32_t(std::abs(lastMiss) + std::abs(firstMiss)) / 3, 8))
                     : m_activity * 8 / 14,
                block.differential};
            const int level = block.levels[size_t(half)][channel] =
                codeLevel(wanted.levels[size_t(half)][channel], least, most, guess);
            const auto actual = float(widened(level, block.differential));
            lastMiss = actual - predicted;
            firstMiss = turn ? firstMiss : lastMiss;
            predictor.learn(inputs, lastMiss, quietColours);
            for (size_t i = 0; i < clueCount; ++i)
                carried[i] = Mixes && turn ? (carried[i] + actual - clues[i][channel]) / 2 : actual - clues[i][channel];
        }
    }

    void codeTable(int half, const Block& wanted) {
        Block& block = m_around.block();
        const auto left = size_t(m_around.left().tables[m_around.left().flip ? size_t(half && block.flip) : 1]);
        const auto above = size_t(m_around.above().tables[m_around.above().flip ? 1 : size_t(half && !block.flip)]);
        const auto paper = size_t(half ? block.tables[0] : (block.flip ? m_around.above() : m_around.left()).tables[1]);
        const float base = Neighbourhood::lumaOf(block.base(half));
        float spread = 0, surprise = 0;
        forEachBorderPixel(half, [&](const Neighbourhood::Pixel& pixel, bool) {
            spread += std::abs(pixel.luma - base);
            surprise += pixel.surprise;
        });
        const auto spreadLevel = size_t(magnitudeLevel(uint32_t(spread) / 3, 16)),
                   surpriseLevel = size_t(magnitudeLevel(uint32_t(surprise) / 3, 16));
        size_t table = 0;
        while (table < 7 &&
               decide(m_tableMixers[table][half], wanted.tables[size_t(half)] > int(table),
                      m_tables[0][table][paper > 0], m_tables[1][table][8 * left + above + 64 * size_t(half)],
                      m_tables[2][table][8 * spreadLevel + paper],
                      m_tables[3][table][8 * surpriseLevel + 4 * block.differential + 2 * size_t(half) + block.flip]))
            ++table;
        block.tables[size_t(half)] = int(table);
    }

    void codeIndices(int half, const Block& wanted) {
        Block& block = m_around.block();
        const auto table = size_t(block.tables[size_t(half)]);
        const Colour baseColour = block.base(half);
        const float base = Neighbourhood::lumaOf(baseColour), perLarge = 1 / float(modifiers[table][1]);
        std::array<Neighbourhood::Pixel, 4> choices;
        for (size_t index = 0; index < 4; ++index) {
            choices[index].colour = modified(baseColour, modifierOf(int(table), int(index)));
            choices[index].luma = Neighbourhood::lumaOf(choices[index].colour);
        }
        constexpr float towards[] = {1, -1};
        const float borders[] = {(choices[0].luma + choices[1].luma) / 2 - base,
                                 (choices[2].luma + choices[3].luma) / 2 - base};
        float sum = 0;
        size_t largeCounts[2] = {};
        for (size_t number = 0; number < 8; ++number) {
            const int pixel = block.pixelOf(half, int(number)), x = pixel % 4, y = pixel / 4;
            const size_t paper = Mixes ? 0 : paperContext(x, y, choices);
            const float west = luma(x - 1, y) - base, north = luma(x, y - 1) - base;
            const bool hasNorthEast = y == 0 || x < (block.flip || half ? 3 : 1),
                       hasSouthWest = y < 3 && (x == 0 || (x == 2 && !block.flip));
            const LinearPredictor::Inputs inputs{west,
                                                 north,
                                                 luma(x - 1, y - 1) - base,
                                                 hasNorthEast ? luma(x + 1, y - 1) - base : 0,
                                                 luma(x - 2, y) - base,
                                                 luma(x, y - 2) - base,
                                                 hasSouthWest ? luma(x - 1, y + 1) - base : 0,
                                                 sum};
            auto& predictor = m_pixelPredictors[block.flip][half][number];
            const float predicted = predictor.predict(inputs);
            const float perSpread =
                1 / (0.3f * (m_around.at(x - 1, y).surprise + m_around.at(x, y - 1).surprise) + 0.2f / perLarge);
            // First the sign, then the size.
            const uint8_t index = wanted.indices[size_t(pixel)];
            const bool negative =
                m_coder.code(m_signs[Mixes ? bucketOf(-4 * predicted * perSpread, 14) : paper]
                                    [Mixes ? 3 * bucketOf(1.5f * sum * perLarge, 3) + (number + 1) / 3 : 0],
                             index & 2);
            const float beyond = (predicted - borders[negative]) * towards[negative];
            const size_t earlier =
                3 * std::min<size_t>(largeCounts[negative], 2) + std::min<size_t>(largeCounts[!negative], 2);
            const bool large = m_coder.code(m_sizes[Mixes ? bucketOf(3 * beyond * perSpread, 10) : paper]
                                                   [Mixes ? 4 * earlier + 2 * (table > 1) + number / 4 : negative],
                                            index & 1);
            block.indices[size_t(pixel)] = uint8_t(2 * negative + large);

            Neighbourhood::Pixel& decoded = m_around.at(x, y) = choices[2 * negative + large];
            const float error = decoded.luma - base - predicted;
            decoded.surprise = std::abs(error);
            predictor.learn(inputs, error, quietPixels);
            sum += decoded.luma - base;
            largeCounts[negative] += large;
        }
    }

private:
    /// Sums of squared inputs, in codes, below which a predictor takes them for noise and learns slowly.
    static constexpr float quietColours = 200, quietPixels = 150;
    static constexpr size_t clueCount = 7;
    /// Colours that a half's base is likely to be near. The first is the paper's: the mean of the pixels on its border.
    using Clues = std::array<std::array<float, 3>, clueCount>;

    /// In levels: the best prediction, and the paper's.
    struct LevelGuess {
        float best, paper;
        size_t sort, doubt;
        bool fine;
    };

    float luma(int x, int y) { return m_around.at(x, y).luma; }

    template <size_t Contexts, class... Models>
    bool decide(Mixer<Contexts>& mixer, bool bit, BitModel& paper, Models&... others) {
        return Mixes ? mixer.code(m_coder, bit, {&others...}, m_logistic) : m_coder.code(paper, bit);
    }

    /// The rule that predicts a pixel, and the index that comes nearest to that prediction.
    size_t paperContext(int x, int y, const std::array<Neighbourhood::Pixel, 4>& choices) {
        const auto [colour, rule] =
            predictPixel(m_around.at(x - 1, y).colour, m_around.at(x, y - 1).colour, m_around.at(x - 1, y - 1).colour);
        const auto distanceTo = [&colour = colour](const Neighbourhood::Pixel& choice) {
            const int r = choice.colour[0] - colour[0], g = choice.colour[1] - colour[1],
                      b = choice.colour[2] - colour[2];
            return r * r + g * g + b * b;
        };
        return 4 * size_t(rule) + size_t(std::ranges::min_element(choices, {}, distanceTo) - choices.begin());
    }

    template <class Visit>
    void forEachBorderPixel(int half, Visit visit) {
        const bool flip = m_around.block().flip;
        const int x = flip ? 0 : 2 * half, y = flip ? 2 * half : 0;
        for (int i = 0; i < (flip ? 4 : 2); ++i)
            visit(m_around.at(x + i, y - 1), true);
        for (int i = 0; i < (flip ? 2 : 4); ++i)
            visit(m_around.at(x - 1, y + i), false);
    }

    Clues cluesFor(int half) {
        const Block &block = m_around.block(), &left = m_around.left(), &above = m_around.above();
        Clues clues{};
        const auto add = [&](size_t clue, const Colour& colour, float weight) {
            for (size_t channel = 0; channel < 3; ++channel)
                clues[clue][channel] += weight * float(colour[channel]);
        };
        forEachBorderPixel(half, [&](const Neighbourhood::Pixel& pixel, bool isAbove) {
            add(0, pixel.colour, 1 / 6.f);
            add(1 + isAbove, pixel.colour, isAbove == block.flip ? 0.25f : 0.5f);
        });
        add(3, half && !block.flip ? block.base(0) : left.base(left.flip ? half : 1), 1);
        add(4, half && block.flip ? block.base(0) : above.base(above.flip ? 1 : half), 1);
        add(5, m_around.at(block.flip ? -1 : 2 * half - 1, block.flip ? 2 * half - 1 : -1).colour, 1);
        add(6, block.flip ? m_around.at(half ? 3 : 4, 2 * half - 1).colour : m_around.at(2 * half + 2, -1).colour, 1);
        return clues;
    }

    /// Offers the possible levels one by one, nearest to the prediction first.
    int codeLevel(int wanted, int least, int most, const LevelGuess& guess) {
        const auto start = int(std::clamp(guess.best + 0.5f + 8, float(least + 8), float(most + 8))) - 8;
        for (int low = start, high = start + 1, rank = 0;; ++rank) {
            const bool goesDown =
                high > most || (low >= least && (rank == 0 || guess.best - float(low) < float(high) - guess.best));
            const int level = goesDown ? low-- : high++;
            if (low < least && high > most)
                return level;
            const size_t context =
                Mixes ? (size_t(int(bounded(6 * std::abs(float(level) - guess.best), 0, 31))) * 8 + guess.doubt) * 2 +
                            (rank > 0)
                      : bucketOf(float(level) - guess.paper, 20);
            if (m_coder.code(m_levels[guess.sort][guess.fine][context], level == wanted))
                return level;
        }
    }

    Coder& m_coder;
    Neighbourhood& m_around;
    const LogisticTables& m_logistic = LogisticTables::get();
    size_t m_activity = 0;
    BitModel m_flips[3][64], m_modes[3][64], m_tables[4][7][128], m_levels[6][2][512], m_signs[29][21], m_sizes[21][36];
    Mixer<2> m_flipMixer, m_modeMixer;
    Mixer<3> m_tableMixers[7][2];
    LinearPredictor m_colourPredictors[2][2][3];
    LinearPredictor m_pixelPredictors[2][2][8];
};

} // namespace lmc::etc1
