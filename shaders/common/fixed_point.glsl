// Texture coordinates are in fixed point, where the cell and the texel are each a shift away.

const int fraction_bits = 16;
const float fixed_one = float(1 << fraction_bits);
