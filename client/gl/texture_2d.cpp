#include "client/gl/texture_2d.hpp"

namespace raywire::gl {
namespace {

void set_sampling(GLint filter, GLint wrap_x, GLint wrap_y) {
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap_x);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap_y);
}

} // namespace

Texture2D::Texture2D(GLenum format, glm::ivec2 size) : format_(format), size_(size) {
    bind_to_edit();
    glTexStorage2D(GL_TEXTURE_2D, 1, format, size.x, size.y);
    set_sampling(GL_NEAREST, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_EDGE);
}

void Texture2D::fill(GLenum layout, GLenum type, const void* texels) {
    fill_rows(0, size_.y, layout, type, texels);
}

void Texture2D::fill_rows(int first, int count, GLenum layout, GLenum type, const void* texels) {
    bind_to_edit();
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, first, size_.x, count, layout, type, texels);
}

void Texture2D::fill_column(int x, GLenum layout, GLenum type, const void* texels) {
    bind_to_edit();
    glTexSubImage2D(GL_TEXTURE_2D, 0, x, 0, 1, size_.y, layout, type, texels);
}

void Texture2D::fill_texel(glm::ivec2 at, GLenum layout, GLenum type, const void* texel) {
    bind_to_edit();
    glTexSubImage2D(GL_TEXTURE_2D, 0, at.x, at.y, 1, 1, layout, type, texel);
}

void Texture2D::set_linear_filter(GLint wrap_x, GLint wrap_y) {
    bind_to_edit();
    set_sampling(GL_LINEAR, wrap_x, wrap_y);
}

void Texture2D::resize(glm::ivec2 size) {
    if (size != size_) {
        *this = Texture2D(format_, size);
    }
}

void Texture2D::bind(GLuint texture_unit) const {
    glActiveTexture(GL_TEXTURE0 + texture_unit);
    glBindTexture(GL_TEXTURE_2D, name());
}

void Texture2D::bind_image(GLuint image_unit, GLenum access) const {
    glBindImageTexture(image_unit, name(), 0, GL_FALSE, 0, access, format_);
}

void Texture2D::bind_to_edit() const {
    constexpr GLuint spare_unit = 15;
    bind(spare_unit);
}

} // namespace raywire::gl
