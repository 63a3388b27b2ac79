#include "client/overlay/typeface.hpp"

#include "client/overlay/hex_box.hpp"
#include "common/text/characters.hpp"

#include <spdlog/spdlog.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace raywire {
namespace {

/// In line heights. It is larger than DejaVu's, since an ideograph needs every pixel.
constexpr float cjk_em = 0.94F;

/// Brings the thin strokes of a regular font nearer to a bold one's, without closing their gaps.
void strengthen(GlyphBitmap& bitmap) {
    for (std::uint8_t& coverage : bitmap.coverage) {
        coverage = static_cast<std::uint8_t>(255 - (255 - coverage) * (255 - coverage) / 255);
    }
}

/// Narrows `bitmap` with a box filter.
void narrow(GlyphBitmap& bitmap, float squeeze) {
    const int old_width = bitmap.size.x;
    const int width = static_cast<int>(std::ceil(static_cast<float>(old_width) * squeeze));
    for (int y = 0; y < bitmap.size.y; ++y) {
        for (int x = 0; x < width; ++x) {
            const int first = x * old_width / width;
            const int end = (x + 1) * old_width / width;
            const auto row = bitmap.coverage.begin() + std::ptrdiff_t{y} * old_width;
            bitmap.coverage[y * width + x] =
                static_cast<std::uint8_t>(std::reduce(row + first, row + end, 0) / (end - first));
        }
    }
    bitmap.size.x = width;
    bitmap.coverage.resize(static_cast<std::size_t>(width) * bitmap.size.y);
}

} // namespace

Typeface::Typeface(std::filesystem::path folder)
    : folder_(std::move(folder)), alphabets_(folder_ / "DejaVuSans-Bold.ttf") {
    for (char32_t character = 0; character < ascii_advances_.size(); ++character) {
        ascii_advances_.at(character) = source_of(character).advance;
    }
}

void Typeface::update() {
    if (!loading() || arriving_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
        return;
    }
    try {
        cjk_ = arriving_.get();
    } catch (const std::runtime_error& error) {
        spdlog::warn("Chinese, Japanese and Korean will show as boxes: {}", error.what());
    }
}

Typeface::Source Typeface::source_of(char32_t character) {
    using Kind = Source::Kind;
    const float em = 1 / alphabets_.line_height();
    if (is_invisible(character)) {
        return {};
    }
    if (is_space(character)) {
        return {.advance = em * alphabets_.advance(alphabets_.glyph_of(' '))};
    }
    // Fonts keep spare copies of their letters there.
    if (is_private_use(character)) {
        return {Kind::hex_box};
    }
    const auto from = [character](FontFile& font, float size) -> std::optional<Source> {
        const int glyph = font.glyph_of(character);
        if (glyph == 0 || font.is_blank(glyph)) {
            return std::nullopt;
        }
        return Source{Kind::font, &font, glyph, size, size * font.advance(glyph)};
    };
    if (const auto source = from(alphabets_, em)) {
        return *source;
    }
    if (!std::exchange(cjk_requested_, true)) {
        arriving_ = std::async(std::launch::async,
                               [path = folder_ / "wqy-microhei.ttc"] { return FontFile(path); });
    }
    if (loading()) {
        return {.kind = Kind::awaited, .advance = cjk_em};
    }
    return (cjk_ ? from(*cjk_, cjk_em) : std::nullopt).value_or(Source{Kind::hex_box});
}

float Typeface::advance(char32_t character, int height) {
    const Source source = character < ascii_advances_.size()
                              ? Source{.advance = ascii_advances_.at(character)}
                              : source_of(character);
    return source.kind == Source::Kind::hex_box
               ? static_cast<float>(hex_box_advance(character, height))
               : std::round(source.advance * static_cast<float>(height));
}

bool Typeface::rasterise(char32_t character, int height, float squeeze, GlyphBitmap& bitmap) {
    const Source source = source_of(character);
    const auto pixels = static_cast<float>(height);
    switch (source.kind) {
    case Source::Kind::font:
        source.font->rasterise(source.glyph, source.em * pixels * glm::vec2(squeeze, 1), bitmap);
        bitmap.offset.y +=
            static_cast<int>(std::ceil(pixels * alphabets_.ascent() / alphabets_.line_height()));
        if (source.font != &alphabets_) {
            strengthen(bitmap);
        }
        break;
    case Source::Kind::hex_box:
        draw_hex_box(character, height, bitmap);
        narrow(bitmap, squeeze);
        break;
    case Source::Kind::blank:
    case Source::Kind::awaited:
        bitmap.size = {};
        bitmap.coverage.clear();
        break;
    }
    return source.kind != Source::Kind::awaited;
}

} // namespace raywire
