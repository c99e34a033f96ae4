// A surface light field, rebuilt value by value from its compressed form.
uniform sampler2D original;
uniform bool isCeob, hasOriginal, interpolates;

// Equation 4.
float ceobValue(int point, int component, ivec2 direction) {
    int slot = 3 * (3 * point + component), end = modelIndex(slot + 1), u = modelIndex(slot + 2), v = u + rows * rows;
    float sum = 0.0;
    for (int term = modelIndex(slot); term < end; ++term) {
        int place = modelIndex(term);
        sum += modelValue(term) * modelValue(u + (place >> 16) * rows + direction.x) *
               modelValue(v + (place & 65535) * columns + direction.y);
    }
    return sum;
}

vec3 fieldValue(bool ofOriginal, ivec4 at) {
    int point = at.y * width + at.x, direction = at.z * columns + at.w;
    vec3 value;
    for (int c = 0; c < 3; ++c) {
        if (ofOriginal)
            value[c] = floatAt(original, 3 * (point * rows * columns + direction) + c);
        else if (isCeob)
            value[c] = ceobValue(point, c, at.zw);
        else
            value[c] = cpcaValue(point, c, direction);
    }
    return ofOriginal ? value : max(fromYCbCr(value), 0.0);
}

// The inverse of hemisphereDirection() in codec/lightfield/light_field.cpp.
vec2 concentric(vec3 view) {
    float radius = sqrt(1.0 - clamp(view.z, 0.0, 1.0)), major = max(abs(view.x), abs(view.y));
    float minor = atan(min(abs(view.x), abs(view.y)), max(major, 1e-9)) / 0.78539816;
    return 0.5 + 0.5 * radius * sign(view.xy) * (abs(view.x) > abs(view.y) ? vec2(1.0, minor) : vec2(minor, 1.0));
}

vec3 fieldAt(bool ofOriginal) {
    ivec4 size = ivec4(width, height, rows, columns);
    vec4 place = vec4(surfaceUv, concentric(localView())) * vec4(size) - (interpolates ? 0.5 : 0.0);
    vec3 sum = vec3(0.0);
    for (int corner = 0; corner < (interpolates ? 16 : 1); ++corner) {
        ivec4 high = ivec4(corner) >> ivec4(0, 1, 2, 3) & 1;
        vec4 shares = interpolates ? abs(vec4(1 - high) - fract(place)) : vec4(1.0);
        sum += shares.x * shares.y * shares.z * shares.w *
               fieldValue(ofOriginal, clamp(ivec4(floor(place)) + high, ivec4(0), size - 1));
    }
    return sum;
}

vec3 originalAt() {
    return fieldAt(hasOriginal);
}

vec3 decodedAt() {
    return fieldAt(false);
}
