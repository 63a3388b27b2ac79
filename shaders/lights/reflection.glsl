// The reflection model and tone mapping. Light is summed in linear space, with a gamma of 2.

float luminance(vec3 light) {
    return dot(light, vec3(0.3, 0.55, 0.15));
}

// A point light's attenuation at a squared distance, windowed to reach 0 smoothly at `radius`.
float falloff(float squared, float radius) {
    float spent = squared / (radius * radius);
    return spent < 1.0 ? 2.0 * (1.0 - spent) * (1.0 - spent) / (1.0 + 6.0 * spent) : 0.0;
}

// Lambert's diffuse term in rgb, and Blinn-Phong's specular term in a. `wrap` is for wrap lighting:
// 0 for a flat surface, and up to 1 for a particle that is lit equally from every side.
vec4 blinn_phong(vec3 normal, float wrap, vec3 to_eye, vec3 to_light, vec3 power) {
    float facing = dot(normal, to_light);
    vec3 halfway = to_eye + to_light;
    float alignment = dot(normal, halfway);
    float highlight = alignment * alignment / (dot(halfway, halfway) + 1e-6);
    // Squared four more times, it is the 32nd power of the cosine.
    highlight *= highlight;
    highlight *= highlight;
    highlight *= highlight;
    highlight *= highlight;
    return vec4(power * max(mix(facing, 0.5, wrap), 0.0),
                luminance(power) * highlight * clamp(facing * 8.0, 0.0, 1.0));
}

// Turns a linear sum of `blinn_phong` terms into a gamma-encoded colour, with the specular strength
// as a multiple of it. Values over 1 are compressed in a way that keeps their hue.
vec4 tone_map(vec4 sum) {
    float excess = max(max(sum.r, max(sum.g, sum.b)) - 1.0, 0.0);
    return sqrt(vec4(sum.rgb / (1.0 + 0.5 * excess), sum.a / (luminance(sum.rgb) + 1e-4)));
}
