// The glyphs and icons that have been drawn lately, in one texture. Each is rasterised when it is
// first needed. The texture's size and the work of a frame are fixed, whatever strangers write.
#pragma once

#include "client/gl/objects.hpp"
#include "client/overlay/typeface.hpp"
#include "common/media/image.hpp"

#include <compare>

namespace raywire {

class GlyphAtlas {
public:
    /// Besides plain ASCII, which never waits. The rest show in the frames that follow.
    static constexpr int most_new_glyphs_per_frame = 64;
    /// Widths come in these parts of a glyph's own.
    static constexpr int full_width = 32;

    struct Key {
        char32_t character = 0;
        int height = 0; ///< Of the line, in pixels.
        int width = full_width;
        // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 sees the compiler's own "<=> 0".
        auto operator<=>(const Key&) const = default;
    };
    struct Glyph {
        glm::ivec2 offset{}; ///< From the pen at the top of the line.
        glm::ivec2 size{};
        glm::ivec2 texel{};
    };

    /// `scale` is that of the overlay. `typeface` must outlive it.
    GlyphAtlas(Typeface& typeface, float scale);

    /// If the last frame filled the texture, this one starts with an empty one.
    void begin_frame();
    /// It has no size if it has no ink, or must wait for a later frame.
    Glyph find(Key key);
    /// The alpha of one square of `sheet`, as a glyph of `side` pixels. There is only one sheet.
    Glyph find_icon(const Image& sheet, int index, int side);

    GLuint texture_name() const { return texture_.name(); }
    int side() const { return side_; }
    /// Plain boxes sample it, so that they and the text on them are one draw call.
    static constexpr glm::ivec2 white_texel{0, 0};

private:
    struct Entry {
        Key key;
        Glyph glyph;
    };

    /// `rasterise` fills `bitmap_`, or returns false.
    template <typename Rasterise>
    Glyph find_or_add(Key key, Rasterise rasterise);
    void clear();
    std::optional<glm::ivec2> make_room(glm::ivec2 size);
    void upload(glm::ivec2 texel, glm::ivec2 size, const Rgba* texels) const;

    Typeface* typeface_;
    gl::Texture texture_;
    int side_;
    std::vector<Entry> entries_; ///< Sorted by key.
    GlyphBitmap bitmap_;
    std::vector<Rgba> texels_;
    // Glyphs are laid in rows, each as high as its highest.
    glm::ivec2 next_{};
    int row_height_ = 0;
    int new_glyphs_ = 0;
    bool full_ = false;
};

} // namespace raywire
