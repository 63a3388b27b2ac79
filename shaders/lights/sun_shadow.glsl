// Ray-traced shadows of the sun or the moon, by a DDA toward it; they have no shadow map. Walls
// rise from the ground and all roofs are at one height, so two heights describe the shadow on a
// whole vertical line.
#include "common/cells.glsl"
#include "common/dda.glsl"

// A shadow is two heights: everything below x is shadowed, and so is everything from y up to the
// roof at height 1.
const vec2 unshadowed = vec2(-1.0, 1.0);

bool in_sunlight(vec2 shadow, float z) {
    return z > shadow.x && (z < shadow.y || z >= 1.0);
}

// The shadow above `ground`, valid from `bottom` to `top`. A narrow range ends the DDA sooner.
vec2 sun_shadow(vec2 ground, float bottom, float top) {
    vec2 shadow = unshadowed;
#if SUN
    const float longest_shadow = 48.0;
    // One unit along this ray is one unit of height.
    GridRay ray = start_ray(ground, frame.sunlight_direction.xy / frame.sunlight_direction.z);
    float last_rise = longest_shadow * frame.sunlight_direction.z;
    uint shape = shape_at(ray.cell);
    // Every door counts as shut: as a panel in the first cell, and as a solid cell farther on.
    float panel = distance_to_middle(ray, (shape & SHAPE_PASSAGE_Y) != 0u);
    shadow.x = is_door(shape) && panel > 0.0 ? min(height_of(shape), 1.0) - panel : shadow.x;
    bool covered = is_roofed(shape);
    shadow.y = covered ? 1.0 - exit_of(ray) : shadow.y;
    do {
        // A few steps too many do no harm, and their fetches need not wait for each other.
        for (int step = 0; step < 3; ++step) {
            advance(ray);
            shape = shape_at(ray.cell);
            covered = covered && is_roofed(shape) && height_of(shape) == 0.0;
            shadow.y = covered ? 1.0 - exit_of(ray) : shadow.y;
            shadow.x = covered ? shadow.x : max(shadow.x, top_of(shape) - entry_of(ray) - 1e-3);
        }
    } while (shadow.x < top &&
             exit_of(ray) < min(frame.tallest - max(shadow.x, bottom), last_rise));
#endif
    return shadow;
}
