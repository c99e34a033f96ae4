#include "codec/io/images/image_formats.h"
#include "tests/support/scenes.h"
#include "tests/support/test.h"

using namespace lmc;
using namespace std::string_literals;

static io::Picture radianceOf(const std::string& resolution, const std::string& lines,
                              const std::string& variables = "FORMAT=32-bit_rle_rgbe\n") {
    return io::decodeImage(asBytes("#?RADIANCE\n" + variables + "\n" + resolution + "\n" + lines), "");
}

/// A grey texel of that whole number.
static std::string rgbeGrey(int value) {
    return std::string(3, char(value)) + '\x88';
}

static std::vector<float> redsOf(const Image& image) {
    std::vector<float> reds;
    for (size_t i = 0; i < image.floats().size(); i += 4)
        reds.push_back(image.floats()[i]);
    return reds;
}

class RadianceTest : public QObject {
    Q_OBJECT

private slots:
    void eachRowChoosesItsCoding() {
        std::string flat;
        for (int x = 0; x < 8; ++x)
            flat += rgbeGrey(10);
        const std::string rows[] = {flat, "\2\2\0\x08\x88\x14\x88\x14\x85\x14\3\x14\x14\x14\x88\x88"s,
                                    rgbeGrey(30) + "\1\1\1\7"};
        for (size_t order = 0; order < 27; ++order) {
            std::string lines;
            std::vector<float> expected;
            for (const size_t coding : {order % 3, order / 3 % 3, order / 9}) {
                lines += rows[coding];
                expected.insert(expected.end(), 8, float(10 * (coding + 1)));
            }
            QCOMPARE(redsOf(radianceOf("-Y 3 +X 8", lines).image), expected);
        }
        QCOMPARE(redsOf(radianceOf("-Y 1 +X 259", rgbeGrey(5) + "\1\1\1\2\1\1\1\1").image), std::vector(259, 5.f));
    }

    void allEightOrientationsComeUpright() {
        const std::map<std::string, std::vector<int>> orders = {
            {"-Y 2 +X 3", {2, 3, 4, 5, 6, 7}}, {"-Y 2 -X 3", {4, 3, 2, 7, 6, 5}}, {"+Y 2 +X 3", {5, 6, 7, 2, 3, 4}},
            {"+Y 2 -X 3", {7, 6, 5, 4, 3, 2}}, {"+X 3 -Y 2", {2, 5, 3, 6, 4, 7}}, {"+X 3 +Y 2", {5, 2, 6, 3, 7, 4}},
            {"-X 3 -Y 2", {4, 7, 3, 6, 2, 5}}, {"-X 3 +Y 2", {7, 4, 6, 3, 5, 2}}};
        for (const auto& [resolution, values] : orders) {
            std::string lines;
            for (const int value : values)
                lines += rgbeGrey(value);
            const Image image = radianceOf(resolution, lines).image;
            QCOMPARE(image.width(), 3);
            QCOMPARE(redsOf(image), (std::vector<float>{2, 3, 4, 5, 6, 7}));
        }
    }

    void xyzeBecomesRgb() {
        // Equal energy, then the red primary: x = 0.64 and y = 0.33.
        const Image image = radianceOf("-Y 1 +X 2", rgbeGrey(2) + "\x80\x42\x06\x88", "FORMAT=32-bit_rle_xyze\n").image;
        for (size_t channel = 0; channel < 3; ++channel)
            QVERIFY(std::abs(image.texel(0, 0)[channel] - 2) < 1e-4);
        const Rgba red = image.texel(1, 0);
        QVERIFY(red[0] > 200 && std::abs(red[1]) < 0.01 && std::abs(red[2]) < 0.01);
    }

    void headersVary() {
        QCOMPARE(
            io::decodeImage(asBytes("#?RGBE\r\n# made\r\n\r\n-Y 1 +X 1\r\n" + rgbeGrey(9)), "").image.texel(0, 0)[1],
            9.f);
        QVERIFY(radianceOf("-Y 1 +X 1", "1234", "PRIMARIES=0 0 0 0 0 0 0 0\n").warnings.empty());
        QCOMPARE(radianceOf("-Y 1 +X 1", "1234", "PRIMARIES=.708 .292 .17 .797 .131 .046 .31 .33\nCOLORCORR=1 2 1\n")
                     .warnings,
                 (std::vector{io::otherPrimariesWarning(), io::unappliedFactorWarning("1 2 1")}));
    }

    void faultsAreNamed() {
        LMC_FAILS_WITH("FORMAT is ascii", radianceOf("-Y 1 +X 1", "1234", "FORMAT=ascii\n"));
        LMC_FAILS_WITH("gives no size", radianceOf("-Y 1 +Y 1", "1234"));
        LMC_FAILS_WITH("longer than its row", radianceOf("-Y 1 +X 8", "\2\2\0\x08\x89\1"s));
        LMC_FAILS_WITH("longer than its row", radianceOf("-Y 1 +X 2", "1234\1\1\1\2"));
        LMC_FAILS_WITH("ends too early", radianceOf("-Y 1 +X 8", "\2\2\0\x08\x88\1"s));
    }

    void writtenLightComesBackWithinHalfAStep() {
        for (const int width : {3, 300}) {
            Image image = test::randomImage(width, 4, PixelFormat::Rgba16F, 5);
            for (int x = 0; x < width - 1; ++x)
                image.setTexel(x, 1, {0.9999f, 0, 0.5f, 1});
            const Image read = io::decodeRadiance(io::encodeRadiance(image)).image;
            for (int i = 0; i < 4 * width; ++i) {
                const Rgba before = image.texel(i % width, i / width), after = read.texel(i % width, i / width);
                for (size_t channel = 0; channel < 3; ++channel)
                    QVERIFY(std::abs(after[channel] - before[channel]) <=
                            std::max({before[0], before[1], before[2]}) / 255);
            }
            QVERIFY(io::decodeRadiance(io::encodeRadiance(read)).image == read);
        }
    }
};

LMC_TEST(RadianceTest)
#include "radiance_test.moc"
