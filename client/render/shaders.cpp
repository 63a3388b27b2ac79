#include "client/render/shaders.hpp"

#include "client/gl/context.hpp"
#include "shaders/common/shared.h"

#include <map>
#include <set>
#include <string>

namespace raywire {
namespace {

std::string_view file_text(std::string_view name) {
    static const std::map<std::string_view, std::string_view> files{
#include "embedded_shaders.inc"
    };
    return files.at(name);
}

/// GLSL has no #include, so it is done here. Each file goes in once.
void append_file(std::string& source, std::string_view name, std::set<std::string_view>& included) {
    if (!included.insert(name).second) {
        return;
    }
    constexpr std::string_view directive = "#include \"";
    std::string_view text = file_text(name);
    for (std::size_t at = 0; (at = text.find(directive)) != std::string_view::npos;) {
        source += text.substr(0, at);
        text.remove_prefix(at + directive.size());
        const std::size_t quote = text.find('"');
        append_file(source, text.substr(0, quote), included);
        text.remove_prefix(quote + 1);
    }
    source += text;
}

gl::ShaderSource shader_source(GLenum stage, std::string_view file, const Defines& defines) {
    const Defines stages{{"VERTEX_SHADER", stage == GL_VERTEX_SHADER},
                         {"FRAGMENT_SHADER", stage == GL_FRAGMENT_SHADER},
                         {"LLVMPIPE", gl::is_llvmpipe()}};
    std::string source = "#version 430 core\n";
    for (const auto& [name, value] : defines + stages) {
        source += "#define " + std::string(name) + ' ' + std::to_string(value) + '\n';
    }
    std::set<std::string_view> included;
    append_file(source, file, included);
    return {stage, file, std::move(source)};
}

} // namespace

Defines operator+(Defines first, const Defines& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

gl::Program compute_program(std::string_view file, const Defines& defines) {
    return gl::Program({shader_source(GL_COMPUTE_SHADER, file, defines)});
}

gl::Program draw_program(std::string_view vertex_file, std::string_view fragment_file,
                         const Defines& defines) {
    return gl::Program({shader_source(GL_VERTEX_SHADER, vertex_file, defines),
                        shader_source(GL_FRAGMENT_SHADER, fragment_file, defines)});
}

void dispatch(const gl::Program& program, int count) {
    if (count > 0) {
        program.use();
        glUniform1i(LOCATION_COUNT, count);
        glDispatchCompute(ceil_div(count, WORK_GROUP_SIZE), 1, 1);
    }
}

} // namespace raywire
