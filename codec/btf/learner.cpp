#include "codec/btf/learner.h"

#include "codec/compute/parallel.h"

namespace lmc::btf {
namespace {

/// Many times the coordinates of a key. More give no better keys.
constexpr size_t mostExampleSlices = 1024;
/// A thread takes slices of about so many values at a time.
constexpr size_t valuesPerTask = 1 << 15;
/// Keeps a leaf's values within the format's limit.
constexpr float largestLeafValue = 1e4f;

void forEachItem(size_t count, const Codebook& book, const std::function<void(size_t)>& body) {
    const size_t run = valuesPerTask / book.size() + 1;
    parallelFor((count + run - 1) / run, [&](size_t task) {
        for (size_t item = task * run; item < std::min(count, (task + 1) * run); ++item)
            body(item);
    });
}

} // namespace

Learner::Learner(Codebooks& codebooks, const std::array<double, 4>& levelFactors, const std::vector<Texel>& examples,
                 Searcher& searcher)
    : m_codebooks(codebooks), m_levelFactors(levelFactors), m_searcher(searcher), m_matchers(codebooks.books.size()) {
    std::vector<std::vector<Slice>> slices(m_matchers.size());
    for (const Texel& texel : examples)
        slices[0].push_back(texel.slices.data());
    for (size_t index = 0; index < slices.size(); ++index) {
        const Codebook& book = codebooks.books[index];
        const size_t parts = book.children.size(), taken = std::min(parts, mostExampleSlices / slices[index].size());
        for (size_t i = 0; i < slices[index].size(); ++i)
            for (size_t part = 0; part < (book.separates() ? parts : taken); ++part)
                slices[book.children[(i + part) % parts]].push_back(partOf(slices[index][i], book, (i + part) % parts));
    }
    parallelFor(slices.size(),
                [&](size_t book) { m_matchers[book] = std::make_unique<Matcher>(codebooks, book, slices[book]); });
}

void Learner::learn(const std::vector<Texel>& batch) {
    m_work.assign(m_matchers.size(), {});
    for (const Texel& texel : batch)
        m_work[0].items.push_back({texel.slices.data(), texel.threshold});
    for (size_t book = 0; book < m_work.size(); ++book)
        searchAll(book);
    for (size_t texel = 0; texel < batch.size(); ++texel)
        findOrAdd(0, texel);
}

void Learner::searchAll(size_t index) {
    const Codebook& book = m_codebooks.books[index];
    const Matcher& matcher = *m_matchers[index];
    Work& work = m_work[index];
    const size_t length = matcher.keys().length();
    work.keys.resize(work.items.size() * length);
    work.searchedEntries = book.entries();
    forEachItem(work.items.size(), book, [&](size_t i) {
        Item& item = work.items[i];
        item.query =
            matcher.queryOf(item.slice, item.threshold * float(m_levelFactors[4 - book.level]), &work.keys[i * length]);
    });
    const std::vector<Shortlist> shortlists = m_searcher.search(matcher.keys(), work.keys);
    forEachItem(work.items.size(), book,
                [&](size_t i) { matcher.compare(work.items[i].query, &work.keys[i * length], shortlists[i]); });
    for (Item& item : work.items) {
        if (item.query.match || book.children.empty())
            continue;
        item.firstPart = m_work[book.children[0]].items.size();
        for (size_t part = 0; part < book.children.size(); ++part)
            m_work[book.children[part]].items.push_back({partOf(item.slice, book, part), item.threshold});
    }
}

Token Learner::findOrAdd(size_t index, size_t number) {
    Codebook& book = m_codebooks.books[index];
    Matcher& matcher = *m_matchers[index];
    Work& work = m_work[index];
    Matcher::Query& query = work.items[number].query;
    // Even with a match: a new entry is often nearer, which makes the 64×64 sample's file 0.3% smaller.
    const int16_t* key = &work.keys[number * matcher.keys().length()];
    Shortlist shortlist;
    matcher.keys().search(key, {&shortlist, 1}, work.searchedEntries);
    matcher.compare(query, key, shortlist);
    if (query.match)
        return {*query.match, query.scale};

    for (size_t i = 0; book.children.empty() && i < book.size(); ++i) {
        const float value = query.slice[i / sliceSize(1) * sliceSize(4) + i % sliceSize(1)] * scaleFactor(-query.scale);
        book.values.push_back(int32_t(std::lround(std::clamp(value, -largestLeafValue, largestLeafValue) * leafSteps)));
    }
    for (size_t part = 0; part < book.children.size(); ++part) {
        const Token token =
            findOrAdd(book.children[part], work.items[number].firstPart + (book.separates() ? 0 : part));
        book.tokens.push_back({token.index, token.scale - query.scale});
    }
    matcher.update();
    return {uint32_t(book.entries() - 1), query.scale};
}

} // namespace lmc::btf
