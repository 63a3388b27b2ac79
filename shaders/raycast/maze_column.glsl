// What a column of a maze holds: one face, with the floor below it and the ceiling above.

struct Column {
    float depth;
    int u; // In fixed point.
    float footprint;
    uint surface;
    bool crossed_y;
};

uvec4 pack_column(Column column) {
    return uvec4(floatBitsToUint(vec2(column.depth, column.footprint)), column.u,
                 column.surface | (column.crossed_y ? 0x80000000u : 0u));
}

Column unpack_column(uvec4 words) {
    vec2 values = uintBitsToFloat(words.xy);
    return Column(values.x, int(words.z), values.y, words.w, int(words.w) < 0);
}
