// One invocation for each group of meshes that stand close together: if the group may be visible,
// it tests each member and keeps the survivors.
#include "common/compute.glsl"
#include "culling/occlusion.glsl"
#include "meshes/rig_for_mesh.glsl"
#include "culling/visible_marks.glsl"

struct Cylinder {
    vec3 top;
    float radius;
};

struct Placing {
    vec4 rows[3]; // From the model's axes to the world's.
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
layout(std430, binding = BINDING_THINGS) restrict readonly buffer Placings {
    Placing placings[];
};
layout(std430, binding = BINDING_VISIBLE) restrict writeonly buffer Visible {
    VisibleMesh visible[];
};

void cast_mesh(int member) {
    Placing placing = placings[member];
    vec3 top = placing.bounds.top;
    // A panel faces along its model's x, and shows only from the front.
    vec2 front = vec2(placing.rows[0].x, placing.rows[1].x);
    bool turned_away = placing.panel_height > 0.0 && dot(front, frame.eye.xy - top.xy) < 0.0;
    bool speck = max(placing.height, placing.bounds.radius) < 2.0 * frame.pixel * to_view(top).z;
    if (!turned_away && !speck && may_be_visible(top, placing.bounds.radius)) {
        vec2 shadow = sun_shadow(top.xy, top.z - placing.height, top.z);
        int slot = placing.number;
        mark_visible(slot);
        visible[slot].rows = placing.rows;
        visible[slot].look = uvec4(placing.surface, floatBitsToUint(vec3(placing.panel_height, shadow)));
        vec3 middle = top - vec3(0.0, 0.0, 0.5 * placing.height);
#if LIT
        visible[slot].rig = rig_for(middle, vec2(placing.bounds.radius, 0.5 * placing.height));
#else
        visible[slot].rig.surround = vec4(!under_roof(middle));
#endif
    }
}

void work_on(int index) {
    Group group = groups[index];
    int end = may_be_visible(group.bounds.top, group.bounds.radius) ? group.end : group.first;
    for (int member = group.first; member < end; ++member) {
        cast_mesh(member);
    }
}
