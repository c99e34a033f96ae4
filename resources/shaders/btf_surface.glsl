// A BTF, evaluated from its compressed form as in codec/btf/btf_model.cpp. Bands show as grey.
uniform usampler2D original;
uniform sampler2D neighbours, lights;
uniform int separation, originalWidth, originalStep, imageBytes, texelsAcross, lightCount;
uniform bool isHdr, awaitsOriginal;

float fromLog(float level) {
    return (exp2(min(level, 3.0) * 8.0) - 1.0) / 255.0;
}

vec3 fromWorking(vec3 v) {
    if (!isHdr)
        return clamp(fromYCbCr(v), 0.0, 1.0);
    if (channels != 3)
        return vec3(max(fromLog(v.x), 0.0));
    vec2 uv = vec2(4.0, 9.0) / 19.0 + v.yz / (2.0 * max(v.x, 1e-4));
    uv.y = max(uv.y, 0.02);
    vec3 xyz = fromLog(v.x) * vec3(9.0 * uv.x, 4.0 * uv.y, 12.0 - 3.0 * uv.x - 20.0 * uv.y) / (4.0 * uv.y);
    return max(xyz * mat3(2.690, -1.276, -0.414, -1.022, 1.978, 0.044, 0.061, -0.224, 1.163), 0.0);
}

// By level, from 1 to 4.
vec4 onionPlace(vec3 view, vec3 light) {
    float across = length(view.xy);
    vec2 forward = across > 1e-6 ? view.xy / across : vec2(1.0, 0.0);
    vec2 angles = vec2(asin(clamp(dot(light.xy, forward), -1.0, 1.0)), atan(light.y * forward.x - light.x * forward.y, light.z));
    return vec4(clamp(angles / radians(15.0) + 5.0, 0.0, 10.0), min(atan(across, view.z) / radians(15.0), 5.0),
                mod(atan(forward.y, forward.x) / radians(22.5), 16.0));
}

vec3 mlvqValue(int texel, vec3 view, vec3 light) {
    const ivec4 steps = ivec4(11, 11, 6, 16);
    vec4 place = onionPlace(view, light);
    vec3 sum = vec3(0.0);
    // Eight ways down to luminance leaves, then the same eight to chroma leaves.
    for (int way = 0; way < (channels == 3 ? 16 : 8); ++way) {
        int entry = modelIndex(texel), branch = way >> 3;
        float weight = modelValue(texel);
        for (int axis = 3; axis >= 0; --axis) {
            if (channels > 1 && axis + 1 == separation) {
                weight *= modelValue(entry + branch);
                entry = modelIndex(entry + branch);
            }
            if (axis > 0) {
                int high = way >> (axis - 1) & 1, token = entry + (int(place[axis]) + high) % steps[axis];
                weight *= abs(float(1 - high) - fract(place[axis])) * modelValue(token);
                entry = modelIndex(token);
            }
        }
        for (int c = 0; c <= branch; ++c) {
            int leaf = entry + c * steps.x, low = int(place.x);
            sum[branch + c] += weight * mix(modelValue(leaf + low), modelValue(leaf + (low + 1) % steps.x), fract(place.x));
        }
    }
    return sum;
}

float measuredValue(int image, int value) {
    int place = image * imageBytes + (isHdr ? 2 : 1) * value;
    int bits = int(texelFetch(original, ivec2(place >> 4 & 8191, place >> 17), 0)[place >> 2 & 3]) >> 8 * (place & 3);
    if (!isHdr)
        return float(bits & 255) / 255.0;
    int exponent = bits >> 10 & 31;
    return float((bits & 1023) + (exponent > 0 ? 1024 : 0)) * exp2(float(max(exponent, 1) - 25));
}

// An image's number and weight, from a DirectionTable.
vec2 neighbour(int table, vec3 direction, int number) {
    ivec2 cell = ivec2(clamp((direction.xy + 1.0) * 64.0, 0.0, 127.0));
    int place = 6 * ((table * 128 + cell.y) * 128 + cell.x) + 2 * number;
    return vec2(floatAt(neighbours, place), floatAt(neighbours, place + 1));
}

vec3 btfValue(bool ofOriginal, ivec2 at, vec3 view, vec3 light) {
    if (!ofOriginal && separation > 0)
        return fromWorking(mlvqValue(at.y * width + at.x, view, light));
    vec3 sum = vec3(0.0);
    for (int pair = 0; pair < 9; ++pair) {
        vec2 v = neighbour(0, view, pair / 3), l = neighbour(1, light, pair % 3);
        int image = int(v.x) * columns + int(l.x);
        for (int c = 0; c < (ofOriginal || channels == 3 ? channels : 1); ++c) {
            if (ofOriginal)
                sum += v.y * l.y * measuredValue(image, (at.y / originalStep * originalWidth + at.x / originalStep) * channels + c) *
                       (channels == 3 ? vec3(equal(ivec3(c), ivec3(0, 1, 2))) : vec3(1.0 / float(channels)));
            else
                sum[c] += v.y * l.y * cpcaValue(at.y * width + at.x, c, image);
        }
    }
    return ofOriginal ? sum : fromWorking(sum);
}

vec3 materialAt(bool ofOriginal) {
    ivec2 at = ivec2(mod(floor(surfaceUv * float(texelsAcross)) + 0.5, vec2(width, height)));
    // Wherever the original is seen, the decoded data shows the same texels.
    if (wipe > 0.0 || showsError)
        at -= at % originalStep;
    vec3 sum = vec3(0.0), view = localView();
    for (int i = 0; i < max(lightCount, 1); ++i) {
        vec3 light = lightDirection, tint = vec3(1.0);
        for (int c = 0; c < 3 && lightCount > 0; ++c) {
            light[c] = floatAt(lights, 6 * i + c);
            tint[c] = floatAt(lights, 6 * i + 3 + c);
        }
        light = light * surfaceFrame();
        if (light.z <= 0.0)
            continue;
        vec3 value = btfValue(ofOriginal, at, view, light);
        if (!isHdr && isLight)
            value = mix(value / 12.92, pow((value + 0.055) / 1.055, vec3(2.4)), step(0.04045, value));
        // Nothing is measured below 75° from the normal, so the light fades out from there.
        sum += tint * value * min(light.z / 0.2588, 1.0);
    }
    return sum;
}

vec3 originalAt() {
    return awaitsOriginal ? vec3(0.0) : materialAt(originalWidth > 0);
}

vec3 decodedAt() {
    return materialAt(false);
}
