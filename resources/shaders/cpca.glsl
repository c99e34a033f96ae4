// A PackedModel of codec/cpca/point_set.h.
uniform usampler2D modelIndices;
uniform sampler2D modelValues;
uniform int width, height, points, channels, rows, columns;

int modelIndex(int place) {
    return intAt(modelIndices, place);
}

float modelValue(int place) {
    return floatAt(modelValues, place);
}

// Miandji, Kronander and Unger's equation 3.
float cpcaValue(int point, int component, int direction) {
    int part = 2 * points + 3 * (modelIndex(2 * point) * channels + component), rank = modelIndex(part);
    int basis = modelIndex(part + 1) + direction, factors = modelIndex(part + 2) + modelIndex(2 * point + 1) * rank;
    float sum = 0.0;
    for (int k = 0; k < rank; ++k)
        sum += modelValue(factors + k) * modelValue(basis + k * rows * columns);
    return sum;
}

vec3 fromYCbCr(vec3 v) {
    return vec3(v.x + 1.402 * v.z, v.x - 0.714136 * v.z - 0.344136 * v.y, v.x + 1.772 * v.y);
}
