// One TrueType font, measured and rasterised by stb_truetype. Sizes are pixels to the em.
#pragma once

#include "client/overlay/glyph_bitmap.hpp"

#include <filesystem>
#include <memory>

namespace raywire {

class FontFile {
public:
    /// Throws if it cannot be read. stb_truetype trusts the file, so it must be one of our own.
    explicit FontFile(const std::filesystem::path& path);
    FontFile(FontFile&&) noexcept;
    FontFile& operator=(FontFile&&) noexcept;
    ~FontFile();

    /// 0 if the font lacks the character.
    int glyph_of(char32_t character) const;
    bool is_blank(int glyph) const;

    // In ems.
    float advance(int glyph) const;
    float ascent() const;
    float line_height() const;

    /// The bitmap's offset is from the baseline. Its storage is reused, and nothing else allocated.
    void rasterise(int glyph, glm::vec2 em, GlyphBitmap& bitmap);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace raywire
