#include "fault.h"

#include <algorithm>

// Qt's lupdate finds texts by this name.
#ifndef QT_TRANSLATE_NOOP
#define QT_TRANSLATE_NOOP(context, text) text
#endif

namespace lmc::rt {

Fault::Detail::Detail(uint64_t number) {
    char* end = text;
    do
        *end++ = char('0' + number % 10);
    while (number /= 10);
    std::reverse(text, end);
}

Fault::Detail::Detail(std::string_view tag) {
    std::copy_n(tag.data(), std::min(tag.size(), sizeof text - 1), text);
}

const char* Fault::pattern() const {
    switch (m_cause) {
    case None:
        break;
    case NoMemory:
        return QT_TRANSLATE_NOOP("lmc::Text", "there is not enough memory");
    case Unreadable:
        return QT_TRANSLATE_NOOP("lmc::Text", "the file changed or became unreadable while it was open");
    case Empty:
        return QT_TRANSLATE_NOOP("lmc::Text", "the file is empty");
    case NotLmc:
        return QT_TRANSLATE_NOOP("lmc::Text", "this is not an .lmc file, or its start is damaged");
    case NewerVersion:
        return QT_TRANSLATE_NOOP(
            "lmc::Text", "the file has format version %1, which is newer than this program's %2: update LMC Studio");
    case EndsEarly:
        return QT_TRANSLATE_NOOP("lmc::Text", "the file is cut off or damaged: its data ends too early");
    case CutOff:
        return QT_TRANSLATE_NOOP("lmc::Text", "the file is cut off: it has %1 of its %2 bytes");
    case TrailingBytes:
        return QT_TRANSLATE_NOOP("lmc::Text", "the file is damaged: %1 bytes follow its end");
    case HeaderChecksum:
        return QT_TRANSLATE_NOOP("lmc::Text", "the file is damaged: the checksum of its header is wrong");
    case SectionChecksum:
        return QT_TRANSLATE_NOOP("lmc::Text", "the file is damaged: the checksum of its section %1 is wrong");
    case MissingSection:
        return QT_TRANSLATE_NOOP("lmc::Text", "the file is damaged: its section %1 is missing");
    case UnknownSection:
        return QT_TRANSLATE_NOOP("lmc::Text", "the file needs a newer LMC Studio: its section %1 is unknown");
    case OtherKind:
        return QT_TRANSLATE_NOOP("lmc::Text", "the file holds data of the kind %1, not %2");
    case ImageSize:
        return QT_TRANSLATE_NOOP("lmc::Text", "the size is %1×%2, but each side must be from 1 to %3");
    case FrameCount:
        return QT_TRANSLATE_NOOP("lmc::Text", "there are %1 frames, but there must be from 1 to %2");
    case TooLarge:
        return QT_TRANSLATE_NOOP("lmc::Text", "this needs %1 MB of memory, but only %2 MB are available");
    case Damaged:
        return QT_TRANSLATE_NOOP("lmc::Text", "the file is damaged: its contents break the rules of its format");
    case DamagedKey:
        return QT_TRANSLATE_NOOP("lmc::Text", "the file is damaged: keyframe %1 of leaf %2 is unreadable");
    case DamagedPage:
        return QT_TRANSLATE_NOOP("lmc::Text", "the file is damaged: page %1 is unreadable");
    }
    return "";
}

void Fault::describe(char* text, size_t size) const {
    const char* last = text + size - 1;
    for (const char* letter = pattern(); *letter && text < last; ++letter) {
        if (*letter != '%')
            *text++ = *letter;
        else
            for (const char* value = detail(size_t(*++letter - '1')); *value && text < last;)
                *text++ = *value++;
    }
    *text = 0;
}

} // namespace lmc::rt
