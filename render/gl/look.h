#pragma once

class QOpenGLShaderProgram;

namespace lmc::render {

/// How values become screen colours.
struct Look {
    enum class Difference { Absolute, Signed, Relative };

    /// Light is shown through the sRGB curve; anything else as it is.
    bool isLight = true;
    /// A factor.
    float exposure = 1;
    /// −1 for colour, or 0 to 3 for one channel in grey.
    int channel = -1;
    Difference difference = Difference::Absolute;
    float gain = 10;
    /// The picture's typical value. Differences are measured against it.
    float brightness = 1;

    /// The difference at the end of the colour scale; for Relative, as a share of the texel.
    float differenceRange() const { return (difference == Difference::Relative ? 1 : brightness) / gain; }
    void applyTo(QOpenGLShaderProgram& program) const;
};

} // namespace lmc::render
