// As unpackUnorm4x8, but by way of signed integers, which a CPU converts in one instruction.
vec4 unpack_bytes(uint word) {
    return vec4(ivec4((uvec4(word) >> uvec4(0, 8, 16, 24)) & 255u)) * (1.0 / 255.0);
}
