#include "client/render/sky_pass.hpp"

#include "shaders/common/shared.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <random>

namespace raywire {
namespace {

/// Puts a skybox's sides in one strip, clockwise, so that filtering leaves no seams between them.
Image strip_of(std::span<const Image> sides) {
    constexpr std::array rightward{0, 3, 2, 1};
    const int width = std::ranges::max(sides, {}, &Image::width).width;
    const int height = std::ranges::max(sides, {}, &Image::height).height;
    Image strip = Image::filled(4 * width, height);
    for (int place = 0; place < 4; ++place) {
        const Image side = resized(sides[rightward[place]], width, height);
        for (int row = 0; row < height; ++row) {
            std::copy_n(&side.at(0, row), width, &strip.at(place * width, row));
        }
    }
    return strip;
}

/// Adds an octave of value noise that tiles across `side` texels, on a lattice `knots` wide.
void add_octave(std::vector<float>& sum, int side, int knots, float weight, std::mt19937& random) {
    std::vector<float> values(knots * knots);
    std::ranges::generate(values, [&] { return static_cast<float>(random() % 256) - 127.5F; });
    const auto knot = [&](int x, int y) { return values[y % knots * knots + x % knots]; };
    const int spacing = side / knots;
    const auto eased = [spacing](int texel) {
        const float part = static_cast<float>(texel % spacing) / static_cast<float>(spacing);
        return part * part * (3 - 2 * part);
    };
    for (int row = 0; row < side; ++row) {
        for (int column = 0; column < side; ++column) {
            const int x = column / spacing;
            const int y = row / spacing;
            const float near = std::lerp(knot(x, y), knot(x + 1, y), eased(column));
            const float far = std::lerp(knot(x, y + 1), knot(x + 1, y + 1), eased(column));
            sum[row * side + column] += weight * std::lerp(near, far, eased(row));
        }
    }
}

/// Cloud density, as fractal noise (fBm). The seed is fixed, so that every player sees the same
/// sky.
std::vector<float> cloud_density() {
    constexpr int side = CLOUD_SIDE;
    std::mt19937 random(7);
    std::vector<float> thickness(side * side, 0.5F);
    float weight = 0.62F / 255;
    for (int knots = 8; knots <= side / 8; knots *= 2) {
        add_octave(thickness, side, knots, weight, random);
        weight *= 0.52F;
    }
    return thickness;
}

} // namespace

SkyTexels::SkyTexels(std::span<const Image> pictures, bool has_day)
    : picture_count(pictures.size()), picture(pictures.empty()       ? Image::filled(1, 1)
                                              : pictures.size() == 1 ? pictures.front()
                                                                     : strip_of(pictures)),
      clouds(has_day && pictures.empty() ? cloud_density() : std::vector<float>()) {}

SkyPass::SkyPass(const Features& features, const SkyTexels& texels)
    : picture_(GL_RGBA8, {texels.picture.width, texels.picture.height}), clouds_(GL_R8) {
    picture_.set_linear_filter(GL_REPEAT, GL_CLAMP_TO_EDGE);
    if (!texels.clouds.empty()) {
        clouds_.resize({CLOUD_SIDE, CLOUD_SIDE});
        clouds_.fill(GL_RED, GL_FLOAT, texels.clouds.data());
    }
    for (int bodies = 0; bodies <= (features.sun ? BODIES_MOON_AND_STARS : BODIES_NONE); ++bodies) {
        const Defines variant{{"ZONE", ZONE_SKY},
                              {"BODIES", bodies},
                              {"SKY_PANORAMA", texels.picture_count == 1},
                              {"SKY_SIDES", texels.picture_count == 4}};
        programs_.push_back(
            draw_program("world/zones.vert", "sky/sky.frag", features.defines() + variant));
    }
}

void SkyPass::upload(const Image& picture, int first_row, int rows) {
    picture_.fill_rows(first_row, std::min(rows, picture.height - first_row), GL_RGBA,
                       GL_UNSIGNED_BYTE, &picture.at(0, first_row));
}

void SkyPass::draw(const Zones& zones, const SkyUniforms& sky) const {
    const int bodies = sky.sun_direction.z > sun_has_set ? BODIES_SUN : BODIES_MOON_AND_STARS;
    picture_.bind(TEXTURE_SKY);
    clouds_.bind_image(IMAGE_CLOUDS);
    const bool shows_bodies = sky.bodies_strength > 0 && bodies < std::ssize(programs_);
    zones.draw(programs_[shows_bodies ? bodies : BODIES_NONE]);
}

} // namespace raywire
