// Draws the sky: a gradient, panorama or skybox, with the sun, moon, stars and procedural clouds.
#include "common/frame.glsl"
#include "common/hash.glsl"
#include "world/zone.glsl"

layout(binding = TEXTURE_SKY) uniform sampler2D picture;
layout(binding = IMAGE_CLOUDS, r8) uniform restrict readonly image2D clouds;

#if LLVMPIPE
flat in Sky sky;
#else
Sky sky = uniforms.sky;
#endif
noperspective in float above_fog;
layout(location = 0) out vec4 pixel;

vec3 ray = vec3(ray_through(gl_FragCoord.x), slope);

// A panorama and a skybox's four sides are each stored as one strip, which runs rightward around
// the viewer, above the horizon.
vec3 backdrop(vec3 direction) {
#if SKY_PANORAMA
    vec2 uv = vec2(-atan(direction.y, direction.x) / (2.0 * pi), asin(direction.z) / (0.5 * pi));
#elif SKY_SIDES
    bool toward_y = abs(direction.y) > abs(direction.x);
    float ahead = toward_y ? -direction.y : direction.x;
    float across = -(toward_y ? direction.x : direction.y) / ahead;
    float side = (toward_y ? 1.0 : 0.0) + (ahead < 0.0 ? 2.0 : 0.0);
    vec2 uv = vec2((side + 0.5 + 0.5 * across) / 4.0, 0.5 * direction.z / abs(ahead));
#endif
#if SKY_PANORAMA || SKY_SIDES
    vec3 colour = textureLod(picture, vec2(uv.x, 1.0 - uv.y), 0.0).rgb;
    return mix(colour, vec3(0.75, 0.78, 0.83), 0.75 * sky.overcast) * sky.tint;
#else
    float lowness = 1.0 - max(direction.z, 0.0);
    return mix(sky.zenith, sky.horizon, lowness * lowness * lowness);
#endif
}

// `smoothstep` from 0 to 1, which needs no division.
float ease(float x) {
    x = clamp(x, 0.0, 1.0);
    return x * x * (3.0 - 2.0 * x);
}

// 1 on a disc of the given radius around `centre`, with a soft rim.
float disc(vec3 direction, vec3 centre, float radius) {
    vec3 offset = direction - centre;
    return clamp(8.0 - dot(offset, offset) * (8.0 / (radius * radius)), 0.0, 1.0);
}

// Falls from 1 at `centre`, slowly.
float halo(vec3 direction, vec3 centre, float tightness) {
    return 1.0 / (1.0 + tightness * (1.0 - dot(direction, centre)));
}

// Low-discrepancy dither noise, from -0.5 to 0.5.
vec2 dither() {
    return fract(pixel_at(ray.z) * mat2(0.7548777, 0.5698403, 0.3819660, 0.7071068)) - 0.5;
}

float stars(float ray_length) {
    vec2 chart = ray.xy * (48.0 / (ray_length + abs(ray.z)));
    vec2 cell = floor(chart);
    vec4 star = random_at(ivec2(cell));
    vec2 offset = chart - cell - (0.1 + 0.8 * star.xy);
    return max(1.0 - dot(offset, offset) * 400.0, 0.0) * star.z * star.z * star.w * 1.5;
}

vec3 bodies(vec3 direction, float ray_length) {
#if BODIES == BODIES_SUN
    return (sky.sun_glow + 0.6) * disc(direction, sky.sun_direction, 0.035);
#elif BODIES == BODIES_MOON_AND_STARS
    // A second disc, off to one side, leaves a crescent.
    float shade = disc(direction, sky.moon_direction + vec3(0.0, 0.014, 0.006), 0.028);
    float moon = disc(direction, sky.moon_direction, 0.03) * (0.9 - 0.75 * shade);
    return vec3(0.85, 0.9, 1.0) *
           (moon + 0.25 * halo(direction, sky.moon_direction, 150.0) + stars(ray_length));
#else
    return vec3(0.0);
#endif
}

vec3 with_bodies_and_clouds(vec3 colour, vec3 direction, float ray_length) {
    vec3 glow = sky.sun_glow * halo(direction, sky.sun_direction, 14.0);
    colour += glow + bodies(direction, ray_length) * (direction.z < 0.0 ? 0.0 : sky.bodies_strength);
#if SKY_PANORAMA || SKY_SIDES
    return colour;
#else
    vec2 aloft = ray.xy * (0.16 / (abs(ray.z) + 0.15 * ray_length)) + sky.cloud_drift;
    // Stochastic filtering: jitter hides the texels nearly as well as bilinear filtering, at a
    // quarter of the cost.
    ivec2 texel = ivec2(floor(aloft * CLOUD_SIDE + dither())) & (CLOUD_SIDE - 1);
    float vapour = imageLoad(clouds, texel).r + 0.45 * sky.overcast;
    float cloud = ease((vapour - 0.52) * (1.0 / 0.26)) * clamp(direction.z * 6.0, 0.0, 0.92);
    vec3 cloud_colour = sky.tint * (1.42 - 0.55 * min(vapour, 1.0)) + glow;
    return mix(colour, cloud_colour, cloud);
#endif
}

void main() {
    float ray_length = length(ray);
    vec3 direction = ray * (1.0 / ray_length);
    vec3 colour = backdrop(direction);
#if SUN
    colour = with_bodies_and_clouds(colour, direction, ray_length);
#endif
#if FOG
    colour = mix(frame.fog_colour, colour, ease(above_fog));
#endif
    // Dithering hides the banding of a slow gradient.
    pixel = vec4(colour + dither().x * (1.0 / 255.0), 1.0);
}
