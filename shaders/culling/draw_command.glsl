// The arguments of an indirect draw, which compact.comp fills in.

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
