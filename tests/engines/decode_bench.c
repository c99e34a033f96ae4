/* decode_bench FILE bc6h|rgb9e5 ROUNDS HOURS...: prints the least CPU milliseconds that a level takes for a step to
 * each of the times, set up as the three.js package does it. */
#include <lmc/lmc.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static int readPart(void* input, uint64_t offset, void* out, size_t size) {
    return fseek(input, (long)offset, SEEK_SET) != 0 || fread(out, 1, size, input) != size;
}

int main(int count, char** words) {
    FILE* input = count > 4 ? fopen(words[1], "rb") : NULL;
    lmc_file* file = NULL;
    lmc_level* level = NULL;
    lmc_layer layer;
    int32_t texture;
    if (!input || fseek(input, 0, SEEK_END) != 0 || lmc_open_reader(readPart, input, (uint64_t)ftell(input), &file) ||
        lmc_get_layer(file, 0, &layer) || lmc_level_create(0, 8 * (size_t)layer.width * (size_t)layer.height, &level) ||
        lmc_level_add(level, file, 0, strcmp(words[2], "bc6h") == 0 ? LMC_BC6H : LMC_RGB9E5,
                      LMC_WHOLE_TEXTURES | LMC_WHOLE_BLOCKS, &texture) ||
        lmc_level_set_gain(level, texture, 3.14159265f)) {
        fprintf(stderr, "The file cannot be played. %s\n", lmc_last_error());
        return 2;
    }
    double least = INFINITY;
    for (int round = 0; round < atoi(words[3]); ++round) {
        const clock_t start = clock();
        for (int word = 4; word < count; ++word) {
            lmc_level_update(level, atof(words[word]), INFINITY, SIZE_MAX);
            while (lmc_level_next(level)) {
            }
        }
        least = fmin(least, 1000.0 * (double)(clock() - start) / CLOCKS_PER_SEC);
    }
    printf("%f\n", least);
    lmc_level_destroy(level);
    lmc_close(file);
    return fclose(input);
}
