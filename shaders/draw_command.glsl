// The arguments of an indirect draw, which a culling pass counts its survivors into.

struct DrawCommand {
    uint vertex_count;
    uint instance_count;
    uint first_index;
    uint base_vertex;
    uint base_instance;
};

layout(std430, binding = BINDING_COMMANDS) restrict buffer Commands {
    DrawCommand commands[];
};
