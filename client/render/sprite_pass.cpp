#include "client/render/sprite_pass.hpp"

#include "client/render/surface_word.hpp"
#include "shaders/shared.h"

#include <bit>

namespace raywire {
namespace {

MaterialArray frame_materials(std::span<const SpriteFrame> frames) {
    std::vector<MaterialImages> layers;
    for (const SpriteFrame& frame : frames) {
        layers.push_back({&frame.image, frame.tint_mask ? &*frame.tint_mask : nullptr});
    }
    return MaterialArray(layers);
}

} // namespace

SpriteBatch::SpriteBatch(const Defines& defines)
    : program_(draw_program("sprite.vert", "sprite.frag", defines)),
      command_({DrawCommand{.vertex_count = 4}}) {}

void SpriteBatch::cast(const gl::Program& spritecast, int count) {
    count_ = count;
    if (count == 0) {
        return;
    }
    if (count > capacity_) {
        capacity_ = static_cast<int>(std::bit_ceil(static_cast<unsigned>(count)));
        visible_ = gl::scratch_buffer(capacity_ * attribute_bytes(3));
        read_attributes_from(vertices_, visible_, {GL_FLOAT, GL_FLOAT, GL_UNSIGNED_INT}, 1);
    }
    command_.reset();
    gl::bind_storage(BINDING_VISIBLE, visible_);
    dispatch(spritecast, count);
}

void SpriteBatch::draw(const MaterialArray& materials) const {
    if (count_ > 0) {
        materials.bind();
        program_.use();
        command_.bind(GL_DRAW_INDIRECT_BUFFER);
        glBindVertexArray(vertices_.name());
        glDrawArraysIndirect(GL_TRIANGLE_STRIP, nullptr);
    }
}

SpritePass::SpritePass(const Map& map, const Features& features, const MaterialArray& map_materials,
                       std::span<const SpriteFrame> frames)
    : spritecast_(compute_program("spritecast.comp", features.defines())),
      standing_count_(static_cast<int>(map.sprites.size())),
      standing_(features.defines() + map_materials.defines() + Defines{{"TINTED", 0}}),
      frame_count_(frames.size()), frames_(frame_materials(frames)),
      moving_(features.defines() + frames_.defines() + Defines{{"TINTED", 1}}) {
    std::vector<Record> records;
    records.reserve(map.sprites.size());
    for (const Sprite& sprite : map.sprites) {
        records.push_back({{sprite.position, 0.5F + sprite.v_move / 1000},
                           static_cast<std::uint32_t>(sprite.texture),
                           {1 / sprite.u_div, 1 / sprite.v_div}});
    }
    standing_records_ = gl::buffer_with(std::as_bytes(std::span(records)));

    constexpr std::size_t busy_scene = 256;
    moving_records_.reserve(busy_scene);
}

void SpritePass::cast(std::span<const MovingSprite> sprites) {
    gl::bind_storage(BINDING_THINGS, standing_records_);
    standing_.cast(spritecast_, standing_count_);

    moving_records_.clear();
    for (const MovingSprite& sprite : sprites) {
        if (const auto layer = static_cast<std::uint32_t>(sprite.frame); layer < frame_count_) {
            moving_records_.push_back({sprite.centre, layer, sprite.size,
                                       colour_word(sprite.tint, sprite.flash), sprite.full_bright});
        }
    }
    moving_ring_.send(GL_SHADER_STORAGE_BUFFER, BINDING_THINGS,
                      std::as_bytes(std::span(moving_records_)));
    moving_.cast(spritecast_, static_cast<int>(moving_records_.size()));
}

void SpritePass::draw(const MaterialArray& map_materials) const {
    standing_.draw(map_materials);
    moving_.draw(frames_);
}

} // namespace raywire
