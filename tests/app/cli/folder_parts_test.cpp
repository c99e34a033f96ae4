// A folder's states, lamps and indices, from the command line and back.
#include "codec/core/files.h"
#include "codec/io/images/image_file.h"
#include "tests/support/command.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace lmc;
using test::runLmc;

static void putEvenLight(const std::filesystem::path& path, float light) {
    Image image(16, 16, PixelFormat::Rgb32F);
    std::ranges::fill(image.floats(), light);
    io::writeImage(path, image);
}

class FolderPartsTest : public QObject {
    Q_OBJECT

private slots:
    void statesAndLampsReachTheFileAndComeBack() {
        const test::ScratchFolder folder;
        const std::map<std::string, float> bakes{
            {"Day", 4}, {"Night Lights Off", 0.25f}, {"Night Lights On", 1}, {"lamps/Porch", 2}};
        for (const auto& [bake, light] : bakes)
            putEvenLight(folder / "in" / bake / "Lightmap-0_comp_light.exr", light);
        QCOMPARE(runLmc(folder, "encode in -o a.lmc").status, 0);
        QCOMPARE(runLmc(folder, "info a.lmc --json").json()["frame_names"].toArray(),
                 (QJsonArray{"Day", "Night Lights Off", "Night Lights On"}));
        QCOMPARE(runLmc(folder, "decode a.lmc --layout original -o back").status, 0);
        for (const auto& [bake, light] : bakes)
            QVERIFY(std::abs(io::readImage(folder / "back" / bake / "Lightmap-0_comp_light.exr").image.texel(3, 3)[0] /
                                 light -
                             1) < 0.06f);
        QCOMPARE(runLmc(folder, "decode a.lmc -o plain").status, 0);
        for (const std::string input : {"in", "back", "plain"})
            QCOMPARE(runLmc(folder, QString::fromStdString("compare " + input + " a.lmc --min-local-snr 26")).status,
                     0);
        putEvenLight(folder / "in/lamps/Porch/Lightmap-0_comp_light.exr", 3);
        QCOMPARE(runLmc(folder, "compare in a.lmc --min-local-snr 26").status, 1);
    }

    void aBakeryGroupHasNoIndexInTheManifest() {
        const test::ScratchFolder folder;
        for (const char* name : {"Cube.005_final.hdr", "Level_LM2_final.hdr"})
            for (const char* bake : {"6h", "12h"})
                putEvenLight(folder / "in" / bake / name, 1);
        QCOMPARE(runLmc(folder, "batch in -o out/").status, 0);
        const std::string text(asText(readFile(folder / "out/lmc-manifest.json")));
        const QJsonArray atlases = QJsonDocument::fromJson(QByteArray::fromStdString(text))["atlases"].toArray();
        QCOMPARE(atlases[0]["index"].toInt(-1), -1);
        QCOMPARE(atlases[1]["index"].toInt(-1), 2);
    }
};

LMC_TEST(FolderPartsTest)
#include "folder_parts_test.moc"
