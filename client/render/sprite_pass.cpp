#include "client/render/sprite_pass.hpp"

#include "client/render/surface_word.hpp"
#include "common/world/map_limits.hpp"
#include "shaders/common/shared.h"

#include <algorithm>

namespace raywire {
namespace {

constexpr int sprite_vectors = 4;     // Of VisibleSprite in visible_sprite.glsl.
constexpr int initial_capacity = 256; // In moving sprites.
static_assert(map_limits::sprites * attribute_bytes(sprite_vectors) <= gl::largest_storage_block);

} // namespace

SpriteComputePrograms::SpriteComputePrograms(const Features& features)
    : cull(compute_program("sprites/spritecast.comp", features.defines())) {
    if (features.lit) {
        light = compute_program("sprites/light_sprites.comp", features.defines());
    }
}

SpriteBatch::SpriteBatch(const Defines& defines)
    : program_(draw_program("sprites/sprite.vert", "sprites/sprite.frag", defines)),
      visible_(sprite_vectors) {}

void SpriteBatch::compute(const SpriteComputePrograms& programs, int count) {
    count_ = count;
    if (count == 0) {
        return;
    }
    if (count > capacity_) {
        capacity_ = std::max({count, 2 * capacity_, initial_capacity});
        visible_.set_draws(
            {{{.vertex_count = 4, .instance_count = static_cast<std::uint32_t>(capacity_)}}});
        read_attributes_from(vertices_, visible_.records(),
                             {GL_FLOAT, GL_FLOAT, GL_UNSIGNED_INT, GL_UNSIGNED_INT}, 1);
    }
    visible_.begin();
    dispatch(programs.cull, count);
    visible_.compact();
    if (programs.light) {
        // Only the GPU knows how many are visible, so the shader uses a grid-stride loop.
        constexpr int most_at_once = 64;
        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
        dispatch(*programs.light, 4 * std::min(count, most_at_once));
    }
}

void SpriteBatch::draw(const MaterialArray& materials) const {
    if (count_ > 0) {
        materials.bind();
        program_.use();
        visible_.bind_draws(GL_DRAW_INDIRECT_BUFFER);
        glBindVertexArray(vertices_.name());
        glDrawArraysIndirect(GL_TRIANGLE_STRIP, nullptr);
    }
}

SpritePass::SpritePass(const Features& features, const MaterialArray& map_materials,
                       const MaterialArray& frames)
    : programs_(features),
      static_(features.defines() + map_materials.defines() + Defines{{"TINTED", 0}}),
      moving_(features.defines() + frames.defines() + Defines{{"TINTED", 1}}) {
    moving_records_.reserve(initial_capacity);
}

void SpritePass::show(std::span<const Sprite> sprites, const MaterialArray& map_materials) {
    static_count_ = static_cast<int>(sprites.size());
    std::vector<Record> records;
    records.reserve(sprites.size());
    for (const Sprite& sprite : sprites) {
        const auto layer = static_cast<std::uint16_t>(sprite.texture);
        records.push_back({{sprite.position, 0.5F + sprite.v_move / 1000},
                           layer,
                           0,
                           {1 / sprite.u_div, 1 / sprite.v_div},
                           map_materials.opaque_bounds(layer)});
    }
    static_records_ = gl::buffer_with(std::as_bytes(std::span(records)));
}

void SpritePass::compute(std::span<const MovingSprite> sprites, const MaterialArray& frames) {
    gl::bind_storage(BINDING_OBJECTS, static_records_);
    static_.compute(programs_, static_count_);

    moving_records_.clear();
    for (const MovingSprite& sprite : sprites) {
        if (const auto layer = static_cast<std::uint16_t>(sprite.frame); layer < frames.size()) {
            moving_records_.push_back({sprite.centre, layer, sprite.full_bright, sprite.size,
                                       frames.opaque_bounds(layer),
                                       colour_word(sprite.tint, sprite.flash)});
        }
    }
    moving_ring_.upload(GL_SHADER_STORAGE_BUFFER, BINDING_OBJECTS,
                        std::as_bytes(std::span(moving_records_)));
    moving_.compute(programs_, static_cast<int>(moving_records_.size()));
}

void SpritePass::draw(const MaterialArray& map_materials, const MaterialArray& frames) const {
    static_.draw(map_materials);
    moving_.draw(frames);
}

} // namespace raywire
