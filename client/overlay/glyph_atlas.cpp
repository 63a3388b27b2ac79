#include "client/overlay/glyph_atlas.hpp"

#include "client/overlay/icon_bitmap.hpp"
#include "client/overlay/picture.hpp"

#include <algorithm>
#include <utility>

namespace raywire {
namespace {

/// In canvas units: room for about 2000 ideographs of chat, which is four screens of it.
constexpr float atlas_side = 800;
constexpr std::size_t most_glyphs = 4096;
/// In canvas units; no letter of the largest font is larger.
constexpr float largest_glyph_side = 64;

} // namespace

GlyphAtlas::GlyphAtlas(Typeface& typeface, float scale)
    : typeface_(&typeface), side_(static_cast<int>(atlas_side * std::max(scale, 1.0F))) {
    const auto largest = static_cast<std::size_t>(largest_glyph_side * scale);
    entries_.reserve(most_glyphs);
    bitmap_.coverage.reserve(largest * largest);
    texels_.reserve(largest * largest);

    glActiveTexture(GL_TEXTURE0);
    glBindTexture(GL_TEXTURE_2D, texture_.name());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side_, side_, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    // Glyphs lie on whole pixels: filtering would change nothing but the cost.
    apply_filter(Picture::Filter::nearest);
    const Rgba white{255, 255, 255};
    upload(white_texel, {1, 1}, &white);
    clear();
}

void GlyphAtlas::begin_frame() {
    new_glyphs_ = 0;
    if (full_) {
        clear();
    }
}

template <typename Rasterise>
GlyphAtlas::Glyph GlyphAtlas::find_or_add(Key key, Rasterise rasterise) {
    const auto place = std::ranges::lower_bound(entries_, key, {}, &Entry::key);
    if (place != entries_.end() && place->key == key) {
        return place->glyph;
    }
    if (full_ || !rasterise()) {
        return {};
    }
    const std::optional<glm::ivec2> texel = make_room(bitmap_.size);
    if (!texel) {
        full_ = true;
        return {};
    }
    texels_.clear();
    for (const std::uint8_t coverage : bitmap_.coverage) {
        texels_.push_back({255, 255, 255, coverage});
    }
    upload(*texel, bitmap_.size, texels_.data());
    return entries_.insert(place, {key, {bitmap_.offset, bitmap_.size, *texel}})->glyph;
}

GlyphAtlas::Glyph GlyphAtlas::find(Key key) {
    return find_or_add(key, [&] {
        const bool plain = key.character < 128 && key.width == full_width;
        const float squeeze = static_cast<float>(key.width) / full_width;
        return (plain || ++new_glyphs_ <= most_new_glyphs_per_frame) &&
               typeface_->rasterise(key.character, key.height, squeeze, bitmap_);
    });
}

GlyphAtlas::Glyph GlyphAtlas::find_icon(const Image& sheet, int index, int side) {
    constexpr char32_t past_unicode = 0x110000;
    return find_or_add({past_unicode + index, side}, [&] {
        rasterise_icon(sheet, index, side, bitmap_);
        return true;
    });
}

void GlyphAtlas::clear() {
    entries_.clear();
    next_ = white_texel + glm::ivec2(1, 0);
    row_height_ = 1;
    full_ = false;
}

std::optional<glm::ivec2> GlyphAtlas::make_room(glm::ivec2 size) {
    if (next_.x + size.x > side_) {
        next_ = {0, next_.y + std::exchange(row_height_, 0)};
    }
    if (next_.y + size.y > side_ || entries_.size() == most_glyphs) {
        return std::nullopt;
    }
    row_height_ = std::max(row_height_, size.y);
    return std::exchange(next_, next_ + glm::ivec2(size.x, 0));
}

void GlyphAtlas::upload(glm::ivec2 texel, glm::ivec2 size, const Rgba* texels) const {
    glActiveTexture(GL_TEXTURE0);
    glBindTexture(GL_TEXTURE_2D, texture_.name());
    glTexSubImage2D(GL_TEXTURE_2D, 0, texel.x, texel.y, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE,
                    texels);
}

} // namespace raywire
