#include "codec/btf/btf_codec.h"
#include "codec/core/random.h"
#include "tests/support/materials.h"
#include "tests/support/test.h"

#include <cmath>

using namespace lmc;
using namespace lmc::btf;

/// The longest that are allowed, from so few directions that many entries tie.
static std::vector<int16_t> randomKeys(Random& random, size_t count, size_t length) {
    std::vector<int16_t> keys(count * length);
    for (int16_t& value : keys)
        value = int16_t((random.below(3) - 1) * int(longestKey / std::sqrt(float(length))));
    return keys;
}

static Shortlist plainSearch(const std::vector<int16_t>& keys, const int16_t* query, size_t length) {
    Shortlist list;
    for (size_t entry = 0; entry < keys.size() / length; ++entry) {
        int64_t score = 0;
        for (size_t k = 0; k < length; ++k)
            score += keys[entry * length + k] * (keys[entry * length + k] - 2 * query[k]);
        if (const size_t lane = entry % Shortlist::lanes; score < list.scores[lane])
            std::tie(list.scores[lane], list.entries[lane]) = std::pair(int32_t(score), int32_t(entry));
    }
    return list;
}

/// It works at first. Then it either reports a failure or names an entry that does not exist.
class FailingDevice final : public SearchDevice {
public:
    explicit FailingDevice(bool lies) : m_lies(lies) {}

    std::string name() const override { return "Tired card"; }
    void search(const KeyTable& table, const int16_t* queries, std::span<Shortlist> shortlists) override {
        table.search(queries, shortlists);
        if (++m_calls < 3)
            return;
        shortlists[0] = {{-1}, {int32_t(8 * table.entries())}};
        if (!m_lies)
            throw Error("it lacks memory");
    }

private:
    bool m_lies;
    int m_calls = 0;
};

static Bytes encodedWith(Searcher& searcher) {
    const BtfOptions options = BtfOptions::from({{"stages", "100:1"}, {"threshold", "0.002"}});
    return encodeBtf(test::facetedMaterial(9), options, {}, searcher, Progress()).bytes();
}

class SearchTest : public QObject {
    Q_OBJECT

private slots:
    void aGrowingTableGivesTheNearestOfEachLane_data() {
        QTest::addColumn<bool>("onOpenCl");
        QTest::newRow("cpu") << false;
        QTest::newRow("opencl") << true;
    }
    void aGrowingTableGivesTheNearestOfEachLane() {
        QFETCH(bool, onOpenCl);
        if (onOpenCl && opencl::devices().empty())
            QSKIP("This test needs an OpenCL driver, such as pocl-opencl-icd");
        Searcher searcher(onOpenCl ? DeviceChoice::OpenCl : DeviceChoice::Cpu);
        Random random(1);
        for (const size_t length : {2, 12, 32}) {
            KeyTable table(length);
            std::vector<int16_t> keys;
            for (const size_t more : {0, 3, 13, 1, 40, 900}) {
                for (size_t i = 0; i < more; ++i) {
                    const std::vector<int16_t> key = randomKeys(random, 1, length);
                    keys.insert(keys.end(), key.begin(), key.end());
                    table.add(key);
                }
                const std::vector<int16_t> queries = randomKeys(random, 1 + size_t(random.below(150)), length);
                const std::vector<Shortlist> found = searcher.search(table, queries);
                QCOMPARE(found.size(), queries.size() / length);
                for (size_t i = 0; i < found.size(); ++i) {
                    const Shortlist expected = plainSearch(keys, &queries[i * length], length);
                    QVERIFY(found[i].scores == expected.scores && found[i].entries == expected.entries);
                }
            }
        }
    }

    void openClGivesTheSameBytes() {
        if (opencl::devices().empty())
            QSKIP("This test needs an OpenCL driver, such as pocl-opencl-icd");
        Searcher cpu, device(DeviceChoice::OpenCl);
        QVERIFY(encodedWith(device) == encodedWith(cpu));
    }

    void aFailingDeviceIsNamedOrReplaced() {
        Searcher cpu;
        const Bytes expected = encodedWith(cpu);
        for (const bool lies : {false, true}) {
            Searcher strict(std::make_unique<FailingDevice>(lies), false),
                automatic(std::make_unique<FailingDevice>(lies), true);
            LMC_FAILS_WITH(lies ? "Tired card failed: it gave a wrong result" : "Tired card failed: it lacks memory",
                           encodedWith(strict));
            QVERIFY(encodedWith(automatic) == expected);
            QCOMPARE(automatic.warnings.size(), size_t(1));
        }
    }
};

LMC_TEST(SearchTest)
#include "search_test.moc"
