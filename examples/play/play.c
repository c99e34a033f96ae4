/* Plays a day of an .lmc as a game would, and counts what it would upload: play FILE.lmc */
#include <lmc/lmc.h>

#include <stdio.h>

static int readAt(void* user, uint64_t offset, void* out, size_t size) {
    return fseek(user, (long)offset, SEEK_SET) != 0 || fread(out, 1, size, user) != size;
}

int main(int argc, char** argv) {
    FILE* stream = argc == 2 ? fopen(argv[1], "rb") : NULL;
    if (!stream || fseek(stream, 0, SEEK_END) != 0) {
        fprintf(stderr, "usage: play FILE.lmc\n");
        return 2;
    }
    lmc_file* file = NULL;
    lmc_player* player = NULL;
    lmc_layer layer = {0};
    int failed = lmc_open_reader(readAt, stream, (uint64_t)ftell(stream), &file) || lmc_get_layer(file, 0, &layer) ||
                 lmc_player_create(file, 0, 1, &player);

    double uploaded = 0;
    for (int minute = 0; minute < 24 * 60 && !failed; ++minute) {
        failed = lmc_player_seek(player, minute / 60.0) != LMC_OK;
        for (int texture = 0; texture < 2; ++texture) {
            size_t count = 0;
            const lmc_rect* changed = lmc_player_changed(player, texture, &count);
            /* A game copies these rectangles of lmc_player_key_texture() to the GPU, then lmc_player_fractions(). */
            for (size_t i = 0; i < count; ++i)
                uploaded += (double)changed[i].width * changed[i].height * layer.texel_bytes;
        }
    }
    if (failed)
        fprintf(stderr, "%s: %s\n", argv[1], lmc_last_error());
    else
        printf("%d x %d texels, %d leaves: %.0f bytes uploaded in a day\n", layer.width, layer.height, layer.leaf_count,
               uploaded);
    lmc_player_destroy(player);
    lmc_close(file);
    fclose(stream);
    return failed;
}
