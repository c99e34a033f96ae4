/* Plays the lightmaps of an .lmc file. docs/runtime.md shows how the parts fit together.
 *
 * No function throws. One that fails returns a status other than LMC_OK and leaves a message in lmc_last_error().
 * Malformed or altered files are such failures: they never cause a crash.
 *
 * A file may be shared by threads. A level, a stream or a player belongs to one thread at a time, unless a function
 * says otherwise. Memory is allocated only by the lmc_open and _create functions, and by those that say so.
 */
#ifndef LMC_LMC_H
#define LMC_LMC_H

#include <stddef.h>
#include <stdint.h>

#if defined(LMC_API)
/* The game's build has chosen. */
#elif defined(_WIN32) && defined(LMC_STATIC)
#define LMC_API
#elif defined(_WIN32) && defined(lmc_runtime_EXPORTS)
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
typedef struct lmc_level lmc_level;
typedef struct lmc_stream lmc_stream;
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
    LMC_PROBES = 5,
    /* A file may have any number of these three, told apart by lmc_layer_name(). */
    LMC_LIGHT = 6,
    /* It may be negative, as spherical-harmonic maps are. */
    LMC_SIGNED_LIGHT = 7,
    /* Such as a shadow mask. */
    LMC_DATA = 8
} lmc_role;

typedef enum lmc_format {
    LMC_RGBA16F = 0,
    LMC_RGB9E5 = 1,
    LMC_RGBA8 = 2,
    LMC_RGB32F = 4,
    /* No layer is stored in the following, but pages and streams can give them. Red is in the lowest bits. */
    LMC_R11G11B10F = 5,
    /* Unsigned. */
    LMC_BC6H = 6,
    /* Linear, not sRGB. */
    LMC_BC7 = 7,
    LMC_BC6H_SIGNED = 8,
    /* Both have blocks of 4 x 4 texels. The second is linear, not sRGB. */
    LMC_ASTC_HDR = 9,
    LMC_ASTC_LDR = 10
} lmc_format;

typedef struct lmc_format_info {
    const char* name;
    /* A format without blocks has a side of 1, and then `block_bytes` is a texel's size. */
    int32_t block_side, block_bytes;
    /* For glTexStorage2D, and the format and type for glTexSubImage2D. WebGL has the same numbers. */
    uint32_t gl_internal_format, gl_format, gl_type;
    /* A VkFormat, and a DXGI_FORMAT or 0 where Direct3D has none. */
    uint32_t vulkan_format, dxgi_format;
} lmc_format_info;

/* Flags. */
enum {
    /* Rows, and rectangles, count from the bottom, as the UVs of OpenGL, Unity, Blender and OBJ do. */
    LMC_BOTTOM_UP = 1,
    /* The rest are for levels and streams. Every mip level down to 1 x 1, with no light lost to the gaps of the atlas.
     */
    LMC_MIPMAPS = 2,
    /* A texture of blocks grows to a multiple of 4, as WebGL and Direct3D demand; lmc_texture says how to scale its
     * UVs. A mip level whose sides are no such multiples then comes in one upload. */
    LMC_WHOLE_BLOCKS = 4,
    /* For a level, and an engine that cannot update a part of a texture: each upload is level 0, whole, and its `bytes`
     * take in the other mip levels, which follow without padding. */
    LMC_WHOLE_TEXTURES = 8,
    /* For a level: the layer holds harmonics as shares of the irradiance, as Bakery's and those of Godot from 4.4 do. A
     * lamp's are then averaged in by its light, and not added. A signed layer can then have the formats of light too.
     */
    LMC_SHARES = 16
};

typedef struct lmc_layer {
    lmc_role role;
    lmc_format format;
    int32_t width, height;
    int32_t texel_bytes;
    int32_t leaf_count;
} lmc_layer;

/* In texels from the top left, or with LMC_BOTTOM_UP from the bottom left. */
typedef struct lmc_rect {
    int32_t x, y, width, height;
} lmc_rect;

/* Fills `out` with `size` bytes from `offset`, and returns 0; anything else is a failure. Calls never overlap, but they
 * may come from any thread that decodes. */
typedef int (*lmc_read_function)(void* user, uint64_t offset, void* out, size_t size);

/* `allocate` gives memory of any alignment, or null. `release` is told the size that was asked for. */
typedef struct lmc_allocator {
    void* (*allocate)(void* user, size_t size);
    void (*release)(void* user, void* memory, size_t size);
    void* user;
} lmc_allocator;

/* For all later allocations; null restores malloc. The struct is copied, and memory always goes back to the allocator
 * that gave it. No other thread may be inside the library. */
LMC_API lmc_status lmc_set_allocator(const lmc_allocator* allocator);

/* This thread's last failure, in UTF-8. */
LMC_API const char* lmc_last_error(void);

/* The bytes are not copied, and must outlive the file, its streams and its players. All of them are checked now. */
LMC_API lmc_status lmc_open_memory(const void* bytes, size_t size, lmc_file** file);
/* Reads a compact file now. Keyframes of the classic method are read and checked when they are needed, so `user` must
 * outlive the file, its streams and its players. */
LMC_API lmc_status lmc_open_reader(lmc_read_function read, void* user, uint64_t size, lmc_file** file);
/* Its streams and players keep working. Null is allowed. */
LMC_API void lmc_close(lmc_file* file);

/* The frames of the day, and after them the states: bakes that stand off the clock. */
LMC_API int32_t lmc_frame_count(const lmc_file* file);
/* From 0 to 24, or -1 for a state or a frame that does not exist. */
LMC_API double lmc_frame_hours(const lmc_file* file, int32_t frame);
/* In UTF-8: the bake's own name, or else its time, as in "06:30". Null for a frame that does not exist. */
LMC_API const char* lmc_frame_name(const lmc_file* file, int32_t frame);
/* The file, and the time in it, at which pages and players give that frame. For a state it is a part of `file`, with
 * the same layers: it lives as long as `file`, and is not closed. Null for a frame that does not exist. */
LMC_API const lmc_file* lmc_frame_source(const lmc_file* file, int32_t frame, double* hours);
/* Nonzero if the last frame leads back to the first across midnight. Otherwise the day holds its ends. */
LMC_API int lmc_day_loops(const lmc_file* file);
/* Layer 0 is irradiance. */
LMC_API int32_t lmc_layer_count(const lmc_file* file);
LMC_API lmc_status lmc_get_layer(const lmc_file* file, int32_t layer, lmc_layer* info);
/* The layer's own name, or else "irradiance", "direction", "direction-r", "direction-g", "direction-b" or "probes".
 * Null for a layer that does not exist. */
LMC_API const char* lmc_layer_name(const lmc_file* file, int32_t layer);
/* x, y and z of each probe, or null if the file has no positions. */
LMC_API const float* lmc_probe_positions(const lmc_file* file);

/* ---- The sun, for a day that was baked without it. */

typedef struct lmc_sun {
    /* Towards the sun, in the mesh's axes, with a length of 1. */
    float direction[3];
    /* What a white matte surface that faces it reflects, in the lightmap's units. */
    float colour[3];
    /* Its angular diameter. */
    float degrees;
    /* Nonzero if its light was traced into the day, so that the game must not add it to lightmapped surfaces. */
    int traced;
} lmc_sun;

/* At any time of day. Returns 0, and leaves `sun` as it is, if the file has no sun track. */
LMC_API int lmc_get_sun(const lmc_file* file, double hours, lmc_sun* sun);

/* ---- Lamps: light that the game adds to the day, each in a colour of its choice. */

LMC_API int32_t lmc_lamp_count(const lmc_file* file);
/* Both give null for a lamp that does not exist. */
LMC_API const char* lmc_lamp_name(const lmc_file* file, int32_t lamp);
/* A file of one frame, with irradiance and perhaps others of the day's layers, such as its probes. It lives as long as
 * `file`, and is not closed. */
LMC_API const lmc_file* lmc_lamp(const lmc_file* file, int32_t lamp);

enum { LMC_TILE_SIDE = 4 };

/* The squares of a lamp in which it shines, packed into one texture. They fill it row after row. */
typedef struct lmc_tiles {
    int32_t count;
    /* For each tile, the x and the y of its first texel in the lightmap. A tile may overhang the lightmap's edge. */
    const int16_t* places;
    int32_t width, height;
    /* With no padding between rows. */
    const void* texels;
    size_t bytes;
} lmc_tiles;

/* Decodes any layer of a lamp but its probes, once and for all. Every layer has the same places. The formats are those
 * of pages, and `flags` may have LMC_BOTTOM_UP. */
LMC_API lmc_status lmc_tiles_create(const lmc_file* lamp, int32_t layer, lmc_format format, uint32_t flags,
                                    lmc_tiles** tiles);
/* Null is allowed. */
LMC_API void lmc_tiles_destroy(lmc_tiles* tiles);

/* ---- Pages: any part of a layer at any time. These keep no state and allocate nothing, so any thread may call them.
 */

LMC_API lmc_status lmc_get_format(lmc_format format, lmc_format_info* info);
/* Nonzero if pages and streams can give the layer so. Light can be LMC_RGBA16F, LMC_RGB9E5, LMC_R11G11B10F, LMC_BC6H or
 * LMC_ASTC_HDR; signed light LMC_RGBA16F or LMC_BC6H_SIGNED; and an LMC_RGBA8 layer also LMC_BC7 or LMC_ASTC_LDR.
 * Probes keep their format. Blocks that are LMC_BOTTOM_UP need a height that is a multiple of 4, or a single row of
 * pages. */
LMC_API int lmc_can_decode(const lmc_file* file, int32_t layer, lmc_format format, uint32_t flags);
/* The size of that many texels with no padding; blocks are 4 x 4 texels. 0 if an argument is out of range. */
LMC_API size_t lmc_texture_bytes(lmc_format format, int32_t width, int32_t height);

/* Pages cover the layer without overlap. 0 for a layer that does not exist. */
LMC_API int32_t lmc_page_count(const lmc_file* file, int32_t layer);
LMC_API lmc_status lmc_page_rect(const lmc_file* file, int32_t layer, int32_t page, uint32_t flags, lmc_rect* rect);
/* What one call of lmc_decode_page needs as `scratch`, at any alignment. */
LMC_API size_t lmc_scratch_bytes(const lmc_file* file, int32_t layer);
/* `texels` is the page's first texel or block, and `row_bytes` the step to the next row of texels or of blocks. A
 * damaged page gives LMC_BAD_FILE, and leaves its texels undefined. */
LMC_API lmc_status lmc_decode_page(const lmc_file* file, int32_t layer, int32_t page, double hours, lmc_format format,
                                   uint32_t flags, void* texels, size_t row_bytes, void* scratch);

/* ---- What levels and streams share. */

/* A texture that the game must make. */
typedef struct lmc_texture {
    /* Mip level n has max(1, width >> n) x max(1, height >> n) texels. */
    int32_t width, height, levels;
    /* Sample it at uv x scale + offset. These are 1 and 0 unless LMC_WHOLE_BLOCKS has grown it. */
    float uv_scale[2], uv_offset[2];
    /* Of all mip levels. */
    size_t bytes;
} lmc_texture;

LMC_API lmc_status lmc_get_texture(const lmc_file* file, int32_t layer, lmc_format format, uint32_t flags,
                                   lmc_texture* texture);

/* Texels for the game to copy into one of its textures. They stay valid until the next call on the level or stream. */
typedef struct lmc_upload {
    int32_t texture;
    int32_t level;
    /* In texels of that mip level. Blocks may overhang the level's far edges. */
    lmc_rect rect;
    /* With no padding between rows. */
    const void* texels;
    size_t row_bytes, bytes;
    /* `rect` with that overhang, which is the box that Direct3D takes. */
    lmc_rect whole_rect;
} lmc_upload;

typedef enum lmc_stream_state {
    /* No texture is whole yet. The view names the one that is being filled. */
    LMC_STREAM_EMPTY = 0,
    /* Decoding has not caught up with the clock: the view is the closest that the textures allow. */
    LMC_STREAM_BEHIND = 1,
    LMC_STREAM_EXACT = 2
} lmc_stream_state;

/* ---- The level: one texture for each layer of each atlas, which the runtime keeps up to date with the finished light.
 * It needs no shader and no blend pass. The textures change together, in steps, and share one budget. */

enum { LMC_ALL_TEXTURES = -1 };

/* `workers`, up to 64, is how many threads or jobs of the game will decode for it at once. The cache keeps what was
 * read of the textures in view, and more than halves the time of a step; 8 bytes for each of their texels is plenty. */
LMC_API lmc_status lmc_level_create(int32_t workers, size_t cache_bytes, lmc_level** level);
/* No other thread may be inside it. Null is allowed. */
LMC_API void lmc_level_destroy(lmc_level* level);

/* A step is gathered in this much memory, or in what the largest texture needs, and a larger step comes in batches. It
 * starts at 16,000,000 bytes. This and lmc_level_add allocate, but no more than the textures can fill. */
LMC_API lmc_status lmc_level_set_staging(lmc_level* level, size_t bytes);

/* At any time. `texture` gets the lowest number that is free, which uploads then name. The level keeps the file
 * open. Probes are a texture too, as LMC_RGB32F with no flags. */
LMC_API lmc_status lmc_level_add(lmc_level* level, const lmc_file* file, int32_t layer, lmc_format format,
                                 uint32_t flags, int32_t* texture);
/* It waits for the workers that are on a page of that texture. */
LMC_API lmc_status lmc_level_remove(lmc_level* level, int32_t texture);
/* Textures above 0 are in view, and change together. The others follow in turn as time allows. Of those that have
 * waited as long, the highest comes first. All start at 1. */
LMC_API lmc_status lmc_level_set_priority(lmc_level* level, int32_t texture, float priority);
/* Multiplies the light of that texture, for an engine with other units. Directions, data and shares stay as they are.
 */
LMC_API lmc_status lmc_level_set_gain(lmc_level* level, int32_t texture, float gain);

/* The light is from x (1 - fraction) + to x fraction. Each is the name of a bake, or null for the day at the clock's
 * time, as both are at first. A name that no texture has is refused; a texture that lacks it takes the day instead. */
LMC_API lmc_status lmc_level_set_fade(lmc_level* level, const char* from, const char* to, double fraction);
/* Adds the lamp of that name, in that colour, to every texture that has it, later ones too. Lamps start black. Both
 * functions allocate when they first meet a name. */
LMC_API lmc_status lmc_level_set_lamp(lmc_level* level, const char* name, float red, float green, float blue);
/* The most steps that the light takes from one bake to the next, or through a fade. It starts at 256. */
LMC_API lmc_status lmc_level_set_steps(lmc_level* level, int32_t steps);

/* Starts a frame of the game, and sets how long lmc_level_next may go on, the game's copying included, and how many
 * bytes it may give. Each frame makes some progress, however small the budget. INFINITY and SIZE_MAX make every texture
 * exact in this frame. With 0 milliseconds, the workers do all decoding, and only `bytes` limits the uploads. */
LMC_API lmc_status lmc_level_update(lmc_level* level, double hours, double milliseconds, size_t bytes);
/* Null when the budget is spent or nothing is left. A step's uploads come only once all of them are ready, so a budget
 * that takes them in one frame never shows a seam. */
LMC_API const lmc_upload* lmc_level_next(lmc_level* level);
/* Of one texture, or the worst of all, after this frame's uploads. LMC_STREAM_EMPTY: it is not whole yet.
 * LMC_STREAM_BEHIND: a newer step is on its way. A damaged page is given as zeros, and from then on this returns
 * LMC_BAD_FILE for its texture; `state` is valid even so. */
LMC_API lmc_status lmc_level_state(const lmc_level* level, int32_t texture, lmc_stream_state* state);
/* Gives every texture again, for textures that were lost. */
LMC_API void lmc_level_reset(lmc_level* level);

/* These three may be called from any thread, and are as those of the stream. */
LMC_API int lmc_level_work(lmc_level* level);
LMC_API void lmc_level_serve(lmc_level* level);
LMC_API void lmc_level_stop(lmc_level* level);

/* ---- The stream, for a fast clock: the game keeps up to three textures of one layer. It blends two, while the stream
 * fills the third page by page. */

enum { LMC_STREAM_TEXTURES = 3 };

/* What to draw: first x (1 - fraction) + second x fraction. The two may be the same texture. */
typedef struct lmc_view {
    int32_t first, second;
    float fraction;
    lmc_stream_state state;
    /* Of the texture that is being filled. 0 when there is nothing to do until the clock moves on. */
    int32_t pages_left;
} lmc_view;

/* `flags` may have LMC_BOTTOM_UP, LMC_MIPMAPS and LMC_WHOLE_BLOCKS. `workers`, up to 64, is how many threads or jobs of
 * the game will decode for it at once. */
LMC_API lmc_status lmc_stream_create(const lmc_file* file, int32_t layer, lmc_format format, uint32_t flags,
                                     int32_t workers, lmc_stream** stream);
/* No other thread may be inside it. Null is allowed. */
LMC_API void lmc_stream_destroy(lmc_stream* stream);
/* The mip levels that each texture must have. Level n has max(1, width >> n) x max(1, height >> n) texels. */
LMC_API int32_t lmc_stream_levels(const lmc_stream* stream);
/* The most textures that a stream of the file uses: no more than it has bakes. */
LMC_API int32_t lmc_stream_texture_count(const lmc_file* file);
/* Gives up the textures that a fade has no use for, and returns those that the game must keep: bit n is texture n. The
 * game may free the others, and make one again when an upload names it. */
LMC_API uint32_t lmc_stream_trim(lmc_stream* stream);
/* Allocates a cache like that of a level, in place of any earlier one. */
LMC_API lmc_status lmc_stream_set_cache(lmc_stream* stream, size_t bytes);

/* Starts a frame of the game at any time of day, and sets how long lmc_stream_next may go on, the game's copying
 * included, and how many bytes it may give. Each frame gets at least one step, however small the budget. INFINITY and
 * SIZE_MAX make the view exact in this frame. With 0 milliseconds, all pages are left to the workers. */
LMC_API lmc_status lmc_stream_update(lmc_stream* stream, double hours, double milliseconds, size_t bytes);
/* As lmc_stream_update, but for a fade between any two bakes: `fraction`, from 0 to 1, is the share of `to`. Both are
 * decoded even at 0, so a fade that is named early starts without delay. The two calls may be mixed freely. */
LMC_API lmc_status lmc_stream_fade(lmc_stream* stream, int32_t from, int32_t to, double fraction, double milliseconds,
                                   size_t bytes);
/* Null when the budget is spent or nothing is left. Each upload must be made before the view is drawn. */
LMC_API const lmc_upload* lmc_stream_next(lmc_stream* stream);
/* After this frame's uploads. A damaged page is given as zeros, and this then returns LMC_BAD_FILE until the next
 * update; `view` is valid even so. */
LMC_API lmc_status lmc_stream_view(const lmc_stream* stream, lmc_view* view);

/* Pages of higher priority are decoded first, from the next update on; all start at 0. While any is above 0, a jump in
 * time is decoded straight into the texture on show, so that those pages change at once. */
LMC_API lmc_status lmc_stream_set_priority(lmc_stream* stream, int32_t page, float priority);
/* Starts again, for textures that were lost. */
LMC_API void lmc_stream_reset(lmc_stream* stream);

/* These three may be called from any thread, while the stream's own thread uses it. */
/* For a job: decodes one page. Returns 0 if there was none to decode, or no room to keep it until its upload. */
LMC_API int lmc_stream_work(lmc_stream* stream);
/* For a thread: works, and sleeps when there is no work, until lmc_stream_stop. */
LMC_API void lmc_stream_serve(lmc_stream* stream);
/* Makes every lmc_stream_serve return, later ones too. */
LMC_API void lmc_stream_stop(lmc_stream* stream);

/* ---- The player: each leaf's own two keyframes, mixed by lmc_playback.glsl or lmc_playback.hlsl. Rows run from the
 * top. */

/* With `fetch_ahead` nonzero, a thread decodes each leaf's coming keyframe before it is needed, where there are
 * threads. */
LMC_API lmc_status lmc_player_create(const lmc_file* file, int32_t layer, int fetch_ahead, lmc_player** player);
LMC_API void lmc_player_destroy(lmc_player* player);

/* To any time of day, in hours. A looping day repeats; any other holds its ends. What the functions below return stays
 * valid until the next seek. */
LMC_API lmc_status lmc_player_seek(lmc_player* player, double hours);

/* Key texture 0 or 1: the whole layer, with no padding between rows. Both are zero before the first seek. */
LMC_API const void* lmc_player_key_texture(const lmc_player* player, int texture);
/* The rectangles of that texture that the last seek rewrote. */
LMC_API const lmc_rect* lmc_player_changed(const lmc_player* player, int texture, size_t* count);
/* For each leaf, the share of key texture 1. Zeros follow up to a whole row of 1024, so that it uploads as it is. */
LMC_API const float* lmc_player_fractions(const lmc_player* player);
/* Writes each texel's leaf: width x height values, which never change. */
LMC_API lmc_status lmc_player_leaf_map(const lmc_player* player, uint32_t* map);

/* Mixes the finished frame, or the probes, on the CPU. `row_bytes` is at least width x texel_bytes. */
LMC_API lmc_status lmc_player_frame(const lmc_player* player, void* texels, size_t row_bytes);

#ifdef __cplusplus
}
#endif

#endif
