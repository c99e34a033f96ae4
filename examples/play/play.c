/* Plays a day of a level as a game would, and counts what it would upload: play ATLAS.lmc... */
#include <lmc/lmc.h>

#include <math.h>
#include <stdio.h>

enum { mostAtlases = 256 };
/* A day of a minute at 60 frames a second, each of which may spend this much on its lightmaps. */
enum { framesInADay = 60 * 60, bytesForAFrame = 4000000, cacheBytes = 32000000 };
static const double millisecondsForAFrame = 1;

static int readAt(void* user, uint64_t offset, void* out, size_t size) {
    return fseek(user, (long)offset, SEEK_SET) != 0 || fread(out, 1, size, user) != size;
}

static int addAtlas(lmc_level* level, FILE* input) {
    const uint32_t flags = LMC_MIPMAPS | LMC_WHOLE_BLOCKS;
    lmc_file* file = NULL;
    lmc_texture texture;
    int32_t number = 0;
    const int failed = lmc_open_reader(readAt, input, (uint64_t)ftell(input), &file) ||
                       lmc_get_texture(file, 0, LMC_BC6H, flags, &texture) ||
                       lmc_level_add(level, file, 0, LMC_BC6H, flags, &number);
    /* Here a game makes its texture `number`, as with glTexStorage2D. */
    if (!failed)
        printf("%d x %d texels in %d mip levels\n", texture.width, texture.height, texture.levels);
    /* The level keeps it open. */
    lmc_close(file);
    return failed;
}

static int playFrame(lmc_level* level, double hours, double milliseconds, size_t bytes, double* uploaded) {
    lmc_stream_state state = LMC_STREAM_EMPTY;
    if (lmc_level_update(level, hours, milliseconds, bytes) != LMC_OK)
        return 1;
    /* A game copies each into its texture `upload->texture`, as with glCompressedTexSubImage2D. */
    for (const lmc_upload* upload; (upload = lmc_level_next(level));)
        *uploaded += (double)upload->bytes;
    return lmc_level_state(level, LMC_ALL_TEXTURES, &state) != LMC_OK;
}

int main(int argc, char** argv) {
    if (argc < 2 || argc > 1 + mostAtlases) {
        fprintf(stderr, "usage: play ATLAS.lmc...\n");
        return 2;
    }
    FILE* inputs[mostAtlases] = {NULL};
    lmc_level* level = NULL;
    int failed = lmc_level_create(0, cacheBytes, &level) != LMC_OK;
    for (int i = 1; i < argc && !failed; ++i) {
        FILE* input = inputs[i - 1] = fopen(argv[i], "rb");
        failed = !input || fseek(input, 0, SEEK_END) != 0 || addAtlas(level, input);
        if (failed)
            fprintf(stderr, "%s: %s\n", argv[i], input ? lmc_last_error() : "it cannot be opened");
    }
    if (!failed) {
        double uploaded = 0;
        /* While the level loads there is no limit, so the first frame is exact. */
        failed = playFrame(level, 0, INFINITY, SIZE_MAX, &uploaded);
        for (int frame = 0; frame < framesInADay && !failed; ++frame)
            failed = playFrame(level, 24.0 * frame / framesInADay, millisecondsForAFrame, bytesForAFrame, &uploaded);
        if (failed)
            fprintf(stderr, "%s\n", lmc_last_error());
        else
            printf("%.0f bytes uploaded in a day\n", uploaded);
    }
    lmc_level_destroy(level);
    for (int i = 0; i < mostAtlases && inputs[i]; ++i)
        fclose(inputs[i]);
    return failed;
}
