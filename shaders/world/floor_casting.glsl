// Floor casting: finds where a pixel's ray meets a horizontal plane.
#include "common/fixed_point.glsl"
#include "common/frame.glsl"

// All that is the same for every pixel of one plane. Lengths on it are in units of `fixed_one`.
struct Plane {
    float drop;       // How far it is below or above the eye, in cells.
    vec2 eye;
    vec2 first_reach; // How far a ray with a slope of 1 goes before it meets the plane, at x = 0,
    vec2 reach_step;  // and how much farther for each pixel to the right.
    vec2 across;      // The part of a pixel's footprint that its width makes.
    float spread;     // Turns a reach into a footprint, for each unit of inverse slope.
};

// A pixel's length on the plane counts for less than its width, which keeps the distance sharp.
const float lengthwise = 0.75;

Plane plane_at(float height) {
    float drop = abs(height - frame.eye.z);
    float scale = drop * fixed_one;
    return Plane(drop, frame.eye.xy * fixed_one, frame.first_ray * scale,
                 frame.ray_step * scale, abs(frame.right) * (scale / lengthwise),
                 frame.pixel * (lengthwise / fixed_one));
}

struct Ground {
    float depth;
    vec2 position;  // In units of `fixed_one`.
    vec2 footprint; // Of the pixel, in cells along x and along y. It selects the mipmap level.
};

Ground ground_at(Plane plane, float x, float slope) {
    float run = inverse_slope(slope);
    vec2 reach = (plane.first_reach + plane.reach_step * x) * run;
    // Positive floats are ordered as their bits are, and integers need no check for NaN.
    ivec2 larger = max(floatBitsToInt(abs(reach)), floatBitsToInt(plane.across));
    return Ground(plane.drop * run, plane.eye + reach,
                  intBitsToFloat(larger) * (plane.spread * run));
}
