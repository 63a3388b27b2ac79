// Draws a decal by multiplying what is under it, which therefore keeps its own light. The blend
// multiplies by the colour that comes out, plus 1, less its alpha.
#include "raycast/world_depth.glsl"

in vec2 offset;
in float rise;
flat in vec3 opacity_seed_tolerance;
flat in uint shape;

layout(location = 0) out vec4 pixel;

// As `Decal::Shape` numbers them.
const uint bullet_hole = 1u;
const uint scorch = 2u;

vec4 blob_shadow() {
    vec2 inside = 1.0 - offset * offset;
    return vec4(vec3(0.0), smoothstep(0.0, 0.9, inside.x * inside.y));
}

// In 0..1.
float ripple(vec2 at) {
    vec2 waves = abs(fract(at + abs(fract(at.yx * 0.61) - 0.5) * 1.7) - 0.5);
    return waves.x + waves.y;
}

vec4 mark(float seed) {
    float radius = length(offset);
    float ragged = ripple(offset * 1.9 + seed * 37.0);
    float edge = radius * (1.0 + 0.8 * ragged);
    if (shape == bullet_hole) {
        // A black hole, in a chipped patch that is paler than the wall.
        float hole = 1.0 - smoothstep(0.42, 0.62, edge);
        return vec4(vec3(mix(1.9, 0.04, hole)), 1.0 - smoothstep(0.8, 1.0, edge));
    }
    if (shape == scorch) {
        return vec4(0.1, 0.085, 0.08, 1.0 - smoothstep(0.3, 1.0, edge));
    }
    return vec4(0.62, 0.09, 0.07, 1.0 - smoothstep(0.8, 0.9, radius + ragged * 0.6));
}

void main() {
    vec4 paint = MARKS != 0 ? mark(opacity_seed_tolerance.y) : blob_shadow();
    float depth = world_depth(pixel_at(rise * gl_FragCoord.w));
    bool on_surface = abs(depth * gl_FragCoord.w - 1.0) < opacity_seed_tolerance.z;
    float alpha = on_surface ? paint.a * opacity_seed_tolerance.x : 0.0;
    // A colour is clamped to 1, so the grey part of the factor goes into the alpha.
    float grey = min(paint.b, 1.0);
    pixel = vec4(paint.rgb - grey, 1.0 - grey) * alpha;
}
