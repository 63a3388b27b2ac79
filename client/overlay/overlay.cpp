#include "client/overlay/overlay.hpp"

#include "client/gl/pass_timer.hpp"
#include "client/overlay/glyph_atlas.hpp"
#include "platform/folders.hpp"

#include <backends/imgui_impl_opengl3.h>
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

Overlay::Overlay() : typeface_(std::make_unique<Typeface>(data_folder() / "fonts")) {
    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.LogFilename = nullptr;
    ImGui_ImplOpenGL3_Init(GLAD_GL_VERSION_4_3 != 0 ? "#version 430 core" : "#version 130");
#if IMGUI_VERSION_NUM < 19200 // Later releases make their texture while they draw.
    // Gradients and triangles sample one white texel of ImGui's own texture, and need no filtering.
    io.Fonts->Flags = ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoBakedLines;
    ImGui_ImplOpenGL3_NewFrame(); // The first call makes the texture.
    glBindTexture(GL_TEXTURE_2D,
                  static_cast<GLuint>(std::bit_cast<std::uintptr_t>(io.Fonts->TexID)));
    apply_filter(Picture::Filter::nearest);
#endif
}

Overlay::~Overlay() {
    ImGui_ImplOpenGL3_Shutdown();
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
    ImGui_ImplOpenGL3_NewFrame();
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
        ImGui_ImplOpenGL3_RenderDrawData(data);
        gl::end_pass("overlay");
    }
}

} // namespace raywire
