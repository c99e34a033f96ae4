#include "codec/btf/searcher.h"

#include "codec/compute/parallel.h"
#include "codec/core/text.h"

#include <cstdlib>

namespace lmc::btf {

/// Enough to pay for bringing the keys into the cache, and few enough to give every thread work.
constexpr size_t queriesPerTask = 64;

const opencl::Device* deviceFor(DeviceChoice choice) {
    if (choice == DeviceChoice::Cpu)
        return nullptr;
    const std::vector<opencl::Device>& devices = opencl::devices();
    if (const char* number = std::getenv("LMC_OPENCL_DEVICE"); number && *number) {
        for (size_t index = 0; index < devices.size(); ++index)
            if (std::to_string(index + 1) == number)
                return &devices[index];
        throw Error(Text::tr("LMC_OPENCL_DEVICE is \"%1\", but lmc devices lists no such number").arg(number));
    }
    if (choice == DeviceChoice::OpenCl && devices.empty())
        throw Error(Text::tr("there is no OpenCL device: install your graphics card's OpenCL driver, or use the CPU"));
    return devices.empty() || (choice == DeviceChoice::Auto && devices[0].isCpu) ? nullptr : devices.data();
}

Searcher::Searcher(DeviceChoice choice) : m_fallsBack(choice == DeviceChoice::Auto) {
    try {
        if (const opencl::Device* device = deviceFor(choice))
            m_device = openClSearch(*device);
    } catch (const Error& error) {
        if (!m_fallsBack)
            throw;
        warnings.push_back(Text::tr("%1. The CPU went on, with the same result.").arg(error.what()));
    }
}

Searcher::Searcher(std::unique_ptr<SearchDevice> device, bool fallsBack)
    : m_device(std::move(device)), m_fallsBack(fallsBack) {}

/// A faulty driver must not send the encoder outside its codebooks.
static void requireInTable(const KeyTable& table, const std::vector<Shortlist>& shortlists) {
    for (const Shortlist& list : shortlists)
        for (size_t lane = 0; lane < Shortlist::lanes; ++lane)
            if (lane < table.entries() ? size_t(list.entries[lane]) >= table.entries() ||
                                             size_t(list.entries[lane]) % Shortlist::lanes != lane
                                       : list.scores[lane] != Shortlist::none)
                throw Error(Text::tr("it gave a wrong result"));
}

std::vector<Shortlist> Searcher::search(const KeyTable& table, std::span<const int16_t> queries) {
    std::vector<Shortlist> shortlists(queries.size() / table.length());
    if (shortlists.empty() || table.entries() == 0)
        return shortlists;
    if (m_device) {
        try {
            m_device->search(table, queries.data(), shortlists);
            requireInTable(table, shortlists);
            return shortlists;
        } catch (const Error& error) {
            const std::string failure = Text::tr("the OpenCL device %1 failed: %2").arg(m_device->name(), error.what());
            if (!m_fallsBack)
                throw Error(failure);
            warnings.push_back(Text::tr("%1. The CPU went on, with the same result.").arg(failure));
            m_device.reset();
            std::ranges::fill(shortlists, Shortlist());
        }
    }
    parallelFor((shortlists.size() + queriesPerTask - 1) / queriesPerTask, [&](size_t task) {
        const size_t first = task * queriesPerTask;
        table.search(&queries[first * table.length()],
                     std::span(shortlists).subspan(first, std::min(queriesPerTask, shortlists.size() - first)));
    });
    return shortlists;
}

} // namespace lmc::btf
