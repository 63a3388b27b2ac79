#include "client/render/sprite_pass.hpp"

#include "client/render/surface_word.hpp"
#include "common/world/map_limits.hpp"
#include "shaders/common/shared.h"

#include <algorithm>
#include <bit>

namespace raywire {
namespace {

constexpr int sprite_vectors = 4; // Of VisibleSprite in visible_sprite.glsl.
constexpr std::size_t usual_moving_sprites = 256;
static_assert(map_limits::sprites * attribute_bytes(sprite_vectors) <= gl::largest_storage_block);

gl::Program sprite_program(const Features& features, const MaterialArray& materials, bool tinted) {
    return draw_program("sprites/sprite.vert", "sprites/sprite.frag",
                        features.defines() + materials.defines() + Defines{{"TINTED", tinted}});
}

} // namespace

SpritePass::SpritePass(const Features& features, const MaterialArray& map_materials,
                       const MaterialArray& frames)
    : cull_(compute_program("sprites/spritecast.comp", features.defines())),
      static_program_(sprite_program(features, map_materials, false)),
      moving_program_(sprite_program(features, frames, true)), visible_(sprite_vectors) {
    if (features.lit) {
        light_ = compute_program("sprites/light_sprites.comp", features.defines());
    }
}

void SpritePass::show(std::span<const Sprite> sprites, const MaterialArray& map_materials) {
    static_count_ = sprites.size();
    records_.clear();
    for (const Sprite& sprite : sprites) {
        const auto layer = static_cast<std::uint16_t>(sprite.texture);
        records_.push_back({{sprite.position, 0.5F + sprite.v_move / 1000},
                            layer,
                            0,
                            {1 / sprite.u_div, 1 / sprite.v_div},
                            map_materials.opaque_bounds(layer)});
    }
    allocate(std::max(moving_capacity_, usual_moving_sprites));
}

void SpritePass::allocate(std::size_t moving_capacity) {
    moving_capacity_ = moving_capacity;
    records_.reserve(static_count_ + moving_capacity);
    buffer_ = gl::scratch_buffer((static_count_ + moving_capacity) * sizeof(Record));
    gl::write(buffer_, 0, std::as_bytes(std::span(records_)));
    const auto first_moving = static_cast<std::uint32_t>(static_count_);
    visible_.set_draws({{{.vertex_count = 4, .instance_count = first_moving},
                         {.vertex_count = 4,
                          .instance_count = static_cast<std::uint32_t>(moving_capacity),
                          .base_instance = first_moving}}});
    read_attributes_from(vertices_, visible_.records(),
                         {GL_FLOAT, GL_FLOAT, GL_UNSIGNED_INT, GL_UNSIGNED_INT}, 1);
}

void SpritePass::compute(std::span<const MovingSprite> sprites, const MaterialArray& frames) {
    records_.resize(static_count_);
    if (sprites.size() > moving_capacity_) {
        allocate(std::bit_ceil(sprites.size()));
    }
    for (const MovingSprite& sprite : sprites) {
        if (const auto layer = static_cast<std::uint16_t>(sprite.frame); layer < frames.size()) {
            records_.push_back({sprite.centre, layer, sprite.full_bright, sprite.size,
                                frames.opaque_bounds(layer),
                                colour_word(sprite.tint, sprite.flash)});
        }
    }
    if (records_.empty()) {
        return;
    }
    gl::write(buffer_, static_count_ * sizeof(Record),
              std::as_bytes(std::span(records_).subspan(static_count_)));

    const auto count = static_cast<int>(records_.size());
    gl::bind_storage(BINDING_OBJECTS, buffer_);
    visible_.begin();
    dispatch(cull_, count);
    visible_.compact();
    if (light_) {
        // Only the GPU knows how many are visible, so the shader uses a grid-stride loop.
        constexpr int most_at_once = 128;
        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
        dispatch(*light_, 4 * std::min(count, most_at_once));
    }
}

void SpritePass::draw(const MaterialArray& map_materials, const MaterialArray& frames) const {
    visible_.bind_draws(GL_DRAW_INDIRECT_BUFFER);
    glBindVertexArray(vertices_.name());
    if (static_count_ > 0) {
        map_materials.bind();
        static_program_.use();
        glDrawArraysIndirect(GL_TRIANGLE_STRIP, nullptr);
    }
    if (records_.size() > static_count_) {
        frames.bind();
        moving_program_.use();
        glDrawArraysIndirect(GL_TRIANGLE_STRIP, std::bit_cast<const void*>(sizeof(DrawCommand)));
    }
}

} // namespace raywire
