// Sprites as billboards: culled and lit on the GPU, and drawn by an instanced indirect draw.
#pragma once

#include "client/render/features.hpp"
#include "client/render/material_array.hpp"
#include "client/render/scene.hpp"
#include "client/render/visible_list.hpp"

namespace raywire {

/// The map's sprites and the moving ones are culled as one list, and have a draw each.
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

    /// Makes room for `records_`, and for `moving_capacity` moving sprites.
    void allocate(std::size_t moving_capacity);

    gl::Program cull_;
    std::optional<gl::Program> light_;
    gl::Program static_program_;
    gl::Program moving_program_;

    std::vector<Record> records_; ///< The static ones, and then the moving ones.
    std::size_t static_count_ = 0;
    std::size_t moving_capacity_ = 0;
    gl::Buffer buffer_;
    VisibleList visible_;
    gl::VertexArray vertices_;
};

} // namespace raywire
