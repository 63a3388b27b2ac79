// The light around one mesh, in a form that its pixels can use without a look-up: the two strongest
// point lights that reach it, with all the others folded into the light from all around.
#include "lighting.glsl"

struct LightRig {
    vec4 surround; // Its alpha is 1 under the open sky.
    vec4 places[2];
    vec4 powers[2];
};

// For a mesh around `middle`, `spread` wide and high to either side.
LightRig rig_for(vec3 middle, vec2 spread) {
    bool indoors = under_roof(middle);
    LightRig rig = LightRig(vec4(surrounding_light(middle, vec3(0, 0, 1)), !indoors),
                            vec4[](vec4(-1.0), vec4(-1.0)), vec4[](vec4(0.0), vec4(0.0)));
    vec3 arrivals[2] = vec3[](vec3(0.0), vec3(0.0));
    // A light is judged near the middle, for the mesh's edge may be inside a wall.
    vec3 core = max(spread - 0.6, 0.0).xxy * vec3(0.7, 0.7, 1.0);
    int cluster = cluster_around(middle);
    int listed = imageLoad(clusters, ivec2(cluster, 0)).x;
    for (int entry = 1; entry <= listed; ++entry) {
        int slot = imageLoad(clusters, ivec2(cluster, entry)).x;
        vec4 place = imageLoad(lights, ivec2(LIGHT_PLACE, slot));
        vec3 offset = clamp(place.xyz, middle - core, middle + core) - place.xyz;
        vec4 power = imageLoad(lights, ivec2(LIGHT_POWER, slot));
        power *= indoors && place.z > 1.0 ? 0.0 : unblocked(slot, offset, vec2(0.0));
        vec3 arrival = power.rgb * falloff(dot(offset, offset), place.w + 0.5);

        bool first = brightness(arrival) > brightness(arrivals[0]);
        bool second = brightness(arrival) > brightness(arrivals[1]);
        rig.surround.rgb += 0.25 * (second ? arrivals[1] : arrival);
        if (second) {
            rig.places[1] = first ? rig.places[0] : place;
            rig.powers[1] = first ? rig.powers[0] : power;
            arrivals[1] = first ? arrivals[0] : arrival;
        }
        if (first) {
            rig.places[0] = place;
            rig.powers[0] = power;
            arrivals[0] = arrival;
        }
    }
    return rig;
}

vec4 light_from(LightRig rig, vec3 point, vec3 normal, vec3 to_eye, bool lit_by_beam) {
    vec4 sum = vec4(rig.surround.rgb * (0.8 + 0.2 * normal.z - 0.2 * normal.y * normal.y), 0.0);
#if SUN
    sum += reflected(normal, 0.0, to_eye, frame.beam_direction, frame.beam_light * float(lit_by_beam));
#endif
    for (int rank = 0; rank < 2; ++rank) {
        vec3 offset = rig.places[rank].xyz - point;
        float squared = dot(offset, offset) + 1e-4;
        sum += reflected(normal, 0.0, to_eye, offset * inversesqrt(squared),
                         rig.powers[rank].rgb * falloff(squared, rig.places[rank].w));
    }
    return as_shown(sum);
}
