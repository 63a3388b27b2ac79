#include "client/overlay/canvas.hpp"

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

} // namespace

void Canvas::begin_clip(const Box& box) {
    list_->PushClipRect(snapped(box.corner, scale_), snapped(box.end(), scale_), true);
}

void Canvas::end_clip() {
    list_->PopClipRect();
}

void Canvas::fill(const Box& box, Paint paint) {
    list_->AddRectFilled(snapped(box.corner, scale_), snapped(box.end(), scale_), packed(paint));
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
    // ImTextureID is a pointer in some releases and an integer in others.
    const auto id = std::bit_cast<ImTextureID>(std::uintptr_t{picture.texture_name()});
    list_->AddImageQuad(id, low, {high.x, low.y}, high, {low.x, high.y}, uv(0), uv(1), uv(2), uv(3),
                        packed(tint));
}

glm::vec2 Canvas::write(glm::vec2 top, std::string_view text, const TextStyle& style) {
    if (text.empty()) {
        return {};
    }
    const glm::vec2 size = measure(text, style);
    top.x -= size.x * static_cast<float>(style.align) / 2;
    ImFont* face = font(style.font);
    const ImVec2 at = snapped(top, scale_);
    const auto stamp = [&](float offset, Paint paint) {
        list_->AddText(face, pixel_height_of(style.font, scale_), {at.x + offset, at.y + offset},
                       packed(paint), text.data(), text.data() + text.size(),
                       style.wrap_width * scale_);
    };
    stamp(hairline(scale_ * height_of(style.font) / 20),
          faded(palette::black, 0.85F * style.paint.a));
    stamp(0, style.paint);
    return size;
}

glm::vec2 Canvas::measure(std::string_view text, const TextStyle& style) const {
    if (text.empty()) {
        return {};
    }
    ImFont* face = font(style.font);
    const ImVec2 size =
        face->CalcTextSizeA(pixel_height_of(style.font, scale_), FLT_MAX, style.wrap_width * scale_,
                            text.data(), text.data() + text.size());
    return glm::vec2(size.x, size.y) / scale_;
}

std::string_view Canvas::fitting(std::string_view text, Font font, float width) const {
    if (text.empty()) {
        return {};
    }
    ImFont* face = this->font(font);
    const char* rest = nullptr;
    face->CalcTextSizeA(pixel_height_of(font, scale_), width * scale_, 0, text.data(),
                        text.data() + text.size(), &rest);
    return {text.data(), rest};
}

} // namespace raywire
