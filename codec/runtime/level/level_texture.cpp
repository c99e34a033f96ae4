#include "level_texture.h"

namespace lmc::rt {

using Use = MixedPages::Use;

static MixedPages::Weighing weighingOf(const FileLayer& layer) {
    if (layer.shape.role >= LMC_DIRECTION_RED && layer.shape.role <= LMC_DIRECTION_BLUE)
        return MixedPages::Weighing(layer.shape.role - LMC_DIRECTION_RED);
    // Bakery's MonoSH has one direction for all colours.
    const bool isMono = layer.shape.isDirection() || std::string_view(layer.name) == "L1";
    return isMono ? MixedPages::Weighing::Luminance : MixedPages::Weighing::EachColour;
}

/// How far a blend has come, from 0 to 1. Near either end some texels are still dark beside the light that arrives, so
/// a little of the fraction counts for much there.
static double progressOf(double fraction) {
    return fraction < 0.5 ? std::sqrt(fraction / 2) : 1 - std::sqrt((1 - fraction) / 2);
}

LevelTexture::~LevelTexture() {
    for (const Input& input : m_inputs)
        m_cache.detach(input.cached);
}

const PageSource* LevelTexture::attach(const FileLayer& layer) {
    if (!m_inputs.push({}) || !(m_inputs.back().cached = m_cache.attach(layer)))
        return nullptr;
    m_inputs.back().pages.reset(create<RegriddedPages>(*m_inputs.back().cached, m_pages));
    return m_inputs.back().pages.get();
}

bool LevelTexture::attach(size_t layer, Bakes& bakes) {
    return (bakes.day = attach(m_day->layers()[layer])) &&
           (!m_states || (bakes.states = attach(m_states->layers()[layer])));
}

bool LevelTexture::attachLamps(const AtlasFiles& files, const FileLayer& layer, Names& names) {
    for (const AtlasFiles::Lamp& each : files.lamps) {
        const LightmapFile* file = each.file;
        const FileLayer* twin = std::find_if(file->layers().begin(), file->layers().end(), [&](const FileLayer& other) {
            return other.shape == layer.shape && std::string_view(other.name) == layer.name;
        });
        if (twin == file->layers().end())
            continue;
        const Lamp lamp{names.intern(file->names()[0]), attach(*twin),
                        m_holdsShares ? attach(file->layers()[0]) : nullptr};
        if (lamp.name == Names::none || !lamp.layer || (m_holdsShares && !lamp.irradiance) || !m_lamps.push(lamp))
            return false;
    }
    return !m_holdsShares || m_lamps.empty() || attach(0, m_irradiance);
}

bool LevelTexture::open(const AtlasFiles& files, size_t layer, Format format, uint32_t flags, Names& names) {
    m_day = files.day;
    m_states = files.states;
    const FileLayer& own = m_day->layers()[layer];
    const Shape &shape = own.shape, &irradiance = m_day->layers()[0].shape;
    m_pages = own.pages().pages;
    m_comesWhole = flags & LMC_WHOLE_TEXTURES;
    const bool isShare = shape.isDirection() || flags & LMC_SHARES;
    m_isLight = !isShare && shape.format != Format::Rgba8;
    m_holdsShares = isShare && shape.width == irradiance.width && shape.height == irradiance.height;
    if (!attach(layer, m_layer) || ((m_isLight || m_holdsShares) && !attachLamps(files, own, names)))
        return false;

    size_t termScratchBytes = 0;
    for (const Input& input : m_inputs)
        termScratchBytes = std::max(termScratchBytes, input.pages->scratchBytes);
    int keyFrames = 0;
    for (int frame = 0; frame < m_day->day().frames; ++frame)
        keyFrames += m_layer.day->isKeyFrame(frame) || (m_irradiance.day && m_irradiance.day->isKeyFrame(frame));
    m_followsClock = keyFrames > 1;
    m_chain = MipChain(own.pages(), TextureLayout::of(shape, format, flags));
    return m_mix.open(own.pages(), 4 + 2 * m_lamps.size(), termScratchBytes, weighingOf(own));
}

bool LevelTexture::hasLamp(int name) const {
    return std::any_of(m_lamps.begin(), m_lamps.end(), [&](const Lamp& lamp) { return lamp.name == name; });
}

int LevelTexture::frameNamed(const char* name) const {
    int first = 0;
    for (const LightmapFile* file : {m_day, m_states}) {
        for (int frame = 0; file && frame < file->day().frames; ++frame)
            if (std::strcmp(file->names()[frame], name) == 0)
                return first + frame;
        first = m_day->day().frames;
    }
    return Names::none;
}

int LevelTexture::frameOf(int name, const Names& names) {
    if (name == Names::none)
        return Names::none;
    if (m_known[0].name != name)
        std::swap(m_known[0], m_known[1]);
    if (m_known[0].name != name)
        m_known[0] = {name, frameNamed(names[name].text.data())};
    return m_known[0].frame;
}

double LevelTexture::positionAt(double hours) const {
    const Blend blend = m_day->day().blend(
        size_t(m_day->day().frames), [](size_t frame) { return frame; }, hours);
    return double(blend.from) + progressOf(blend.fraction);
}

double LevelTexture::distance(const Moment& from, const Moment& to, const Names& names) {
    const int first = frameOf(from.from, names), second = frameOf(from.to, names);
    if (first != frameOf(to.from, names) || second != frameOf(to.to, names))
        return 1;
    const double faded = first == second ? 0 : std::abs(progressOf(to.fraction) - progressOf(from.fraction));
    if (!m_followsClock || (first != Names::none && second != Names::none) || from.hours == to.hours)
        return faded;
    const double frames = std::abs(positionAt(to.hours) - positionAt(from.hours));
    return faded + (m_day->day().loops ? std::min(frames, m_day->day().frames - frames) : frames);
}

void LevelTexture::addFade(Use use, const Bakes& bakes, const Moment& moment, const Names& names, float gain) {
    const int frames[] = {frameOf(moment.from, names), frameOf(moment.to, names)};
    const float fraction = frames[0] == frames[1] ? 0 : moment.fraction;
    for (int end = 0; end < (fraction > 0 ? 2 : 1); ++end) {
        const int frame = frames[end], state = frame - m_day->day().frames;
        const PageSource* source = state < 0 ? bakes.day : bakes.states;
        const float share = end ? fraction : 1 - fraction, factor = share * gain;
        const double hours = frame == Names::none ? moment.hours : source->day.hours[state < 0 ? frame : state];
        m_mix.add({use, source, hours, {factor, factor, factor}, share});
    }
}

const PageSource& LevelTexture::mix(const Moment& moment, const Names& names, float gain) {
    gain = m_isLight ? gain : 1;
    m_mix.clear();
    addFade(Use::Picture, m_layer, moment, names, gain);
    bool hasIrradiance = false;
    for (const Lamp& lamp : m_lamps) {
        const float* colour = names[lamp.name].colour;
        if (std::count(colour, colour + 3, 0.f) == 3)
            continue;
        if (m_holdsShares && !std::exchange(hasIrradiance, true))
            addFade(Use::Irradiance, m_irradiance, moment, names, 1);
        m_mix.add({m_holdsShares ? Use::LampIrradiance : Use::LampLight,
                   m_holdsShares ? lamp.irradiance : lamp.layer,
                   0,
                   {colour[0] * gain, colour[1] * gain, colour[2] * gain}});
        if (m_holdsShares)
            m_mix.add({Use::LampShares, lamp.layer});
    }
    return m_mix;
}

} // namespace lmc::rt
