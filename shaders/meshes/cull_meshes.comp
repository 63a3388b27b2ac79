// Culls mesh instances, and chooses the lights of the survivors. One invocation tests the bounds of
// a group of nearby instances, and then, if the group may be visible, each instance.
#include "common/compute.glsl"
#include "culling/occlusion.glsl"
#include "meshes/rig_for_mesh.glsl"
#include "culling/visibility_mask.glsl"

struct Cylinder {
    vec3 top;
    float radius;
};

struct MeshInstance {
    vec4 rows[3]; // The model matrix.
    Cylinder bounds;
    int number;
    uint surface;
    float panel_height; // 0 unless it is a face of a see-through wall.
    float height;
};

struct VisibleMesh {
    vec4 rows[3];
    uvec4 look; // Its surface and panel height, and the sun's shadow on it.
    LightRig rig;
};

struct Group {
    Cylinder bounds;
    int first;
    int end;
};

layout(std430, binding = BINDING_GROUPS) restrict readonly buffer Groups {
    Group groups[];
};
layout(std430, binding = BINDING_OBJECTS) restrict readonly buffer Instances {
    MeshInstance instances[];
};
layout(std430, binding = BINDING_VISIBLE) restrict writeonly buffer Visible {
    VisibleMesh visible[];
};

void cull_instance(int member) {
    MeshInstance instance = instances[member];
    vec3 top = instance.bounds.top;
    // Back-face culling for wall panels, which face along their model's x.
    vec2 front = vec2(instance.rows[0].x, instance.rows[1].x);
    bool back_facing = instance.panel_height > 0.0 && dot(front, frame.eye.xy - top.xy) < 0.0;
    // Small-object culling.
    bool too_small =
        max(instance.height, instance.bounds.radius) < 2.0 * frame.pixel * to_view(top).z;
    if (!back_facing && !too_small && may_be_visible(top, instance.bounds.radius)) {
        vec2 shadow = sun_shadow(top.xy, top.z - instance.height, top.z);
        int slot = instance.number;
        mark_visible(slot);
        visible[slot].rows = instance.rows;
        visible[slot].look =
            uvec4(instance.surface, floatBitsToUint(vec3(instance.panel_height, shadow)));
        vec3 middle = top - vec3(0.0, 0.0, 0.5 * instance.height);
#if LIT
        visible[slot].rig = rig_for(middle, vec2(instance.bounds.radius, 0.5 * instance.height));
#else
        visible[slot].rig.ambient = vec4(!under_roof(middle));
#endif
    }
}

void work_on(int index) {
    Group group = groups[index];
    int end = may_be_visible(group.bounds.top, group.bounds.radius) ? group.end : group.first;
    for (int member = group.first; member < end; ++member) {
        cull_instance(member);
    }
}
