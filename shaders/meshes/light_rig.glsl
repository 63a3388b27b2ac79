// The per-instance lights of a mesh, which its vertices use without a cluster look-up: the two
// strongest point lights, with all the others folded into the ambient term.
#include "lights/reflection.glsl"

struct LightRig {
    vec4 ambient; // Its alpha is 1 under the open sky.
    vec4 positions[2];
    vec4 powers[2];
};

vec4 light_from(LightRig rig, vec3 point, vec3 normal, vec3 to_eye) {
    vec4 sum = vec4(rig.ambient.rgb * (0.8 + 0.2 * normal.z - 0.2 * normal.y * normal.y), 0.0);
    for (int rank = 0; rank < 2; ++rank) {
        vec3 offset = rig.positions[rank].xyz - point;
        float squared = dot(offset, offset) + 1e-4;
        sum += blinn_phong(normal, 0.0, to_eye, offset * inversesqrt(squared),
                           rig.powers[rank].rgb * falloff(squared, rig.positions[rank].w));
    }
    return sum;
}
