#include "client/render/shaders.hpp"

#include "shaders/common/shared.h"

namespace raywire {

Defines operator+(Defines first, const Defines& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

gl::Program compute_program(std::string_view file, const Defines& defines) {
    return gl::Program({gl::shader_source(GL_COMPUTE_SHADER, file, defines)});
}

gl::Program draw_program(std::string_view vertex_file, std::string_view fragment_file,
                         const Defines& defines) {
    return gl::Program({gl::shader_source(GL_VERTEX_SHADER, vertex_file, defines),
                        gl::shader_source(GL_FRAGMENT_SHADER, fragment_file, defines)});
}

void dispatch(const gl::Program& program, int count) {
    if (count > 0) {
        program.use();
        glUniform1i(LOCATION_COUNT, count);
        glDispatchCompute(ceil_div(count, WORK_GROUP_SIZE), 1, 1);
    }
}

} // namespace raywire
