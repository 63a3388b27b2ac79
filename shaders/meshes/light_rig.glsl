// The light around one mesh, in a form that its vertices can use without a look-up: the two strongest
// point lights that reach it, with all the others folded into the light from all around.
#include "lights/reflection.glsl"

struct LightRig {
    vec4 surround; // Its alpha is 1 under the open sky.
    vec4 places[2];
    vec4 powers[2];
};

vec4 light_from(LightRig rig, vec3 point, vec3 normal, vec3 to_eye) {
    vec4 sum = vec4(rig.surround.rgb * (0.8 + 0.2 * normal.z - 0.2 * normal.y * normal.y), 0.0);
    for (int rank = 0; rank < 2; ++rank) {
        vec3 offset = rig.places[rank].xyz - point;
        float squared = dot(offset, offset) + 1e-4;
        sum += reflected(normal, 0.0, to_eye, offset * inversesqrt(squared),
                         rig.powers[rank].rgb * falloff(squared, rig.places[rank].w));
    }
    return sum;
}
