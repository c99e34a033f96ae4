#include "app/kinds/etc1_kind.h"
#include "app/report/pictures.h"
#include "app/studio/decoded/decoded_workspace.h"
#include "codec/io/images/etc1_file.h"

#include <QCoreApplication>
#include <QHBoxLayout>

namespace lmc::studio {
namespace {

using namespace widgets;

constexpr int bitsOfABlock = 8 * etc1::blockBytes;

struct Etc1Result : DecodedResult {
    lightmap::Footage before, after, indices, bits;
    /// In red.
    Image blockBits;
    app::Table shares, sizes;
};

/// From the large negative modifier in black to the large positive one in white.
Image indexPicture(const etc1::Texture& texture) {
    constexpr float greys[] = {2 / 3.f, 1, 1 / 3.f, 0};
    const etc1::Texture::Surface& surface = texture.surfaces[0];
    Image picture(surface.width, surface.height, PixelFormat::Rgba8);
    const uint8_t* bytes = texture.blocksOf(surface).data();
    for (int y = 0; y < surface.height; y += 4) {
        for (int x = 0; x < surface.width; x += 4, bytes += etc1::blockBytes) {
            const etc1::Block block = etc1::Block::read(bytes);
            for (int pixel = 0; pixel < 16; ++pixel)
                if (const float grey = greys[block.indices[size_t(pixel)]];
                    x + pixel % 4 < surface.width && y + pixel / 4 < surface.height)
                    picture.setTexel(x + pixel % 4, y + pixel / 4, {grey, grey, grey, 1});
        }
    }
    return picture;
}

std::shared_ptr<DecodedResult> decodeEtc1(const Container& file, const std::shared_ptr<const app::Source>& source,
                                          const Progress& progress) {
    const auto result = std::make_shared<Etc1Result>();
    etc1::BitUse use;
    const etc1::Texture texture = etc1::unpackTexture(file, progress, &use);
    app::Report report;
    if (const auto* original = static_cast<const app::Etc1Source*>(source.get())) {
        report.figures = original->figuresOf(texture);
        result->before = stillOf(original->picture);
    }
    app::describeEtc1(texture, use, file.size(), report);
    result->figures = report.figures;
    result->after = stillOf(io::pictureOf(texture));
    result->shares = app::fieldShares(use);
    result->sizes = app::sizesBesideOthers(texture, file.size());
    if (texture.surfaces.empty())
        return result;
    result->indices = stillOf(io::upright(indexPicture(texture), texture));
    Matrix bits(etc1::blocksAcross(texture.surfaces[0].height), etc1::blocksAcross(texture.surfaces[0].width));
    Image counts(int(bits.columns()), int(bits.rows()), PixelFormat::Rgba32F);
    // Blocks that could not be packed are stored as they are.
    for (size_t block = 0; block < bits.rows() * bits.columns(); ++block)
        counts.floats()[4 * block] = bits[block / bits.columns()][block % bits.columns()] =
            block < use.blocks.size() ? use.blocks[block] : bitsOfABlock;
    result->bits = stillOf(io::upright(app::heatPicture(bits, bitsOfABlock), texture));
    result->blockBits = io::upright(std::move(counts), texture);
    return result;
}

class Etc1Workspace final : public DecodedWorkspace {
    Q_DECLARE_TR_FUNCTIONS(lmc::studio::Etc1Workspace)

public:
    explicit Etc1Workspace(Document& document) : DecodedWorkspace(document) {
        addImages(tr("Texture"));
        m_indices = addPicture("indices", tr("Pixel indices"), tr("From the darkest modifier to the brightest"));
        m_bits = addPicture("bits", tr("Bits a block"), tr("From 0 bits in black to 64 in pale yellow"));
        connect(m_bits, &ImageView::texelClicked, this, [this](QPoint block) {
            m_bits->setSelection(block, {});
            emit described(tr("Block (%1, %2) takes %L3 bits")
                               .arg(block.x())
                               .arg(block.y())
                               .arg(shown<Etc1Result>().blockBits.texel(block.x(), block.y())[0], 0, 'f', 1));
        });
        auto* tables = new QWidget;
        auto* row = new QHBoxLayout(tables);
        row->setContentsMargins(0, 0, 0, 0);
        row->addWidget(m_shares);
        row->addWidget(m_sizes);
        details()->addTab(tables, tr("Sizes"));
    }

private:
    void showResult() override {
        const auto& result = shown<Etc1Result>();
        m_indices->setComparison({{}, result.indices, 0, {.isLight = false}});
        m_bits->setComparison({{}, result.bits, 0, {.isLight = false}});
        showTable(m_shares, result.shares);
        showTable(m_sizes, result.sizes);
    }

    void showPictures() override {
        m_images->setComparison({shown<Etc1Result>().before, shown<Etc1Result>().after, 0, lookFor(false, 1)});
    }

    ImageView *m_indices, *m_bits;
    TableView *m_shares = new TableView("shares"), *m_sizes = new TableView("sizes");
};

} // namespace

DecodedViews etc1Views() {
    return {decodeEtc1,
            {"bytes", "ratio", "bits_per_pixel", "min_snr", "psnr"},
            DecodedWorkspace::make<Etc1Workspace>,
            {},
            packWith<app::Etc1Source>};
}

} // namespace lmc::studio
