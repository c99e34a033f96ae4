#include "tests/render/offscreen.h"
#include "tests/support/test.h"

using namespace lmc;

class VideoMemoryTest : public QObject {
    Q_OBJECT

private slots:
    void aTextureThatDoesNotFitIsAnErrorAndTheNextOneWorks() {
        const test::Offscreen context;
        GLint largest = 0;
        render::gl().glGetIntegerv(GL_MAX_TEXTURE_SIZE, &largest);
        render::Texture texture;
        const QString error = test::errorOf(
            [&] { texture.reset(largest, largest, render::Texture::Format::of(PixelFormat::Rgba32F), nullptr); });
        if (error.isEmpty())
            QSKIP("This graphics driver holds its largest texture");
        QVERIFY2(error.contains("not enough video memory"), qPrintable(error));

        Image image(2, 2, PixelFormat::Rgba32F);
        image.setTexel(1, 0, {1, 2, 3, 4});
        texture.reset(image);
        QVERIFY(texture.read() == image);
    }
};

LMC_TEST(VideoMemoryTest)
#include "video_memory_test.moc"
