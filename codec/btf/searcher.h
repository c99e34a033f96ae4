// Where the keys are searched: Egert (section 4.2) moves this part of MLVQ to an OpenCL device.
#pragma once

#include "codec/btf/key_table.h"
#include "codec/compute/opencl.h"

namespace lmc::btf {

enum class DeviceChoice { Cpu, OpenCl, Auto };

/// The one that LMC_OPENCL_DEVICE numbers from 1, or else the first. Auto passes over the processor's own driver, which
/// is slower than the built-in search. Null means the CPU; for DeviceChoice::OpenCl that is an Error instead.
const opencl::Device* deviceFor(DeviceChoice choice);

class SearchDevice {
public:
    virtual ~SearchDevice() = default;

    virtual std::string name() const = 0;
    /// As KeyTable::search. The device keeps a copy of each table, and adds only what is new.
    virtual void search(const KeyTable& table, const int16_t* queries, std::span<Shortlist> shortlists) = 0;
};

std::unique_ptr<SearchDevice> openClSearch(const opencl::Device& device);

/// Gives the same shortlists on any device. For one thread at a time.
class Searcher {
public:
    explicit Searcher(DeviceChoice choice = DeviceChoice::Cpu);
    /// If the device fails, that is an Error; but with `fallsBack` a warning, and the CPU goes on.
    Searcher(std::unique_ptr<SearchDevice> device, bool fallsBack);

    /// One for each key in `queries`.
    std::vector<Shortlist> search(const KeyTable& table, std::span<const int16_t> queries);

    std::vector<std::string> warnings;

private:
    std::unique_ptr<SearchDevice> m_device;
    bool m_fallsBack = false;
};

} // namespace lmc::btf
