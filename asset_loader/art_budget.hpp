// Guards against decompression bombs: bounds the total decoded size of a map's own files.
#pragma once

#include "common/media/image.hpp"
#include "common/media/model.hpp"

#include <stdexcept>

namespace raywire {

class ArtBudget {
public:
    void spend(const Image& image) {
        pixels_ += image.pixels.size();
        if (pixels_ > 256'000'000) {
            throw std::runtime_error("with it, the map's images pass the limit of 256 million "
                                     "pixels in all; scale some down");
        }
    }
    void spend(const Model& model) {
        triangles_ += model.vertices.size() / 3;
        if (triangles_ > 1'000'000) {
            throw std::runtime_error("with it, the map's models pass the limit of a million "
                                     "triangles in all; simplify some");
        }
    }

private:
    std::size_t pixels_ = 0;
    std::size_t triangles_ = 0;
};

} // namespace raywire
