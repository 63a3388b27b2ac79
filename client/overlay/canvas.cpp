#include "client/overlay/canvas.hpp"

#include "client/overlay/glyph_atlas.hpp"
#include "client/overlay/painter.hpp"
#include "client/overlay/text_layout.hpp"
#include "common/text/characters.hpp"

#include <glm/common.hpp>
#include <imgui.h>

#include <algorithm>
#include <bit>
#include <cmath>

namespace raywire {
namespace {

ImU32 packed(Paint paint) {
    return ImGui::ColorConvertFloat4ToU32({paint.r, paint.g, paint.b, paint.a});
}

ImVec2 exact(glm::vec2 point, float scale) {
    return {point.x * scale, point.y * scale};
}

/// Edges and letters are sharp only on whole pixels.
ImVec2 snapped(glm::vec2 point, float scale) {
    return {std::round(point.x * scale), std::round(point.y * scale)};
}

float hairline(float scale) {
    return std::max(1.0F, std::round(scale));
}

ImTextureID texture_id(const GlyphAtlas& atlas) {
    return std::bit_cast<ImTextureID>(TextureRef{atlas.texture_name()});
}

ImTextureID texture_id(const Picture& picture) {
    return std::bit_cast<ImTextureID>(
        TextureRef{picture.texture_name(), picture.filter() == Picture::Filter::linear});
}

void add_glyph(ImDrawList& list, const GlyphAtlas& atlas, const GlyphAtlas::Glyph& glyph,
               glm::vec2 pen, ImU32 colour) {
    if (glyph.size.x > 0) {
        const glm::vec2 at = pen + glm::vec2(glyph.offset);
        const float texel = 1 / static_cast<float>(atlas.side());
        list.AddImage(texture_id(atlas), exact(at, 1), exact(at + glm::vec2(glyph.size), 1),
                      exact(glyph.texel, texel), exact(glyph.texel + glyph.size, texel), colour);
    }
}

float share_of_full(int glyph_width) {
    return static_cast<float>(glyph_width) / GlyphAtlas::full_width;
}

} // namespace

void Canvas::begin_clip(const Box& box) {
    list_->PushClipRect(snapped(box.corner, scale_), snapped(box.end(), scale_), true);
}

void Canvas::end_clip() {
    list_->PopClipRect();
}

void Canvas::fill(const Box& box, Paint paint) {
    const ImVec2 white =
        exact(glm::vec2(GlyphAtlas::white_texel) + 0.5F, 1 / static_cast<float>(atlas_->side()));
    list_->AddImage(texture_id(*atlas_), snapped(box.corner, scale_), snapped(box.end(), scale_),
                    white, white, packed(paint));
}

void Canvas::shade(const Box& box, const std::array<Paint, 4>& corners) {
    list_->AddRectFilledMultiColor(snapped(box.corner, scale_), snapped(box.end(), scale_),
                                   packed(corners[0]), packed(corners[1]), packed(corners[2]),
                                   packed(corners[3]));
}

void Canvas::outline(const Box& box, Paint paint) {
    const float width = hairline(scale_) / scale_;
    const Box outer = box.grown(width);
    fill({outer.corner, {outer.size.x, width}}, paint);
    fill({{outer.corner.x, box.end().y}, {outer.size.x, width}}, paint);
    fill({{outer.corner.x, box.corner.y}, {width, box.size.y}}, paint);
    fill({{box.end().x, box.corner.y}, {width, box.size.y}}, paint);
}

void Canvas::line(glm::vec2 from, glm::vec2 to, float width, Paint paint) {
    list_->AddLine(exact(from, scale_), exact(to, scale_), packed(paint), width * scale_);
}

void Canvas::ring(glm::vec2 centre, float radius, float width, Paint paint) {
    constexpr int segments = 24;
    list_->AddCircle(exact(centre, scale_), radius * scale_, packed(paint), segments,
                     width * scale_);
}

void Canvas::triangle(glm::vec2 a, glm::vec2 b, glm::vec2 c, Paint paint) {
    // ImGui's anti-aliasing needs clockwise winding.
    if ((b.x - a.x) * (c.y - a.y) < (b.y - a.y) * (c.x - a.x)) {
        std::swap(b, c);
    }
    list_->AddTriangleFilled(exact(a, scale_), exact(b, scale_), exact(c, scale_), packed(paint));
}

void Canvas::image(const Picture& picture, const Box& part, const Box& box, Paint tint) {
    const glm::vec2 end = part.end();
    image(picture, {{part.corner, {end.x, part.corner.y}, end, {part.corner.x, end.y}}}, box, tint);
}

void Canvas::image(const Picture& picture, const std::array<glm::vec2, 4>& part, const Box& box,
                   Paint tint) {
    const ImVec2 low = snapped(box.corner, scale_);
    const ImVec2 high = snapped(box.end(), scale_);
    const auto uv = [&](std::size_t corner) { return exact(part[corner] / picture.size(), 1); };
    list_->AddImageQuad(texture_id(picture), low, {high.x, low.y}, high, {low.x, high.y}, uv(0),
                        uv(1), uv(2), uv(3), packed(tint));
}

void Canvas::icon(const Image& sheet, int index, glm::vec2 centre, float side, Paint paint) {
    const GlyphAtlas::Glyph glyph =
        atlas_->find_icon(sheet, index, static_cast<int>(std::lround(side * scale_)));
    add_glyph(*list_, *atlas_, glyph, glm::round(centre * scale_ - glm::vec2(glyph.size) / 2.0F),
              packed(paint));
}

glm::vec2 Canvas::write(glm::vec2 top, std::string_view text, const TextStyle& style) {
    const glm::vec2 natural = natural_size(text, style);
    const int width = glyph_width(natural.x, style);
    const glm::vec2 size = natural * glm::vec2(share_of_full(width), 1) / scale_;
    top.x -= size.x * static_cast<float>(style.align) / 2;
    const glm::vec2 corner = glm::round(top * scale_);
    stamp(corner + hairline(scale_ * height_of(style.font) / 20), text, style, width,
          faded(palette::black, 0.85F * style.paint.a));
    stamp(corner, text, style, width, style.paint);
    return size;
}

glm::vec2 Canvas::measure(std::string_view text, const TextStyle& style) const {
    const glm::vec2 natural = natural_size(text, style);
    return natural * glm::vec2(share_of_full(glyph_width(natural.x, style)), 1) / scale_;
}

Phrase Canvas::fitting(std::string_view text, Font font, float width) const {
    constexpr std::string_view ellipsis = "…";
    const int height = pixel_height(font);
    if (width_of(text, *typeface_, height) <= width * scale_) {
        return Phrase("{}", text);
    }
    const float room = width * scale_ - width_of(ellipsis, *typeface_, height);
    return Phrase("{}{}", start_within(text, room, *typeface_, height), ellipsis);
}

int Canvas::pixel_height(Font font) const {
    return static_cast<int>(std::lround(height_of(font) * scale_));
}

glm::vec2 Canvas::natural_size(std::string_view text, const TextStyle& style) const {
    const int height = pixel_height(style.font);
    glm::vec2 size{};
    while (!text.empty()) {
        const std::string_view line =
            take_line(text, style.wrap_width * scale_, *typeface_, height);
        size.x = std::max(size.x, width_of(line, *typeface_, height));
        size.y += static_cast<float>(height);
    }
    return size;
}

int Canvas::glyph_width(float natural_width, const TextStyle& style) const {
    const float room = style.max_width * scale_;
    return room == 0 || natural_width <= room
               ? GlyphAtlas::full_width
               : std::max(1, static_cast<int>(GlyphAtlas::full_width * room / natural_width));
}

void Canvas::stamp(glm::vec2 corner, std::string_view text, const TextStyle& style, int width,
                   Paint paint) {
    const int height = pixel_height(style.font);
    const ImU32 colour = packed(paint);
    for (; !text.empty(); corner.y += static_cast<float>(height)) {
        std::string_view line = take_line(text, style.wrap_width * scale_, *typeface_, height);
        for (float pen = 0; !line.empty();) {
            const char32_t character = take_character(line);
            add_glyph(*list_, *atlas_, atlas_->find({character, height, width}),
                      corner + glm::vec2(std::round(pen), 0), colour);
            pen += typeface_->advance(character, height) * share_of_full(width);
        }
    }
}

} // namespace raywire
