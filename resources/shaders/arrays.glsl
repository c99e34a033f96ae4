// Arrays in textures with 8192 values to a row, as Texture::resetArray lays them out.
float floatAt(sampler2D array, int index) {
    return texelFetch(array, ivec2(index & 8191, index >> 13), 0).r;
}

int intAt(usampler2D array, int index) {
    return int(texelFetch(array, ivec2(index & 8191, index >> 13), 0).r);
}
