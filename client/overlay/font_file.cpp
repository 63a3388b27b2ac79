#include "client/overlay/font_file.hpp"

#include "platform/files.hpp"

#include <fmt/core.h>

#include <memory_resource>
#include <stdexcept>

#define STB_TRUETYPE_IMPLEMENTATION
#define STBTT_STATIC
#define STBTT_malloc(size, arena) (static_cast<std::pmr::memory_resource*>(arena)->allocate(size))
#define STBTT_free(memory, arena) static_cast<void>(0)
#include <stb/stb_truetype.h>

namespace raywire {
namespace {

constexpr std::size_t max_font_bytes = 32 << 20;
constexpr std::size_t table_directory_bytes = 1024;
/// For the outline and the edges of one glyph.
constexpr std::size_t arena_bytes = 128 << 10;

} // namespace

struct FontFile::State {
    std::vector<std::uint8_t> bytes;
    stbtt_fontinfo info{};
    float ems_per_unit = 0;
    int ascent = 0;
    int descent = 0;
    std::vector<std::byte> arena = std::vector<std::byte>(arena_bytes);
};

FontFile::FontFile(const std::filesystem::path& path)
    : state_(std::make_unique<State>(State{read_file(path, max_font_bytes)})) {
    const std::uint8_t* bytes = state_->bytes.data();
    const int start =
        state_->bytes.size() < table_directory_bytes ? -1 : stbtt_GetFontOffsetForIndex(bytes, 0);
    if (start < 0 || stbtt_InitFont(&state_->info, bytes, start) == 0) {
        throw std::runtime_error(
            fmt::format("{}: this is no TrueType font; install the game again", path.string()));
    }
    state_->ems_per_unit = stbtt_ScaleForMappingEmToPixels(&state_->info, 1);
    stbtt_GetFontVMetrics(&state_->info, &state_->ascent, &state_->descent, nullptr);
}

FontFile::FontFile(FontFile&&) noexcept = default;
FontFile& FontFile::operator=(FontFile&&) noexcept = default;
FontFile::~FontFile() = default;

int FontFile::glyph_of(char32_t character) const {
    return stbtt_FindGlyphIndex(&state_->info, static_cast<int>(character));
}

bool FontFile::is_blank(int glyph) const {
    return stbtt_IsGlyphEmpty(&state_->info, glyph) != 0;
}

float FontFile::advance(int glyph) const {
    int units = 0;
    stbtt_GetGlyphHMetrics(&state_->info, glyph, &units, nullptr);
    return static_cast<float>(units) * state_->ems_per_unit;
}

float FontFile::ascent() const {
    return static_cast<float>(state_->ascent) * state_->ems_per_unit;
}

float FontFile::line_height() const {
    return static_cast<float>(state_->ascent - state_->descent) * state_->ems_per_unit;
}

void FontFile::rasterise(int glyph, glm::vec2 em, GlyphBitmap& bitmap) {
    const glm::vec2 scale = em * state_->ems_per_unit;
    glm::ivec2 end{};
    stbtt_GetGlyphBitmapBox(&state_->info, glyph, scale.x, scale.y, &bitmap.offset.x,
                            &bitmap.offset.y, &end.x, &end.y);
    bitmap.size = end - bitmap.offset;
    bitmap.coverage.assign(static_cast<std::size_t>(bitmap.size.x) * bitmap.size.y, 0);

    std::pmr::monotonic_buffer_resource arena(state_->arena.data(), state_->arena.size());
    stbtt_fontinfo info = state_->info;
    info.userdata = static_cast<std::pmr::memory_resource*>(&arena);
    stbtt_MakeGlyphBitmap(&info, bitmap.coverage.data(), bitmap.size.x, bitmap.size.y,
                          bitmap.size.x, scale.x, scale.y, glyph);
}

} // namespace raywire
