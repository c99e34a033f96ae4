// The runtime reports faults and never throws, while the programs throw Errors.
#pragma once

#include "codec/container/byte_source.h"
#include "codec/runtime/base/fault.h"

namespace lmc {

/// Throws a fault as an Error, in the user's language.
void check(const rt::Fault& fault, const std::filesystem::path& file = {});

/// An lmc_read_function for a ByteSource.
int readForRuntime(void* source, uint64_t offset, void* out, size_t size);

} // namespace lmc
