// A stateless particle system. One invocation a snowflake places it, culls it if it is out of view
// or under a roof, and lights it. Its position is a function of its index and of `drift`. Only
// the flakes of the tiles in view are run.
#include "common/compute.glsl"
#include "common/fog.glsl"
#include "common/hash.glsl"
#include "lights/lighting.glsl"
#include "culling/visibility_mask.glsl"
#include "raycast/world_depth.glsl"

// How far the wind has carried the snow (xy) and how far it has fallen at unit speed (z), as
// fractions of the box of snow around the eye.
layout(location = LOCATION_DRIFT) uniform vec3 drift;
layout(location = LOCATION_FLAKES_PER_TILE) uniform int flakes_per_tile;
// The numbers of the tiles in view, a byte each.
layout(location = LOCATION_TILES) uniform uint tiles[SNOW_BOX_SIDE * SNOW_BOX_SIDE / 4];

struct Flake {
    vec4 position; // In view space; w is its width in pixels.
    vec4 colour;
};

layout(std430, binding = BINDING_VISIBLE) restrict writeonly buffer Visible {
    Flake visible[];
};

vec3 flake_position(ivec2 tile, int number, vec4 random) {
    const vec3 box = vec3(SNOW_BOX_SIDE, SNOW_BOX_SIDE, SNOW_BOX_HEIGHT);
    uint bits = hash(uint(number));
    vec3 start = vec3(ivec3(uvec3(bits, bits >> 10, bits >> 20) & 1023u)) / 1024.0;
    // Speeds are whole multiples of the drift, so that nothing jumps when it wraps around.
    float speed = floor(4.0 + 3.99 * random.x);
    vec3 position = vec3(vec2(tile) + start.xy, 0.0) +
                    vec3(drift.xy, start.z - speed * drift.z) * box;
    vec2 swing = abs(fract(position.z * (3.0 / box.z) + random.yz) - 0.5) * 2.0;
    position.xy += 0.22 * smoothstep(0.0, 1.0, swing);
    vec3 corner = vec3(frame.eye.xy - 0.5 * box.xy, max(frame.eye.z - 0.5 * box.z, 0.0));
    return corner + mod(position - corner, box);
}

void work_on(int index) {
    int listed = int((float(index) + 0.5) / float(flakes_per_tile));
    int tile = int(tiles[listed >> 2] >> (8 * (listed & 3))) & 255;
    int number = (index - listed * flakes_per_tile) * 256 + tile;
    vec4 random = random_at(ivec2(number, 1));
    vec3 point = flake_position(ivec2(tile / SNOW_BOX_SIDE, tile % SNOW_BOX_SIDE), number, random);
    vec3 view = to_view(point);
    vec2 at = to_screen(view);
    bool kept = view.z > 0.3 && view.z < 0.5 * SNOW_BOX_SIDE &&
                at == clamp(at, vec2(0.0), vec2(frame.size - 1));
    if (kept && point.z > top_of(shape_at(ivec2(floor(point.xy)))) &&
        world_depth(at) > view.z) {
        vec3 colour = vec3(1.0);
#if LIT
        colour = light_on(Receiver(point, vec3(0, 0, 1), 1.0, cluster_at(at.x, view.z), true)).rgb *
                 1.25;
#endif
        float width = (0.012 + 0.012 * random.w) * frame.focal / view.z;
        // Flakes fade out at the edge of the box, and where they are less than a pixel wide.
        float alpha = min(4.0 - 8.0 * view.z / SNOW_BOX_SIDE, 0.9) * min(width / 1.5, 1.0);
        mark_visible(index);
        visible[index] =
            Flake(vec4(view, clamp(width, 1.5, 0.016 * float(frame.size.y) + 1.5)),
                  vec4(fogged(colour, view.z), alpha));
    }
}
