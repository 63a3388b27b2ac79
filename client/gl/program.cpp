#include "client/gl/program.hpp"

#include <array>
#include <utility>

namespace raywire::gl {
namespace {

/// Shaders and programs report their faults in the same way, through different functions.
void require(GLuint object, GLenum status, PFNGLGETSHADERIVPROC get,
             PFNGLGETSHADERINFOLOGPROC get_log, std::string_view name) {
    GLint succeeded = GL_FALSE;
    get(object, status, &succeeded);
    if (succeeded == GL_FALSE) {
        std::array<char, 2048> log{};
        get_log(object, log.size(), nullptr, log.data());
        throw ShaderRefused("the graphics driver refused the shader " + std::string(name) +
                            "; update the driver. It said: " + log.data());
    }
}

} // namespace

// After the delegated constructor the object exists, so a throw below runs the destructor.
Program::Program(std::initializer_list<ShaderSource> sources,
                 std::initializer_list<const char*> attributes)
    : Program() {
    for (const ShaderSource& source : sources) {
        const GLuint shader = glCreateShader(source.stage);
        glAttachShader(name_, shader);
        glDeleteShader(shader); // It lives for as long as it is attached.
        const char* text = source.text.c_str();
        glShaderSource(shader, 1, &text, nullptr);
        glCompileShader(shader);
        require(shader, GL_COMPILE_STATUS, glGetShaderiv, glGetShaderInfoLog, source.name);
    }
    for (GLuint location = 0; const char* attribute : attributes) {
        glBindAttribLocation(name_, location++, attribute);
    }
    glLinkProgram(name_);
    require(name_, GL_LINK_STATUS, glGetProgramiv, glGetProgramInfoLog, sources.begin()->name);
}

Program::Program(Program&& other) noexcept : name_(std::exchange(other.name_, 0)) {}

Program& Program::operator=(Program&& other) noexcept {
    std::swap(name_, other.name_);
    return *this;
}

Program::~Program() {
    glDeleteProgram(name_);
}

} // namespace raywire::gl
