#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace lmc::rt {

/// Why something failed, or that it did not. The programs translate its message; a game gets it in English.
class [[nodiscard]] Fault {
public:
    enum Cause : uint8_t {
        None,
        NoMemory,
        Unreadable,
        Empty,
        NotLmc,
        NewerVersion,
        EndsEarly,
        CutOff,
        TrailingBytes,
        HeaderChecksum,
        SectionChecksum,
        MissingSection,
        UnknownSection,
        OtherKind,
        ImageSize,
        FrameCount,
        TooLarge,
        Damaged,
        DamagedKey,
        DamagedPage
    };

    /// What stands for %1, %2 or %3 in the message.
    struct Detail {
        Detail() : text{} {}
        Detail(uint64_t number);
        Detail(std::string_view tag);

        char text[21] = {};
    };

    Fault() = default;
    Fault(Cause cause, const Detail& first = {}, const Detail& second = {}, const Detail& third = {})
        : m_cause(cause), m_details{first, second, third} {}

    explicit operator bool() const { return m_cause != None; }
    Cause cause() const { return m_cause; }
    /// The message, with its placeholders.
    const char* pattern() const;
    const char* detail(size_t index) const { return m_details[index].text; }
    /// Writes the whole message, cut to fit.
    void describe(char* text, size_t size) const;

private:
    Cause m_cause = None;
    Detail m_details[3];
};

} // namespace lmc::rt
