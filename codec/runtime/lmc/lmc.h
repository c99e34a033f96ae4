/* Plays the lightmaps of an .lmc file. docs/runtime.md shows how the parts fit together.
 *
 * No function throws. One that fails returns a status other than LMC_OK and leaves a message in lmc_last_error().
 * Malformed or altered files are such failures: they never cause a crash.
 *
 * A file may be shared by threads. A player belongs to one thread at a time. Memory is allocated only by the
 * lmc_open functions and by lmc_player_create.
 */
#ifndef LMC_LMC_H
#define LMC_LMC_H

#include <stddef.h>
#include <stdint.h>

#if defined(_WIN32) && defined(lmc_runtime_EXPORTS)
#define LMC_API __declspec(dllexport)
#elif defined(_WIN32)
#define LMC_API __declspec(dllimport)
#else
#define LMC_API __attribute__((visibility("default")))
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct lmc_file lmc_file;
typedef struct lmc_player lmc_player;

typedef enum lmc_status {
    LMC_OK = 0,
    LMC_BAD_ARGUMENT = 1,
    /* Unreadable, damaged, newer than this library, not lightmaps, or too large for the memory available. */
    LMC_BAD_FILE = 2,
    LMC_OUT_OF_MEMORY = 3
} lmc_status;

typedef enum lmc_role {
    LMC_IRRADIANCE = 0,
    LMC_DIRECTION = 1,
    LMC_DIRECTION_RED = 2,
    LMC_DIRECTION_GREEN = 3,
    LMC_DIRECTION_BLUE = 4,
    /* A row for each probe, and a texel for each of its 4 or 9 spherical-harmonic coefficients. */
    LMC_PROBES = 5
} lmc_role;

typedef enum lmc_format { LMC_RGBA16F = 0, LMC_RGB9E5 = 1, LMC_RGBA8 = 2, LMC_RGB32F = 4 } lmc_format;

typedef struct lmc_layer {
    lmc_role role;
    lmc_format format;
    int32_t width, height;
    int32_t texel_bytes;
    int32_t leaf_count;
} lmc_layer;

/* In texels from the top left. */
typedef struct lmc_rect {
    int32_t x, y, width, height;
} lmc_rect;

/* Fills `out` with `size` bytes from `offset`, and returns 0; anything else is a failure. Calls never overlap, but they
 * may come from a player's fetching thread. */
typedef int (*lmc_read_function)(void* user, uint64_t offset, void* out, size_t size);

/* This thread's last failure, in UTF-8. */
LMC_API const char* lmc_last_error(void);

/* The bytes are not copied, and must outlive the file and its players. All of them are checked now. */
LMC_API lmc_status lmc_open_memory(const void* bytes, size_t size, lmc_file** file);
/* Reads the index now. Keyframes of the classic method are read and checked when they are needed, so `user` must
 * outlive the file and its players. */
LMC_API lmc_status lmc_open_reader(lmc_read_function read, void* user, uint64_t size, lmc_file** file);
/* Its players keep working. Null is allowed. */
LMC_API void lmc_close(lmc_file* file);

LMC_API int32_t lmc_frame_count(const lmc_file* file);
/* From 0 to 24, or -1 for a frame that does not exist. */
LMC_API double lmc_frame_hours(const lmc_file* file, int32_t frame);
/* Layer 0 is irradiance. */
LMC_API int32_t lmc_layer_count(const lmc_file* file);
LMC_API lmc_status lmc_get_layer(const lmc_file* file, int32_t layer, lmc_layer* info);
/* x, y and z of each probe, or null if the file has no positions. */
LMC_API const float* lmc_probe_positions(const lmc_file* file);

/* With `fetch_ahead` nonzero, a thread decodes each leaf's coming keyframe before it is needed. */
LMC_API lmc_status lmc_player_create(const lmc_file* file, int32_t layer, int fetch_ahead, lmc_player** player);
LMC_API void lmc_player_destroy(lmc_player* player);

/* To any time of day, in hours. A looping day repeats; any other holds its ends. What the functions below return stays
 * valid until the next seek. */
LMC_API lmc_status lmc_player_seek(lmc_player* player, double hours);

/* Key texture 0 or 1: the whole layer, with no padding between rows. Both are zero before the first seek. */
LMC_API const void* lmc_player_key_texture(const lmc_player* player, int texture);
/* The rectangles of that texture that the last seek rewrote. */
LMC_API const lmc_rect* lmc_player_changed(const lmc_player* player, int texture, size_t* count);
/* For each leaf, the share of key texture 1. */
LMC_API const float* lmc_player_fractions(const lmc_player* player);
/* Writes each texel's leaf: width x height values, which never change. */
LMC_API lmc_status lmc_player_leaf_map(const lmc_player* player, uint32_t* map);

/* Mixes the finished frame, or the probes, on the CPU. `row_bytes` is at least width x texel_bytes. */
LMC_API lmc_status lmc_player_frame(const lmc_player* player, void* texels, size_t row_bytes);

#ifdef __cplusplus
}
#endif

#endif
