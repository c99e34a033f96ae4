/* Streams a day of an .lmc as a game would, and counts what it would upload: play FILE.lmc */
#include <lmc/lmc.h>

#include <math.h>
#include <stdio.h>

/* A day of two minutes at 60 frames a second, each of which may spend this much on its lightmap. */
enum { framesInADay = 2 * 60 * 60, bytesForAFrame = 256 * 1024 };
static const double millisecondsForAFrame = 1;

static int readAt(void* user, uint64_t offset, void* out, size_t size) {
    return fseek(user, (long)offset, SEEK_SET) != 0 || fread(out, 1, size, user) != size;
}

static lmc_status playFrame(lmc_stream* stream, double hours, double milliseconds, size_t bytes, double* uploaded,
                            lmc_view* view) {
    const lmc_status status = lmc_stream_update(stream, hours, milliseconds, bytes);
    if (status != LMC_OK)
        return status;
    /* A game copies each into its texture `upload->texture`, as with glCompressedTexSubImage2D. */
    for (const lmc_upload* upload; (upload = lmc_stream_next(stream));)
        *uploaded += (double)upload->bytes;
    /* It then draws with lmcBlend(textures[view->first], textures[view->second], view->fraction, uv). */
    return lmc_stream_view(stream, view);
}

int main(int argc, char** argv) {
    FILE* input = argc == 2 ? fopen(argv[1], "rb") : NULL;
    if (!input || fseek(input, 0, SEEK_END) != 0) {
        fprintf(stderr, "usage: play FILE.lmc\n");
        return 2;
    }
    lmc_file* file = NULL;
    lmc_stream* stream = NULL;
    lmc_layer layer = {0};
    lmc_view view = {0};
    double uploaded = 0;
    /* Here a game makes LMC_STREAM_TEXTURES textures of the layer's size, each with lmc_stream_levels() levels. While
     * the level loads there is no limit, so the first frame is exact. */
    int failed = lmc_open_reader(readAt, input, (uint64_t)ftell(input), &file) || lmc_get_layer(file, 0, &layer) ||
                 lmc_stream_create(file, 0, LMC_BC6H, LMC_MIPMAPS, 0, &stream) ||
                 playFrame(stream, 0, INFINITY, SIZE_MAX, &uploaded, &view);

    int exactFrames = 0;
    for (int frame = 0; frame < framesInADay && !failed; ++frame) {
        const double hours = 24.0 * frame / framesInADay;
        failed = playFrame(stream, hours, millisecondsForAFrame, bytesForAFrame, &uploaded, &view) != LMC_OK;
        exactFrames += view.state == LMC_STREAM_EXACT;
    }
    if (failed)
        fprintf(stderr, "%s: %s\n", argv[1], lmc_last_error());
    else
        printf("%d x %d texels: %.0f bytes uploaded in a day, and %d of %d frames exact\n", layer.width, layer.height,
               uploaded, exactFrames, framesInADay);
    lmc_stream_destroy(stream);
    lmc_close(file);
    fclose(input);
    return failed;
}
