// Lights the corners of the sprites that the spritecast kept. Four invocations share each sprite.
#include "common/compute.glsl"
#include "culling/draw_command.glsl"
#include "lights/lighting.glsl"
#include "sprites/visible_sprite.glsl"

// Lights a billboard as a cylinder. Samples stay near its centre, since its corners may be inside a
// wall.
vec4 light_at(vec3 centre, vec2 pixels, vec2 corner) {
    vec2 offset = (corner - 0.5) * pixels * (to_view(centre).z * frame.pixel);
    vec2 sideways = frame.right * clamp(offset.x, -0.15, 0.15);
    vec3 point = centre + vec3(sideways, 0.6 * offset.y);
    vec3 normal = normalize(vec3(3.0 * sideways - frame.forward, 0.3));
    bool sunlit = in_sunlight(sun_shadow(point.xy, point.z, point.z), point.z);
    return light_on(Receiver(point, normal, 0.7, cluster_around(point), sunlit));
}

void work_on(int index) {
    int corner = index & 3;
    int listed = int(commands[0].instance_count + commands[1].instance_count);
    for (int slot = index / 4; slot < listed; slot += count / 4) {
        vec4 light = light_at(visible[slot].position.xyz, visible[slot].rectangle.zw,
                              vec2(corner & 1, corner >> 1));
        visible[slot].lights[corner] = packUnorm4x8(light / max_light);
    }
}
