// An integer hash, for stateless pseudo-random numbers.

uint hash(uint value) {
    value = (value ^ (value >> 16)) * 0x9E3779B1u;
    value = (value ^ (value >> 15)) * 0x85EBCA77u;
    return value ^ (value >> 13);
}

// Four unrelated values in 0..1 for a point of the integer lattice.
vec4 random_at(ivec2 point) {
    uint bits = hash(uint(point.x) + uint(point.y) * 0x10DCDu);
    return vec4(ivec4((uvec4(bits) >> uvec4(0, 8, 16, 24)) & 255u)) * (1.0 / 255.0);
}
