// An integer hash, for stateless pseudo-random numbers.
#include "common/bytes.glsl"

uint hash(uint value) {
    value = (value ^ (value >> 16)) * 0x9E3779B1u;
    value = (value ^ (value >> 15)) * 0x85EBCA77u;
    return value ^ (value >> 13);
}

// Four unrelated values in 0..1 for a point of the integer lattice.
vec4 random_at(ivec2 point) {
    return unpack_bytes(hash(uint(point.x) + uint(point.y) * 0x10DCDu));
}
