// A linked shader program.
#pragma once

#include <glad/gl.h>

#include <initializer_list>
#include <stdexcept>
#include <string>
#include <string_view>

namespace raywire::gl {

struct ShaderSource {
    GLenum stage;          ///< Such as GL_FRAGMENT_SHADER.
    std::string_view name; ///< For error messages.
    std::string text;
};

/// A compile or link error. Its message ends with the driver's info log.
struct ShaderRefused : std::runtime_error {
    using std::runtime_error::runtime_error;
};

class Program {
public:
    /// `attributes` get the locations from 0 on, which GLSL 1.30 cannot say. Throws ShaderRefused.
    explicit Program(std::initializer_list<ShaderSource> sources,
                     std::initializer_list<const char*> attributes = {});
    Program(Program&& other) noexcept;
    Program& operator=(Program&& other) noexcept;
    ~Program();

    void use() const { glUseProgram(name_); }

private:
    Program() = default;

    GLuint name_ = glCreateProgram();
};

} // namespace raywire::gl
