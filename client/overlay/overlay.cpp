#include "client/overlay/overlay.hpp"

#include "client/gl/pass_timer.hpp"
#include "client/overlay/glyph_atlas.hpp"
#include "client/overlay/painter.hpp"
#include "platform/folders.hpp"

#include <imgui.h>

#include <algorithm>
#include <bit>
#include <cmath>

namespace raywire {
namespace {

/// Beyond an 8K screen's scale, the glyph atlas would no longer fit in one texture.
constexpr float largest_scale = 5;

/// Room for a busy HUD, so that a frag or a line of chat allocates nothing.
constexpr int usual_most_quads = 8192;
constexpr int usual_most_batches = 256;

} // namespace

float overlay_scale(glm::ivec2 pixels) {
    // A small window fits just `least_size`, to keep text legible; a larger one fits a little more.
    const glm::vec2 room = glm::vec2(pixels) / Canvas::least_size;
    const float tight = std::min(room.x, room.y);
    const float scale = tight <= 1 ? tight : std::max(1.0F, tight * 0.8F);
    return std::clamp(std::floor(scale * 8) / 8, 0.375F, largest_scale);
}

Overlay::Overlay()
    : painter_(std::make_unique<Painter>()),
      typeface_(std::make_unique<Typeface>(data_folder() / "fonts")) {
    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.LogFilename = nullptr;
    io.BackendFlags |= ImGuiBackendFlags_RendererHasVtxOffset;
    // ImGui insists on a font of its own, and names its texture for plain triangles.
    io.Fonts->Flags = ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoBakedLines;
    io.Fonts->Build();
    io.Fonts->SetTexID(std::bit_cast<ImTextureID>(no_texture));
}

Overlay::~Overlay() {
    ImGui::DestroyContext();
}

Canvas Overlay::begin(glm::ivec2 pixels) {
    if (const float scale = overlay_scale(pixels); scale != scale_) {
        scale_ = scale;
        atlas_ = std::make_unique<GlyphAtlas>(*typeface_, scale);
    }
    typeface_->update();
    atlas_->begin_frame();
    ImGuiIO& io = ImGui::GetIO();
    io.DisplaySize = {static_cast<float>(pixels.x), static_cast<float>(pixels.y)};
    ImGui::NewFrame();
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    list.VtxBuffer.reserve(4 * usual_most_quads);
    list.IdxBuffer.reserve(6 * usual_most_quads);
    list.CmdBuffer.reserve(usual_most_batches);
    return {list, *typeface_, *atlas_, pixels, scale_};
}

void Overlay::finish() {
    ImGui::Render();
    if (ImDrawData* data = ImGui::GetDrawData(); data->TotalVtxCount > 0) {
        painter_->draw(*data->CmdLists[0], {data->DisplaySize.x, data->DisplaySize.y});
        gl::end_pass("overlay");
    }
}

} // namespace raywire
