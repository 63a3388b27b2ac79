// Draws walls, floors and ceilings from the raycast's spans. A pixel finds its span without a
// search, and then its surface, its texel and its light with one fetch each.
#include "common/cells.glsl"
#include "common/fog.glsl"
#include "common/hash.glsl"
#include "common/material.glsl"
#include "lights/segment.glsl"
#include "snow/snow_cover.glsl"
#include "raycast/world_depth.glsl"
#include "world/zone.glsl"

layout(binding = IMAGE_SEGMENTS, rgba32ui) uniform restrict readonly uimage2D segments;

layout(location = 0) out vec4 pixel;

// The emissive strength of a window. Above the ground floor, each room lights up at its own random
// time, and some stay dark. The pattern repeats, so that it holds still when the origin moves.
float window_glow(ivec2 room) {
#if SUN
    float lateness = random_at(room & (PATTERN_PERIOD - 1)).x;
    return room.y < 1 ? frame.night : clamp((frame.night * 0.8 - lateness) * 2.5, 0.0, 1.0);
#else
    return frame.night;
#endif
}

void main() {
    ivec2 at = ivec2(pixel_at(slope));
#if ZONE == ZONE_FLOOR
    const int index = 0;
    const Span span = Span(horizontal_surface, 0, 0.0, 0, 0.0, 0u);
#elif ZONE == ZONE_CEILING
    const int index = nearest_ceiling_index;
    const Span span = Span(horizontal_surface, 0, 1.0, 0, 0.0, 0u);
#else
    int index = span_index_at(at);
    Span span = span_at(at.x, index);
    index = ZONE == ZONE_MIXED ? segment_index(span, index) : index;
#endif
    bool on_face = ZONE == ZONE_FACES || ZONE == ZONE_SKYLINE || is_face(span);

    Ground ground = ground_at(span.place);
    float depth = on_face ? span.place : ground.depth;
    ivec2 uv = on_face ? place_on_face(span.u, span.place) : ivec2(ground.position);
    ivec2 whole = uv >> fraction_bits;

    // What needs no texel comes between the fetches, and so is done while they are awaited.
#if LIT
    uvec4 segment = imageLoad(segments, segment_texel(at.x, at.y, index));
#endif
    uint surface =
        table_entry(on_face ? storey_texel(span.tile, whole.y)
                            : cell_texel(span.place < 1.0 ? floor_plane : ceiling_plane, whole));
    float bareness = bareness_at(ground.position * (1.0 / fixed_one));
    float glow = on_face ? window_glow(whole) : frame.night;
    Material material = material_at(
        surface, uv, on_face ? vec2(span.footprint, depth * frame.pixel) : ground.footprint);
#if LIT
    vec4 light = light_in_segment(segment, at.y);
#endif
    Fog fog = fog_before(depth);

#if SNOW_COVER
    settle_snow(material, bareness, float((surface & SURFACE_OUTDOORS) != 0u));
#endif
#if LIT
    vec3 colour = shaded(material, light, glow, fog);
#else
    vec3 colour = fogged(material.colour * side_shade(span.kind == face_across_y), depth);
#endif
    bool only_fog = OPEN_SKY == 0 && span.kind == open_sky;
    pixel = vec4(only_fog ? frame.fog_colour : colour, 1.0);
#if OPEN_SKY && (ZONE == ZONE_MIXED || ZONE == ZONE_SKYLINE)
    if (span.kind == open_sky || (on_face && dissolves(pixel_at(slope), depth))) {
        discard;
    }
#endif
}
