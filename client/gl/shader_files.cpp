#include "client/gl/shader_files.hpp"

#include "client/gl/context.hpp"

#include <map>
#include <set>
#include <string>

namespace raywire::gl {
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

} // namespace

ShaderSource shader_source(GLenum stage, std::string_view file, Defines defines) {
    defines.insert(defines.end(), {{"VERTEX_SHADER", stage == GL_VERTEX_SHADER},
                                   {"FRAGMENT_SHADER", stage == GL_FRAGMENT_SHADER},
                                   {"LLVMPIPE", is_llvmpipe()}});
    std::string source = GLAD_GL_VERSION_4_3 != 0 ? "#version 430 core\n" : "#version 130\n";
    for (const auto& [name, value] : defines) {
        source += "#define " + std::string(name) + ' ' + std::to_string(value) + '\n';
    }
    std::set<std::string_view> included;
    append_file(source, file, included);
    return {stage, file, std::move(source)};
}

} // namespace raywire::gl
