// A 2D texture with immutable storage and no mipmaps.
#pragma once

#include "client/gl/objects.hpp"

#include <glm/vec2.hpp>

namespace raywire::gl {

class Texture2D {
public:
    /// It starts with GL_NEAREST filtering, and clamped to its edges.
    explicit Texture2D(GLenum format, glm::ivec2 size = {1, 1});

    /// Replaces every texel. `layout` and `type` describe `texels`, as for glTexSubImage2D.
    void fill(GLenum layout, GLenum type, const void* texels);
    void fill_rows(int first, int count, GLenum layout, GLenum type, const void* texels);
    void fill_column(int x, GLenum layout, GLenum type, const void* texels);
    void fill_texel(glm::ivec2 at, GLenum layout, GLenum type, const void* texel);
    /// Turns on GL_LINEAR filtering, with this wrap mode along each axis.
    void set_linear_filter(GLint wrap_x, GLint wrap_y);
    /// The texels are lost if the size changes.
    void resize(glm::ivec2 size);

    void bind(GLuint texture_unit) const;
    /// Binds it for image load/store.
    void bind_image(GLuint image_unit, GLenum access = GL_READ_ONLY) const;

    GLuint name() const { return texture_.name(); }
    glm::ivec2 size() const { return size_; }

private:
    /// On a unit of its own, so that editing disturbs no texture that a pass has bound.
    void bind_to_edit() const;

    Texture texture_;
    GLenum format_;
    glm::ivec2 size_;
};

} // namespace raywire::gl
