// Move-only RAII owners of OpenGL objects.
#pragma once

#include <glad/gl.h>

#include <utility>

namespace raywire::gl {

/// `Generate` and `Delete` point at the loader's pair of functions for one kind of object.
template <auto* Generate, auto* Delete>
class Object {
public:
    Object() { (*Generate)(1, &name_); }
    Object(Object&& other) noexcept : name_(std::exchange(other.name_, 0)) {}
    Object& operator=(Object&& other) noexcept {
        std::swap(name_, other.name_);
        return *this;
    }
    ~Object() { (*Delete)(1, &name_); }

    GLuint name() const { return name_; }

private:
    GLuint name_ = 0;
};

using Buffer = Object<&glGenBuffers, &glDeleteBuffers>;
using Framebuffer = Object<&glGenFramebuffers, &glDeleteFramebuffers>;
using Query = Object<&glGenQueries, &glDeleteQueries>;
using Texture = Object<&glGenTextures, &glDeleteTextures>;
using VertexArray = Object<&glGenVertexArrays, &glDeleteVertexArrays>;

} // namespace raywire::gl
