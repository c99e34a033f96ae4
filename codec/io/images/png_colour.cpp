#include "codec/io/images/png_colour.h"

#include "codec/io/images/header_warnings.h"

#include <lcms2.h>

#include <cmath>
#include <map>
#include <memory>

namespace lmc::io {
namespace {

std::map<std::string_view, ByteView> chunksBeforeTexels(ByteView file) {
    std::map<std::string_view, ByteView> chunks;
    for (ByteReader reader(file.subspan(8));;) {
        const auto size = reader.getBigEndian<uint32_t>();
        const std::string_view name = asText(reader.getBytes(4));
        if (name == "IDAT")
            return chunks;
        chunks.emplace(name, reader.getBytes(size));
        reader.getBytes(4);
    }
}

/// By the numbers of ITU-T H.273.
void readCodePoints(ByteView chunk, Picture& picture) {
    static const std::map<int, Transfer> transfers = {
        {1, Transfer::rec709()}, {4, Transfer::power(2.2f)}, {5, Transfer::power(2.8f)}, {6, Transfer::rec709()},
        {8, Transfer::linear()}, {13, Transfer::srgb()},     {14, Transfer::rec709()},   {15, Transfer::rec709()}};
    const int primaries = chunk[0], transfer = chunk[1], fullRange = chunk[3];
    if (transfers.contains(transfer) && fullRange)
        picture.transfer = transfers.at(transfer);
    else
        picture.warnings.push_back(unappliedCurveWarning("cICP " + std::to_string(transfer)));
    if (primaries > 2)
        picture.warnings.push_back(otherPrimariesWarning());
}

std::optional<Transfer> transferLike(const cmsToneCurve* curve) {
    // Just wide enough for the short tables of compact sRGB profiles. Gamma 2.2 lies 0.008 from sRGB.
    constexpr float tolerance = 0.002f;
    constexpr int steps = 32;
    const auto exponent = float(std::round(100 * cmsEstimateGamma(curve, 0.1)) / 100);
    for (const Transfer transfer :
         {Transfer::srgb(), Transfer::linear(), Transfer::rec709(), Transfer::power(exponent)}) {
        bool fits = true;
        for (int step = 0; step <= steps; ++step) {
            const float code = float(step) / steps;
            fits &= std::abs(cmsEvalToneCurveFloat(curve, code) - transfer.toLinear(code)) < tolerance;
        }
        if (fits)
            return transfer;
    }
    return std::nullopt;
}

void readProfile(ByteView bytes, Picture& picture) {
    const std::unique_ptr<void, cmsBool (*)(void*)> profile(
        cmsOpenProfileFromMem(bytes.data(), cmsUInt32Number(bytes.size())), cmsCloseProfile);
    const auto tag = [&](cmsTagSignature name) { return profile ? cmsReadTag(profile.get(), name) : nullptr; };
    std::vector<std::optional<Transfer>> transfers;
    for (const cmsTagSignature name : {cmsSigGrayTRCTag, cmsSigRedTRCTag, cmsSigGreenTRCTag, cmsSigBlueTRCTag})
        if (const auto* curve = static_cast<const cmsToneCurve*>(tag(name)))
            transfers.push_back(transferLike(curve));
    if (!transfers.empty() && std::ranges::count(transfers, transfers[0]) == std::ssize(transfers))
        picture.transfer = transfers[0];
    if (!picture.transfer)
        picture.warnings.push_back(unappliedCurveWarning("iCCP"));

    Primaries primaries{};
    size_t count = 0;
    for (const cmsTagSignature name : {cmsSigRedColorantTag, cmsSigGreenColorantTag, cmsSigBlueColorantTag}) {
        if (const auto* colour = static_cast<const cmsCIEXYZ*>(tag(name))) {
            cmsCIExyY point;
            cmsXYZ2xyY(&point, colour);
            primaries[count++] = point.x;
            primaries[count++] = point.y;
        }
    }
    if (count == primaries.size() && !areRec709(primaries))
        picture.warnings.push_back(otherPrimariesWarning());
}

constexpr double pngUnit = 1e5;

void readGamma(ByteView chunk, Picture& picture) {
    const uint32_t stored = ByteReader(chunk).getBigEndian<uint32_t>();
    if (stored == 0)
        return;
    const auto exponent = float(std::round(1000 * pngUnit / stored) / 1000);
    // 1 / 2.2 is what writers put for sRGB, some of them as 0.45.
    const bool standsForSrgb = exponent > 2.19f && exponent < 2.23f;
    picture.transfer = standsForSrgb ? Transfer::srgb() : Transfer::power(std::max(exponent, 0.001f));
}

void readChromaticities(ByteView chunk, Picture& picture) {
    ByteReader reader(chunk.subspan(8));
    Primaries primaries;
    for (double& coordinate : primaries)
        coordinate = reader.getBigEndian<uint32_t>() / pngUnit;
    if (!areRec709(primaries))
        picture.warnings.push_back(otherPrimariesWarning());
}

} // namespace

void readPngColourTags(ByteView file, ByteView profile, Picture& picture) {
    std::map<std::string_view, ByteView> chunks = chunksBeforeTexels(file);
    if (chunks["cICP"].size() == 4)
        return readCodePoints(chunks["cICP"], picture);
    if (!profile.empty())
        return readProfile(profile, picture);
    if (chunks.contains("sRGB")) {
        picture.transfer = Transfer::srgb();
        return;
    }
    if (chunks["gAMA"].size() == 4)
        readGamma(chunks["gAMA"], picture);
    if (chunks["cHRM"].size() == 32)
        readChromaticities(chunks["cHRM"], picture);
    if (chunks.contains("iCCP") && !picture.transfer)
        picture.warnings.push_back(unappliedCurveWarning("iCCP"));
}

} // namespace lmc::io
