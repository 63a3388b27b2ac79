#include "client/gl/context.hpp"

#include <glad/gl.h>

#include <algorithm>
#include <stdexcept>

namespace raywire::gl {

void load(Function (*find)(const char* name), bool allow_gl3) {
    // Check `find` first: a failing gladLoadGL would clear a function that is already loaded.
    if (find("glGetString") == nullptr || gladLoadGL(find) == 0 ||
        (allow_gl3 ? GLAD_GL_VERSION_3_0 : GLAD_GL_VERSION_4_3) == 0) {
        throw std::runtime_error(needs_opengl);
    }
    // Our images have no padding between their rows, whatever their width.
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
}

std::string device_name() {
    return reinterpret_cast<const char*>(glGetString(GL_RENDERER));
}

bool is_llvmpipe() {
    return device_name().starts_with("llvmpipe");
}

void finish() {
    glFinish();
}

Image read_pixels(glm::ivec2 size) {
    Image image = Image::filled(size.x, size.y);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    glReadPixels(0, 0, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels.data());
    for (int row = 0; row < size.y / 2; ++row) {
        Rgba* const upper = &image.at(0, row);
        std::swap_ranges(upper, upper + size.x, &image.at(0, size.y - 1 - row));
    }
    for (Rgba& pixel : image.pixels) {
        pixel.a = 255;
    }
    return image;
}

} // namespace raywire::gl
