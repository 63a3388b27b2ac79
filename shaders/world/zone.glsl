// What zones.vert hands to the fragment shader of a zone.
#include "world/floor_casting.glsl"

noperspective in float slope; // Of the pixel's ray.

#if ZONE == ZONE_FLOOR || ZONE == ZONE_CEILING
flat in Plane only_plane;
#endif

// Where the pixel's ray meets the horizontal plane at `height`.
Ground ground_at(float height) {
#if ZONE == ZONE_FLOOR || ZONE == ZONE_CEILING
    return ground_at(only_plane, gl_FragCoord.x, slope);
#else
    return ground_at(plane_at(height), gl_FragCoord.x, slope);
#endif
}

// The texture coordinates of the pixel on a face, in fixed point.
ivec2 place_on_face(int u, float depth) {
    return ivec2(u, frame.eye.z * fixed_one + (slope * fixed_one) * depth);
}
