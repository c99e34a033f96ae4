#pragma once

#include "codec/lightmap/fit/leaf_plan.h"
#include "codec/lightmap/fit/pursuit.h"
#include "codec/lightmap/transform/curve_fit.h"
#include "codec/lightmap/transform/scaled_matrix.h"

#include <map>
#include <set>

namespace lmc::lightmap {

/// How much errors count: the noise by frame, and the relative error by a page's patch and frame, which may be empty.
struct ErrorWeights {
    std::span<const float> noise;
    const Matrix& relative;
};

/// The two sums of squared errors that have a budget: a patch's and a frame's.
enum class Measure { Relative, Noise };

/// The search for one leaf's components. It makes the least of Σ weight × error², plus errorPerBit for each bit.
class LeafFit {
public:
    LeafFit(const Signal& signal, LeafPlan plan)
        : m_signal(signal), m_plan(std::move(plan)), m_tiles(m_plan.tiling.tiles.size()) {}

    const LeafPlan& plan() const { return m_plan; }
    /// The original takes far more memory than the fit, and can be dropped between uses. What follows needs it loaded.
    void load();
    void unload() { m_loaded.reset(); }
    const LeafLight& light() const { return m_loaded->light; }
    const LeafLight::Gains& gains() const { return m_loaded->gains; }

    /// Finds new curves, and quantises all images for them.
    void fit(const ErrorWeights& weights);
    /// As fit(), for the steps and key weights as they are.
    void refit();
    /// Makes a tile's step finer by so many eighths of an octave, in this fit and in later ones.
    void refine(size_t tile, int eighths);
    /// How far that has gone since the curves were found.
    int refinedSinceFit(size_t tile) const { return m_tiles[tile].fitted - m_plan.tiling.tiles[tile].step; }
    size_t termCount(size_t tile) const { return m_tiles[tile].terms.size(); }
    /// Takes error from a page's patch at a key, or as much as one call may: the larger of an amount and a share.
    struct Relief {
        float amount = 0, share = 0;
    };
    void touchUp(size_t key, size_t patch, Measure measure, Relief relief, const Allowance& allowance);
    /// Takes most of one texel's error.
    void touchUpTexel(size_t key, uint32_t column);
    /// Gives a texel exactly, at the keys that a frame is blended from.
    void fix(size_t frame, uint32_t column);
    /// About the bits of the tiles' terms, and those that holding the texel limit has added.
    double termBits() const;
    double repairBits() const;
    /// Forgets all that refine() and fix() have done.
    void relax();

    /// Decodes as the runtime does, if anything has changed. Relative errors then include the allowance's weight on
    /// borders.
    void evaluate(const Allowance& allowance);
    /// For each group, as of the last evaluation.
    std::span<const GroupErrors> errors(size_t frame) const {
        return std::span(m_errors).subspan(frame * light().groups.size(), light().groups.size());
    }
    LeafLight::Detail detail(size_t frame) const;

    /// It lasts until the next change.
    paged::Leaf view();

private:
    struct Loaded {
        LeafLight light;
        LeafLight::Gains gains;
        /// A row for each coefficient, of each key's channels.
        Matrix coefficients;
        /// The decoded keys, laid out like the light's frames.
        Matrix keys;
    };
    struct TileFit {
        int fitted = 0, refined = 0;
        std::vector<paged::Term> terms;
    };
    std::vector<float> separate(const ErrorWeights& weights);
    void fitComponents(const ScaledMatrix& weighted, const CurveTransform& transform);
    void quantise(size_t tile, std::span<float> gains);
    void keepComponents(const std::vector<size_t>& kept);
    Pursuit::Texel texelAt(size_t key, uint32_t column, const Rgba& weights) const;
    /// Where a column lies, counted from the leaf's first patch.
    Cell fromFirstPatch(uint32_t column) const;
    void add(paged::TouchUp touchUp, size_t key, uint32_t column);
    void renderKeys(const std::vector<size_t>& wanted);
    void noteDistortion();
    void compare(size_t frame, GroupErrors* errors, LeafLight::Detail* detail) const;

    const Signal& m_signal;
    LeafPlan m_plan;
    std::unique_ptr<Loaded> m_loaded;
    std::vector<TileFit> m_tiles;
    /// By tile and frame, the squared error on the companded scale. Empty before the first evaluation.
    Matrix m_distortion;
    /// A row for each coefficient, of each component's image in its tile's fitted step.
    Matrix m_images;
    std::vector<float> m_keyWeights;
    std::vector<int32_t> m_weights;
    CurveTransform::Quantised m_curves;
    std::vector<paged::Term> m_terms;
    /// By key and place in the grid.
    std::map<std::pair<size_t, int>, paged::Fix> m_fixes, m_hotFixes;
    std::vector<paged::Fix> m_fixList;
    std::vector<paged::TouchUp> m_touchUps;
    size_t m_texelTouchUps = 0;
    std::vector<GroupErrors> m_errors;
    /// Since the last evaluation: everything, or else these keys.
    bool m_changed = true;
    std::set<size_t> m_changedKeys;
};

} // namespace lmc::lightmap
