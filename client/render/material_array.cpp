#include "client/render/material_array.hpp"

#include "shaders/common/shared.h"

#include <glm/common.hpp>
#include <glm/vec2.hpp>

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

namespace raywire {
namespace {

/// Every image is resized to the largest, as far as this much memory allows.
constexpr std::size_t memory_budget = 288 << 20;
/// Rows that are a power of two apart would evict each other from a CPU's cache.
constexpr int row_padding = 16;
constexpr double frames_per_second = 10;

bool fits_budget(std::size_t side, std::size_t texel_bytes, std::size_t layers) {
    return 4 * side * side * texel_bytes * layers <= memory_budget;
}

int common_side(std::span<const MaterialImages> layers, std::size_t texel_bytes) {
    std::size_t side = 1;
    for (const MaterialImages& layer : layers) {
        side = std::max<std::size_t>({side, static_cast<std::size_t>(layer.colour->width),
                                      static_cast<std::size_t>(layer.colour->height)});
    }
    side = std::bit_ceil(side);
    while (!fits_budget(side, texel_bytes, layers.size())) {
        side /= 2;
    }
    return static_cast<int>(side);
}

/// Weighted by alpha, so that the colour of a transparent texel does not bleed into an edge.
Rgba average(Rgba first, Rgba second) {
    const int weight = first.a == second.a ? 128 : 256 * first.a / (first.a + second.a);
    const auto blend = [weight](int a, int b) {
        return static_cast<std::uint8_t>((a * weight + b * (256 - weight) + 128) / 256);
    };
    return {blend(first.r, second.r), blend(first.g, second.g), blend(first.b, second.b),
            static_cast<std::uint8_t>((first.a + second.a + 1) / 2)};
}

/// Flipped vertically, so that v grows with height. The mipmap levels lie as in a binary heap: one
/// of `n` columns starts at column `n`, which is the average of columns `2n` and `2n + 1`.
Image ripmap(const Image& image, int side) {
    const Image picture = resized(image, side, side);
    Image map = Image::filled(2 * side, 2 * side);
    for (int row = side; row < map.height; ++row) {
        std::copy_n(&picture.at(0, map.height - 1 - row), side, &map.at(side, row));
        for (int n = side - 1; n > 0; --n) {
            map.at(n, row) = average(map.at(2 * n, row), map.at(2 * n + 1, row));
        }
    }
    for (int n = side - 1; n > 0; --n) {
        for (int column = 0; column < map.width; ++column) {
            map.at(column, n) = average(map.at(column, 2 * n), map.at(column, 2 * n + 1));
        }
    }
    return map;
}

/// Each texel's colour, followed by its glow with the mask for an alpha.
std::vector<Rgba> paired_texels(const MaterialImages& layer, int side) {
    const Image colour = ripmap(*layer.colour, side);
    const Image mask = layer.mask != nullptr ? ripmap(*layer.mask, side) : Image{};
    const Image glow = layer.glow != nullptr ? ripmap(*layer.glow, side) : Image{};
    std::vector<Rgba> texels(2 * colour.pixels.size());
    for (std::size_t i = 0; i < colour.pixels.size(); ++i) {
        texels[2 * i] = colour.pixels[i];
        texels[2 * i + 1] = glow.pixels.empty() ? Rgba{} : glow.pixels[i];
        texels[2 * i + 1].a = mask.pixels.empty() ? 0 : mask.pixels[i].r;
    }
    return texels;
}

/// Over all its frames, which are of one size.
std::uint32_t opaque_bounds_of(const MaterialImages& layer) {
    const glm::ivec2 size(layer.colour->width, layer.colour->height);
    glm::ivec2 low = size;
    glm::ivec2 high(0);
    for (glm::ivec2 at(0); at.y < size.y; ++at.y) {
        for (at.x = 0; at.x < size.x; ++at.x) {
            const auto shows = [&](const MaterialImages& frame) {
                return frame.colour->at(at.x, size.y - 1 - at.y).a != 0;
            };
            if (shows(layer) || std::ranges::any_of(layer.frames, shows)) {
                low = glm::min(low, at);
                high = glm::max(high, at + 1);
            }
        }
    }
    low = glm::min(low, high) * 255 / size;
    high = (high * 255 + size - 1) / size;
    return low.x | low.y << 8 | high.x << 16 | static_cast<std::uint32_t>(high.y) << 24;
}

} // namespace

MaterialTexels::MaterialTexels(std::span<const MaterialImages> images)
    : paired(std::ranges::any_of(images,
                                 [](const MaterialImages& layer) {
                                     return layer.mask != nullptr || layer.glow != nullptr;
                                 })),
      side(common_side(images, (paired ? 2 : 1) * sizeof(Rgba))) {
    const auto add = [this](const MaterialImages& layer) {
        opaque_bounds.push_back(opaque_bounds_of(layer));
        layers.push_back(paired ? paired_texels(layer, side) : ripmap(*layer.colour, side).pixels);
    };
    std::ranges::for_each(images, add);
    for (std::size_t layer = 0; layer < images.size(); ++layer) {
        const std::vector<MaterialImages>& frames = images[layer].frames;
        if (!frames.empty() &&
            fits_budget(side, (paired ? 2 : 1) * sizeof(Rgba), layers.size() + frames.size())) {
            flipbooks.push_back({static_cast<int>(layer), static_cast<int>(layers.size()),
                                 static_cast<int>(frames.size())});
            std::ranges::for_each(frames, add);
        }
    }
}

MaterialArray::MaterialArray(const MaterialTexels& texels)
    : paired_(texels.paired), side_(texels.side), opaque_bounds_(texels.opaque_bounds),
      flipbooks_(texels.flipbooks) {
    glBindTexture(GL_TEXTURE_2D_ARRAY, texture_.name());
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 1, format(), 2 * side_ + row_padding, 2 * side_,
                   std::max(static_cast<int>(size()), 1));
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

void MaterialArray::upload(const MaterialTexels& texels, std::size_t layer) {
    glBindTexture(GL_TEXTURE_2D_ARRAY, texture_.name());
    glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, static_cast<int>(layer), 2 * side_, 2 * side_, 1,
                    paired_ ? GL_RG_INTEGER : GL_RED_INTEGER, GL_UNSIGNED_INT,
                    texels.layers[layer].data());
}

void MaterialArray::animate(double seconds) {
    const auto moment = static_cast<std::int64_t>(std::abs(seconds) * frames_per_second);
    if (std::exchange(moment_, moment) == moment) {
        return;
    }
    for (const Flipbook& book : flipbooks_) {
        const int frame = book.first_frame + static_cast<int>(moment % book.frames);
        glCopyImageSubData(texture_.name(), GL_TEXTURE_2D_ARRAY, 0, 0, 0, frame, texture_.name(),
                           GL_TEXTURE_2D_ARRAY, 0, 0, 0, book.layer, 2 * side_, 2 * side_, 1);
    }
}

Defines MaterialArray::defines() const {
    return {{"MATERIAL_SIDE_BITS", std::countr_zero(static_cast<unsigned>(side_))},
            {"MATERIAL_PAIRS", paired_}};
}

void MaterialArray::bind() const {
    glBindImageTexture(IMAGE_MATERIALS, texture_.name(), 0, GL_TRUE, 0, GL_READ_ONLY, format());
}

} // namespace raywire
