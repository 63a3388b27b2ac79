#include "client/overlay/overlay.hpp"

#include "platform/files.hpp"
#include "platform/folders.hpp"

#include <backends/imgui_impl_opengl3.h>
#include <imgui.h>

#include <algorithm>
#include <bit>
#include <cmath>

namespace raywire {
namespace {

constexpr std::size_t max_font_bytes = 8 << 20;
/// Beyond an 8K screen's scale, the font atlas would no longer fit in one texture.
constexpr float largest_scale = 5;

/// Room for a busy HUD, so that a frag or a line of chat allocates nothing.
constexpr int usual_most_quads = 8192;
constexpr int usual_most_batches = 64;

constexpr std::array<ImWchar, 3> ascii = {0x20, 0x7E, 0};
constexpr std::array<ImWchar, 17> alphabets = {0x0020, 0x024F, // Latin, with accents
                                               0x0370, 0x03FF, // Greek
                                               0x0400, 0x04FF, // Cyrillic
                                               0x1E9E, 0x1EFF, // Vietnamese
                                               0x2010, 0x2027, // dashes, quotes and dots
                                               0x20AC, 0x20AC, // euro
                                               0x25B2, 0x25C0, // arrowheads
                                               0xFFFD, 0xFFFD, // the replacement character
                                               0};

} // namespace

float overlay_scale(glm::ivec2 pixels) {
    // A small window fits just `least_size`, to keep text legible; a larger one fits a little more.
    const glm::vec2 room = glm::vec2(pixels) / Canvas::least_size;
    const float tight = std::min(room.x, room.y);
    const float scale = tight <= 1 ? tight : std::max(1.0F, tight * 0.8F);
    return std::clamp(std::floor(scale * 8) / 8, 0.375F, largest_scale);
}

Overlay::Overlay()
    : font_file_(read_file(data_folder() / "fonts" / "DejaVuSans-Bold.ttf", max_font_bytes)) {
    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.LogFilename = nullptr;
    ImGui_ImplOpenGL3_Init(GLAD_GL_VERSION_4_3 != 0 ? "#version 430 core" : "#version 130");
}

Overlay::~Overlay() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui::DestroyContext();
}

void Overlay::build_fonts() {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    atlas.Clear();
    atlas.Flags = ImFontAtlasFlags_NoPowerOfTwoHeight | ImFontAtlasFlags_NoMouseCursors |
                  ImFontAtlasFlags_NoBakedLines;
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.OversampleH = 1;
    config.PixelSnapH = true;
    for (std::size_t i = 0; i < fonts_.size(); ++i) {
        const bool large = static_cast<Font>(i) == Font::large;
        fonts_[i] =
            atlas.AddFontFromMemoryTTF(font_file_.data(), static_cast<int>(font_file_.size()),
                                       pixel_height_of(static_cast<Font>(i), scale_), &config,
                                       large ? ascii.data() : alphabets.data());
    }
#if IMGUI_VERSION_NUM < 19200     // Later releases update the font atlas themselves.
    ImGui_ImplOpenGL3_NewFrame(); // The first call makes the back end's shaders and buffers.
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
    atlas.ClearTexData();
    // Glyphs lie on whole pixels, and every plain box samples the atlas too: filtering it would
    // change nothing but the cost.
    glBindTexture(GL_TEXTURE_2D, static_cast<GLuint>(std::bit_cast<std::uintptr_t>(atlas.TexID)));
    apply_filter(Picture::Filter::nearest);
#endif
}

Canvas Overlay::begin(glm::ivec2 pixels) {
    if (const float scale = overlay_scale(pixels); scale != scale_) {
        scale_ = scale;
        build_fonts();
    }
    ImGuiIO& io = ImGui::GetIO();
    io.DisplaySize = {static_cast<float>(pixels.x), static_cast<float>(pixels.y)};
    ImGui_ImplOpenGL3_NewFrame();
    ImGui::NewFrame();
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    list.VtxBuffer.reserve(4 * usual_most_quads);
    list.IdxBuffer.reserve(6 * usual_most_quads);
    list.CmdBuffer.reserve(usual_most_batches);
    return {list, fonts_, pixels, scale_};
}

void Overlay::finish() {
    ImGui::Render();
    if (ImDrawData* data = ImGui::GetDrawData(); data->TotalVtxCount > 0) {
        ImGui_ImplOpenGL3_RenderDrawData(data);
    }
}

} // namespace raywire
