/* decode_bench FILE bc6h|rgb9e5 ROUNDS HOURS...: prints the least CPU milliseconds that a stream takes to fill its
 * textures anew at each of the times. */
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
    lmc_stream* stream = NULL;
    if (!input || fseek(input, 0, SEEK_END) != 0 || lmc_open_reader(readPart, input, (uint64_t)ftell(input), &file) ||
        lmc_stream_create(file, 0, strcmp(words[2], "bc6h") == 0 ? LMC_BC6H : LMC_RGB9E5, 0, 0, &stream)) {
        fprintf(stderr, "The file cannot be played. %s\n", lmc_last_error());
        return 2;
    }
    double least = INFINITY;
    for (int round = 0; round < atoi(words[3]); ++round) {
        const clock_t start = clock();
        for (int word = 4; word < count; ++word) {
            lmc_stream_reset(stream);
            lmc_stream_update(stream, atof(words[word]), INFINITY, SIZE_MAX);
            while (lmc_stream_next(stream)) {
            }
        }
        least = fmin(least, 1000.0 * (double)(clock() - start) / CLOCKS_PER_SEC);
    }
    printf("%f\n", least);
    lmc_stream_destroy(stream);
    lmc_close(file);
    return fclose(input);
}
