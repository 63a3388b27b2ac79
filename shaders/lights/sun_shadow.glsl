// The shadows of the sun or the moon. Walls rise from the ground and all roofs are at one height,
// so two heights tell which part of a whole upright line is lit.
#include "common/cells.glsl"
#include "common/grid_ray.glsl"

// The beam reaches what is above x, except between y and a roof.
const vec2 unshadowed = vec2(-1.0, 1.0);

bool in_beam(vec2 shadow, float z) {
    return z > shadow.x && (z < shadow.y || z >= 1.0);
}

// The answer holds for heights from `bottom` to `top`; a narrow range ends the walk sooner.
vec2 sun_shadow(vec2 ground, float bottom, float top) {
    vec2 shadow = unshadowed;
#if SUN
    const float longest_shadow = 48.0;
    // One unit along this ray is one unit of height.
    GridRay ray = start_ray(ground, frame.beam_direction.xy / frame.beam_direction.z);
    float last_rise = longest_shadow * frame.beam_direction.z;
    bool covered = true;
    uint shape = shape_at(ray.cell);
    // To the beam every door is shut: a panel in the first cell, and a solid cell farther on.
    float panel = distance_to_middle(ray, (shape & SHAPE_PASSAGE_Y) != 0u);
    shadow.x = is_door(shape) && panel > 0.0 ? min(height_of(shape), 1.0) - panel : shadow.x;
    shape &= SHAPE_ROOFED;
    while (true) {
        covered = covered && is_roofed(shape) && height_of(shape) == 0.0;
        shadow.y = covered ? 1.0 - exit_of(ray) : shadow.y;
        shadow.x = covered ? shadow.x : max(shadow.x, top_of(shape) - entry_of(ray) - 1e-3);
        if (shadow.x >= top || exit_of(ray) >= min(frame.tallest - max(shadow.x, bottom), last_rise)) {
            break;
        }
        advance(ray);
        shape = shape_at(ray.cell);
    }
#endif
    return shadow;
}
