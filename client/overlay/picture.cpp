#include "client/overlay/picture.hpp"

namespace raywire {

Picture::Picture(const Image& image, Filter filter)
    : size_(image.width, image.height), filter_(filter) {
    glActiveTexture(GL_TEXTURE0);
    glBindTexture(GL_TEXTURE_2D, texture_.name());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, image.width, image.height, 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, image.pixels.data());
    apply_filter(filter);
}

void Picture::set_texel(glm::ivec2 at, Rgba colour) {
    glActiveTexture(GL_TEXTURE0);
    glBindTexture(GL_TEXTURE_2D, texture_.name());
    glTexSubImage2D(GL_TEXTURE_2D, 0, at.x, at.y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &colour);
}

void apply_filter(Picture::Filter filter) {
    const bool smooth = filter == Picture::Filter::linear;
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER,
                    smooth ? GL_LINEAR_MIPMAP_NEAREST : GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, smooth ? GL_LINEAR : GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    if (smooth) {
        glGenerateMipmap(GL_TEXTURE_2D);
    }
}

} // namespace raywire
