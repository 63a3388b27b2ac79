// How a surface answers to light. Light adds up in linear units, the squares of what is shown.

float brightness(vec3 light) {
    return dot(light, vec3(0.3, 0.55, 0.15));
}

// What is left of a point light at a squared distance from it. It ends smoothly at `radius`.
float falloff(float squared, float radius) {
    float spent = squared / (radius * radius);
    return spent < 1.0 ? 2.0 * (1.0 - spent) * (1.0 - spent) / (1.0 + 6.0 * spent) : 0.0;
}

// Lambert's term in rgb, and Blinn-Phong's in a. `roundness` is 0 for a surface, and up to 1 for a
// speck that takes light from every side.
vec4 reflected(vec3 normal, float roundness, vec3 to_eye, vec3 to_light, vec3 power) {
    float facing = dot(normal, to_light);
    vec3 halfway = to_eye + to_light;
    float alignment = dot(normal, halfway);
    float highlight = alignment * alignment / (dot(halfway, halfway) + 1e-6);
    // Squared four more times, it is the 32nd power of the cosine.
    highlight *= highlight;
    highlight *= highlight;
    highlight *= highlight;
    highlight *= highlight;
    return vec4(power * max(mix(facing, 0.5, roundness), 0.0),
                brightness(power) * highlight * clamp(facing * 8.0, 0.0, 1.0));
}

// From a sum of reflections to a colour, and the strength of the highlight as a multiple of it.
// Past full brightness, light levels off and keeps its hue.
vec4 as_shown(vec4 sum) {
    float excess = max(max(sum.r, max(sum.g, sum.b)) - 1.0, 0.0);
    return sqrt(vec4(sum.rgb / (1.0 + 0.5 * excess), sum.a / (brightness(sum.rgb) + 1e-4)));
}
