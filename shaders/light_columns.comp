// One invocation a column: works out the light on its spans once every SEGMENT_ROWS rows, for the
// drawer to blend. Where a shadow's edge lies between two samples, it finds the very row.
#include "compute.glsl"
#include "lighting.glsl"
#include "segment.glsl"
#include "span.glsl"

layout(binding = UNIT_SPANS) uniform usampler2D spans;
layout(binding = 0, rgba32ui) uniform restrict writeonly uimage2D segments;

struct Target {
    int x;
    vec2 direction;
    Span span;
    vec3 normal;
    vec2 shadow; // Every row of a face has the same one.
};

// Just clear of the surface, so that it lies in the open cell.
vec3 point_at(Target target, int row, out float depth) {
    float slope = slope_through(float(row) + 0.5);
    depth = depth_in(target.span, slope);
    return frame.eye + vec3(target.direction, slope) * depth + target.normal * 0.004;
}

Target target_of(int x, Span span, int first_row) {
    vec2 direction = ray_through(float(x) + 0.5);
    vec3 axis = vec3(equal(uvec3(span.kind), uvec3(face_across_x, face_across_y, level_surface)));
    vec3 normal = axis * sign(vec3(-direction, frame.eye.z - span.place));
    Target target = Target(x, direction, span, normal, unshadowed);
    if (is_face(span) && dot(normal, frame.beam_direction) > 0.0) {
        float depth;
        vec3 bottom = point_at(target, first_row, depth);
        target.shadow = sun_shadow(bottom.xy, bottom.z, point_at(target, span.end_row, depth).z);
    }
    return target;
}

vec4 sample_row(Target target, int row) {
    float depth;
    vec3 point = point_at(target, row, depth);
    vec2 shadow = target.shadow;
    if (target.normal.z > 0.0) {
        shadow = sun_shadow(point.xy, point.z, point.z);
    }
    return light_on(Receiver(point, target.normal, 0.0, cluster_at(float(target.x) + 0.5, depth),
                             in_beam(shadow, point.z)));
}

void light_span(Target target, int index, int first_row) {
    const float abrupt = 0.06;
    int last_row = target.span.end_row - 1;
    vec4 low = sample_row(target, first_row);
    for (int row = first_row; row <= last_row; row = (row | (SEGMENT_ROWS - 1)) + 1) {
        ivec2 ramp = ivec2(row, min((row | (SEGMENT_ROWS - 1)) + 1, last_row));
        // The first turn samples the upper end. Further turns halve the ramp for as long as nearly
        // all of the change lies in one half of it.
        vec4 high = low;
        bool halving = false;
        bool steep;
        do {
            int probe = halving ? (ramp.x + ramp.y) >> 1 : ramp.y;
            vec4 light = sample_row(target, probe);
            high = halving ? high : light;
            float change = brightness(high.rgb - low.rgb);
            float part = brightness(light.rgb - low.rgb) / change;
            steep = abs(change) > abrupt && abs(part - 0.5) > 0.3;
            ramp = !steep ? ramp : part < 0.5 ? ivec2(probe, ramp.y) : ivec2(ramp.x, probe);
            halving = true;
        } while (steep && ramp.y - ramp.x > 1);
        imageStore(segments, segment_texel(target.x, row, index), pack_segment(low, ramp.x, high, ramp.y));
        low = high;
    }
}

void work_on(int x) {
    for (int index = 0, row = 0; row < frame.size.y; ++index) {
        Span span = unpack_span(texelFetch(spans, ivec2(x, index), 0));
        if (span.kind != open_sky) {
            light_span(target_of(x, span, row), index, row);
        }
        row = span.end_row;
    }
}
