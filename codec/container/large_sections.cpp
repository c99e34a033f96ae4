#include "codec/container/large_sections.h"

#include "codec/runtime/container/section_table.h"

#include <xxhash.h>

#include <algorithm>
#include <utility>

namespace lmc {
namespace {

constexpr uint64_t pieceBytes = 1 << 22;

class JoinedSource final : public ByteSource {
public:
    void add(std::shared_ptr<const ByteSource> part) {
        m_starts.push_back(size() + part->size());
        m_parts.push_back(std::move(part));
    }

    uint64_t size() const override { return m_starts.back(); }
    void read(uint64_t offset, std::span<uint8_t> out) const override {
        while (!out.empty()) {
            const auto part = size_t(std::ranges::upper_bound(m_starts, offset) - m_starts.begin()) - 1;
            const auto count = size_t(std::min<uint64_t>(out.size(), m_starts[part + 1] - offset));
            m_parts[part]->read(offset - m_starts[part], out.first(count));
            offset += count;
            out = out.subspan(count);
        }
    }

private:
    std::vector<uint64_t> m_starts{0};
    std::vector<std::shared_ptr<const ByteSource>> m_parts;
};

/// Each call gives the next piece of the range, which holds until the call after it. The last one is empty.
std::function<ByteView()> piecesOf(const ByteSource& source, uint64_t offset, uint64_t size) {
    return [&source, offset, end = offset + size, piece = Bytes()]() mutable {
        piece.resize(size_t(std::min(pieceBytes, end - offset)));
        source.read(offset, piece);
        offset += piece.size();
        return ByteView(piece);
    };
}

} // namespace

void Spool::append(ByteView bytes) {
    if (!m_file && m_size + bytes.size() > m_mostHeld) {
        m_file = std::make_unique<TemporaryFile>(m_size + bytes.size());
        m_file->write(0, std::exchange(m_held, {}));
    }
    if (m_file)
        m_file->write(m_size, bytes);
    else
        m_held.insert(m_held.end(), bytes.begin(), bytes.end());
    m_size += bytes.size();
}

void Spool::read(uint64_t offset, std::span<uint8_t> out) const {
    if (m_file)
        m_file->read(offset, out);
    else
        std::copy_n(m_held.data() + offset, out.size(), out.data());
}

std::shared_ptr<const ByteSource> joinSections(std::string_view kind, uint32_t version,
                                               const std::vector<SectionSource>& sections) {
    ByteWriter table;
    table.putBytes(asBytes(rt::fileMagic));
    table.put<uint32_t>(version);
    table.putBytes(asBytes(kind));
    table.put<uint32_t>(uint32_t(sections.size()));
    for (const SectionSource& section : sections) {
        table.putBytes(asBytes(section.tag));
        table.put<uint8_t>(section.optional);
        table.put<uint64_t>(section.bytes->size());
        table.put<uint32_t>(checksumOf(*section.bytes, 0, section.bytes->size()));
    }
    table.put<uint32_t>(checksum(table.view()));
    auto file = std::make_shared<JoinedSource>();
    file->add(memorySource(table.take()));
    for (const SectionSource& section : sections)
        file->add(section.bytes);
    return file;
}

uint32_t checksumOf(const ByteSource& source, uint64_t offset, uint64_t size) {
    const std::unique_ptr<XXH3_state_t, decltype(&XXH3_freeState)> state(XXH3_createState(), XXH3_freeState);
    if (!state)
        throw std::bad_alloc();
    XXH3_64bits_reset(state.get());
    const auto next = piecesOf(source, offset, size);
    for (ByteView piece = next(); !piece.empty(); piece = next())
        XXH3_64bits_update(state.get(), piece.data(), piece.size());
    return uint32_t(XXH3_64bits_digest(state.get()));
}

void saveContainer(const std::filesystem::path& path, const Container& file) {
    writeFileInPieces(path, piecesOf(file.source(), 0, file.size()));
}

} // namespace lmc
