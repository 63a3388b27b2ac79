// What a column of a maze holds: one face, with the floor below it and the ceiling above.

struct Column {
    float depth;
    float u;
    float footprint;
    uint surface;
    bool crossed_y;
};

uvec4 pack_column(Column column) {
    return uvec4(floatBitsToUint(vec3(column.depth, column.u, column.footprint)),
                 column.surface | (column.crossed_y ? 0x80000000u : 0u));
}

Column unpack_column(uvec4 words) {
    vec3 values = uintBitsToFloat(words.xyz);
    return Column(values.x, values.y, values.z, words.w, int(words.w) < 0);
}
