// Chooses the lights of a mesh's rig. Of two that are equally bright, the one listed first wins.
#include "meshes/light_rig.glsl"
#include "lights/lighting.glsl"

// `middle` is the mesh's centre, and `spread` its half-width and half-height.
LightRig rig_for(vec3 middle, vec2 spread) {
    bool indoors = under_roof(middle);
    LightRig rig = LightRig(vec4(ambient_light(middle, vec3(0, 0, 1)), !indoors),
                            vec4[](vec4(-1.0), vec4(-1.0)), vec4[](vec4(0.0), vec4(0.0)));
    vec3 arrivals[2] = vec3[](vec3(0.0), vec3(0.0));
    // Lights are ranked near the centre, since the mesh's edge may be inside a wall.
    vec3 core = max(spread - 0.6, 0.0).xxy * vec3(0.7, 0.7, 1.0);
    int cluster = cluster_around(middle);
    int listed = imageLoad(clusters, ivec2(cluster, 0)).x;
    for (int entry = 1; entry <= listed; ++entry) {
        int row = imageLoad(clusters, ivec2(cluster, entry)).x;
        vec4 position = imageLoad(lights, ivec2(LIGHT_POSITION, row));
        vec3 offset = clamp(position.xyz, middle - core, middle + core) - position.xyz;
        vec4 power = imageLoad(lights, ivec2(LIGHT_POWER, row));
        power *=
            indoors && position.z > 1.0 ? 0.0 : shadow_visibility(row, offset, vec2(0.0), false);
        vec3 arrival = power.rgb * falloff(dot(offset, offset), position.w + 0.5);

        bool first = luminance(arrival) > luminance(arrivals[0]);
        bool second = luminance(arrival) > luminance(arrivals[1]);
        rig.ambient.rgb += 0.25 * (second ? arrivals[1] : arrival);
        if (second) {
            rig.positions[1] = first ? rig.positions[0] : position;
            rig.powers[1] = first ? rig.powers[0] : power;
            arrivals[1] = first ? arrivals[0] : arrival;
        }
        if (first) {
            rig.positions[0] = position;
            rig.powers[0] = power;
            arrivals[0] = arrival;
        }
    }
    return rig;
}
