// Puts each vertex of each mesh that the meshcast kept into the world.
#include "frame.glsl"

layout(location = 0) in vec4 row_x;
layout(location = 1) in vec4 row_y;
layout(location = 2) in vec4 row_z;
layout(location = 3) in uvec4 look;
layout(location = 4) in vec4 surround;
layout(location = 5) in vec4 places[2];
layout(location = 7) in vec4 powers[2];
layout(location = 9) in vec3 model_position;
layout(location = 10) in vec3 model_normal;
layout(location = 11) in vec2 model_uv;

out vec3 point;
out vec3 normal;
out vec2 uv;
flat out uvec4 mesh_look;
flat out vec4 rig_words[5];

void main() {
    passed_frame = frame;
    point = vec4(model_position, 1.0) * mat3x4(row_x, row_y, row_z);
    // The cofactors turn normals rightly under any scale.
    normal = model_normal * mat3(cross(row_y.xyz, row_z.xyz), cross(row_z.xyz, row_x.xyz),
                                 cross(row_x.xyz, row_y.xyz));
    float panel_height = uintBitsToFloat(look.y);
    uv = model_uv * vec2(1.0, panel_height > 0.0 ? panel_height : 1.0);
    mesh_look = look;
    rig_words = vec4[](surround, places[0], places[1], powers[0], powers[1]);
    gl_Position = to_clip(to_view(point));
}
