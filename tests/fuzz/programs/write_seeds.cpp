// fuzz-seeds FOLDER: a folder of valid files for each target.
#include "codec/core/files.h"
#include "tests/fuzz/targets/targets.h"

int main(int argc, char** argv) {
    if (argc != 2)
        return 2;
    for (const auto& [name, target] : lmc::fuzz::targets()) {
        int number = 0;
        for (const lmc::Bytes& seed : target.seeds())
            lmc::writeFile(std::filesystem::path(argv[1]) / name / ("seed" + std::to_string(number++)), seed);
    }
}
