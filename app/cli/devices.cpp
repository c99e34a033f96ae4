// `lmc devices`.
#include "app/cli/commands.h"

#include "codec/btf/searcher.h"

namespace lmc::cli {

Status devices(const Options& options) {
    app::Table table{"devices",
                     "",
                     {{"number", "Number"},
                      {"name", "Device"},
                      {"type", "Type"},
                      {"memory_mb", "Memory", "MB"},
                      {"driver", "Driver"}}};
    for (const opencl::Device& device : opencl::devices())
        table.rows.push_back({double(table.rows.size() + 1), device.name, device.isCpu ? "cpu" : "gpu",
                              double(uint64_t(device.memory / 1e6)), device.platform});
    const opencl::Device* automatic = btf::deviceFor(btf::DeviceChoice::Auto);
    if (options.json) {
        printReport({.figures = {{{"auto"}, automatic ? automatic->name : "cpu"}}, .tables = {table}}, options);
    } else if (table.rows.empty()) {
        printOrWrite("There is no OpenCL device, so the CPU searches. A graphics card needs its OpenCL driver.\n", {});
    } else {
        printOrWrite(showTable(table) + "\n--device opencl takes " + btf::deviceFor(btf::DeviceChoice::OpenCl)->name +
                         ".\n--device auto takes " + (automatic ? automatic->name : "the built-in CPU search") +
                         ".\nSet LMC_OPENCL_DEVICE to a number to make both take that device.\n",
                     {});
    }
    return Done;
}

} // namespace lmc::cli
