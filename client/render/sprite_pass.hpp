// Sprites as billboards: culled and lit on the GPU, and drawn by an instanced indirect draw.
#pragma once

#include "client/gl/ring_buffer.hpp"
#include "client/render/features.hpp"
#include "client/render/material_array.hpp"
#include "client/render/scene.hpp"
#include "client/render/visible_list.hpp"

namespace raywire {

struct SpriteComputePrograms {
    explicit SpriteComputePrograms(const Features& features);

    gl::Program cull;
    std::optional<gl::Program> light;
};

/// Sprites that share one texture array: the map's static ones, or the moving ones.
class SpriteBatch {
public:
    explicit SpriteBatch(const Defines& defines);

    /// Culls and lights the `count` sprites in the buffer that is bound as BINDING_OBJECTS.
    void compute(const SpriteComputePrograms& programs, int count);
    void draw(const MaterialArray& materials) const;

private:
    gl::Program program_;
    VisibleList visible_;
    gl::VertexArray vertices_;
    int capacity_ = 0;
    int count_ = 0;
};

class SpritePass {
public:
    SpritePass(const Features& features, const MaterialArray& map_materials,
               const MaterialArray& frames);

    void show(std::span<const Sprite> sprites, const MaterialArray& map_materials);

    void compute(std::span<const MovingSprite> sprites, const MaterialArray& frames);
    void draw(const MaterialArray& map_materials, const MaterialArray& frames) const;

private:
    /// Mirrors Sprite in spritecast.comp.
    struct Record {
        glm::vec3 centre;
        std::uint16_t layer;
        std::uint16_t full_bright;
        glm::vec2 size;
        std::uint32_t opaque_bounds;
        std::uint32_t tint_and_flash = 0;
    };
    static_assert(sizeof(Record) == 32 && offsetof(Record, size) == 16);

    SpriteComputePrograms programs_;

    int static_count_ = 0;
    gl::Buffer static_records_;
    SpriteBatch static_;

    std::vector<Record> moving_records_;
    gl::RingBuffer moving_ring_;
    SpriteBatch moving_;
};

} // namespace raywire
