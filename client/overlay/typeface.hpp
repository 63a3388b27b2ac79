// How each character looks: as DejaVu Sans draws it, or else WenQuanYi Micro Hei, which has
// Chinese, Japanese and Korean, or else as a hex box. Heights are those of a line, in pixels.
#pragma once

#include "client/overlay/font_file.hpp"

#include <array>
#include <future>
#include <optional>

namespace raywire {

class Typeface {
public:
    /// Reads only DejaVu. The other is large, so a thread reads it once a character needs it.
    explicit Typeface(std::filesystem::path folder);

    /// Takes over the second font if it has arrived. Widths change only here.
    void update();
    /// Some characters cannot be rasterised yet.
    bool loading() const { return arriving_.valid(); }

    /// In whole pixels.
    float advance(char32_t character, int height);
    /// At `squeeze` times its own width. False if its font is still loading.
    bool rasterise(char32_t character, int height, float squeeze, GlyphBitmap& bitmap);

private:
    struct Source {
        enum class Kind : std::uint8_t { font, blank, hex_box, awaited };

        Kind kind = Kind::blank;
        FontFile* font = nullptr;
        int glyph = 0;
        float em = 0;      ///< In line heights.
        float advance = 0; ///< Likewise.
    };

    Source source_of(char32_t character);

    std::filesystem::path folder_;
    FontFile alphabets_;
    std::optional<FontFile> cjk_;
    std::future<FontFile> arriving_;
    bool cjk_requested_ = false;
    /// Nearly all text is ASCII, and each frame measures it anew.
    std::array<float, 128> ascii_advances_{};
};

} // namespace raywire
