// Yuksel, Keyser and House's filtering. Each face has a Grid of codec/meshcolors/mesh_colors.h for each mip level,
// whose border is that of its neighbours, so there are no seams.
uniform usampler2D original, decoded, faces;
uniform bool shades;

vec3 gridPoint(usampler2D grids, int start, int resolution, ivec2 at) {
    int bits = intAt(grids, start + at.y * (2 * resolution + 3 - at.y) / 2 + at.x);
    return vec3(ivec3(bits) >> ivec3(0, 8, 16) & 255) / 255.0;
}

vec3 levelColour(usampler2D grids, int level) {
    int start = intAt(faces, 2 * face), resolution = 1 << intAt(faces, 2 * face + 1);
    for (int finer = 0; finer < level; ++finer, resolution >>= 1)
        start += (resolution + 1) * (resolution + 2) / 2;
    vec3 inside = max(weights, 1e-5);
    vec2 place = inside.yz / (inside.x + inside.y + inside.z) * float(resolution), share = fract(place);
    ivec2 low = ivec2(place);
    // Each cell of the grid is two small triangles, which share its diagonal.
    bool upper = share.x + share.y > 1.0;
    share = upper ? 1.0 - share.yx : share;
    return gridPoint(grids, start, resolution, low + int(upper)) * (1.0 - share.x - share.y) +
           gridPoint(grids, start, resolution, low + ivec2(1, 0)) * share.x +
           gridPoint(grids, start, resolution, low + ivec2(0, 1)) * share.y;
}

// Derivatives are undefined where pixels branch apart, as they do at the wipe, so surface.frag measures the footprint.
vec3 filtered(usampler2D grids) {
    int depth = intAt(faces, 2 * face + 1);
    float level = clamp(float(depth) + log2(max(footprint, 1e-9)), 0.0, float(depth));
    float shade = shades && !showsError ? 0.55 + 0.45 * abs(localView().z) : 1.0;
    return shade * mix(levelColour(grids, int(level)), levelColour(grids, min(int(level) + 1, depth)), fract(level));
}

vec3 originalAt() {
    return filtered(original);
}

vec3 decodedAt() {
    return filtered(decoded);
}
