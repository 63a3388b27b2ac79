#include "client/menu/form.hpp"

#include "common/text/printable.hpp"

#include <imgui.h>
#include <imgui_internal.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <cctype>

namespace raywire {
namespace {

constexpr float row_height = 38;
constexpr float padding = 22;
constexpr float text_inset = 14;
/// The share of a row that its caption takes.
constexpr float caption_share = 0.42F;

ImVec4 colour_of(Paint paint) {
    return {paint.r, paint.g, paint.b, paint.a};
}

ImVec2 in_pixels(const Canvas& canvas, glm::vec2 units) {
    return {std::round(units.x * canvas.scale()), std::round(units.y * canvas.scale())};
}

Box value_part(const Box& row) {
    const float left = row.size.x * caption_share;
    return {row.corner + glm::vec2(left, 0), row.size - glm::vec2(left + text_inset, 0)};
}

/// -1, 0 or 1, from the arrow keys or the gamepad, which then do not move the focus.
int sideways_step() {
    const auto pressed = [](ImGuiNavInput key, ImGuiNavInput pad) {
        return ImGui::IsNavInputTest(key, ImGuiInputReadMode_Repeat) ||
               ImGui::IsNavInputTest(pad, ImGuiInputReadMode_Repeat);
    };
    const int step = int{pressed(ImGuiNavInput_KeyRight_, ImGuiNavInput_DpadRight)} -
                     int{pressed(ImGuiNavInput_KeyLeft_, ImGuiNavInput_DpadLeft)};
    if (step != 0) {
        ImGui::NavMoveRequestCancel();
    }
    return step;
}

bool by_mouse() {
    return ImGui::IsMouseDown(ImGuiMouseButton_Left) ||
           ImGui::IsMouseReleased(ImGuiMouseButton_Left);
}

Canvas begin_panel(const Canvas& screen, const char* id, const FormStyle& style) {
    style_widgets(screen);
    const glm::vec2 anchor{style.aside ? padding : screen.size().x / 2, screen.size().y / 2};
    ImGui::SetNextWindowPos(in_pixels(screen, anchor), ImGuiCond_Always,
                            {style.aside ? 0 : 0.5F, 0.5F});
    ImGui::SetNextWindowSizeConstraints(
        in_pixels(screen, {style.width, 0}),
        in_pixels(screen, {style.width, screen.size().y - padding}));
    ImGui::Begin(id, nullptr,
                 ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_AlwaysAutoResize);
    // One row is always lit, as in any game, and a click beside the panel does not change that.
    ImGuiContext& context = *ImGui::GetCurrentContext();
    if (context.NavWindow != context.CurrentWindow) {
        ImGui::SetWindowFocus();
    }
    ImGuiStorage& memory = *ImGui::GetStateStorage();
    const auto left_on = static_cast<ImGuiID>(memory.GetInt(0));
    if (ImGui::IsWindowAppearing() && style.returning && left_on != 0) {
        ImGui::SetNavID(left_on, ImGuiNavLayer_Main, 0, {});
        context.NavInitRequest = false;
    } else if (context.NavId != 0) {
        memory.SetInt(0, static_cast<int>(context.NavId));
    }
    context.NavDisableHighlight = false;
    ImGui::NavMoveRequestTryWrapping(context.CurrentWindow, ImGuiNavMoveFlags_LoopY);
    return screen.on(*ImGui::GetWindowDrawList());
}

} // namespace

void style_widgets(const Canvas& canvas) {
    ImGuiStyle& style = ImGui::GetStyle();
    style.WindowPadding = in_pixels(canvas, glm::vec2(padding));
    style.FramePadding = in_pixels(canvas, {10, (row_height - height_of(Font::body)) / 2});
    style.ItemSpacing = in_pixels(canvas, {4, 4});
    style.ScrollbarSize = 12 * canvas.scale();
    style.WindowBorderSize = 0;
    style.ScrollbarRounding = 0;
    style.Colors[ImGuiCol_WindowBg] = colour_of(faded(palette::night, 0.93F));
    style.Colors[ImGuiCol_Text] = colour_of(palette::text);
    style.Colors[ImGuiCol_TextDisabled] = colour_of(faded(palette::quiet, 0.55F));
    style.Colors[ImGuiCol_TextSelectedBg] = colour_of(faded(palette::accent, 0.4F));
    style.Colors[ImGuiCol_FrameBg] = colour_of(faded(palette::black, 0.75F));
    style.Colors[ImGuiCol_NavHighlight] = {};
    style.Colors[ImGuiCol_ScrollbarBg] = {};
    style.Colors[ImGuiCol_ScrollbarGrab] = colour_of(faded(palette::accent, 0.6F));
}

void start_typing_in(const char* label) {
    ImGui::GetCurrentContext()->NavActivateInputId = ImGui::GetID(label);
}

Form::Form(const Canvas& screen, const char* id, bool& clicked, const FormStyle& style)
    : canvas_(begin_panel(screen, id, style)),
      width_(ImGui::GetContentRegionAvail().x / screen.scale()), clicked_(clicked) {}

Form::~Form() {
    ImGui::End();
}

Box Form::next_box(glm::vec2 size) const {
    const ImVec2 cursor = ImGui::GetCursorScreenPos();
    return {glm::vec2(cursor.x, cursor.y) / canvas_.scale(), size};
}

float Form::pointer_x() const {
    return ImGui::GetMousePos().x / canvas_.scale();
}

Form::Item Form::item(const char* id, glm::vec2 size) {
    Item result{next_box(size)};
    result.pressed = ImGui::InvisibleButton(id, in_pixels(canvas_, size));
    const ImVec2 motion = ImGui::GetIO().MouseDelta;
    if ((motion.x != 0 || motion.y != 0) && ImGui::IsItemHovered() && !ImGui::IsAnyItemActive()) {
        ImGui::SetFocusID(ImGui::GetItemID(), ImGui::GetCurrentWindow());
    }
    // A nudge of the mouse must not end typing, so then it only lights what is under it.
    result.focused = ImGui::GetFocusID() == ImGui::GetItemID();
    const bool lit = result.focused || (ImGui::GetIO().WantTextInput && ImGui::IsItemHovered());
    canvas_.fill(result.box, lit ? faded(palette::accent, 0.2F) : faded(palette::slate, 0.5F));
    if (result.focused) {
        canvas_.fill({result.box.corner, {4, size.y}}, palette::accent);
    }
    clicked_ |= result.pressed;
    return result;
}

void Form::write_caption(const Box& row, std::string_view text, bool focused) {
    canvas_.write(row.corner + glm::vec2(text_inset, (row.size.y - height_of(Font::body)) / 2),
                  text, {Font::body, focused ? palette::accent : palette::text});
}

void Form::write_centred(const Box& box, std::string_view text, const TextStyle& style) {
    canvas_.write(box.centre() - glm::vec2(0, height_of(style.font) / 2),
                  canvas_.fitting(text, style.font, box.size.x),
                  {style.font, style.paint, Align::centre});
}

Form::Item Form::labelled_row(const char* label) {
    const Item row = item(label, {width_, row_height});
    write_caption(row.box, label, row.focused);
    return row;
}

void Form::title(std::string_view text) {
    const Box box = next_box({width_, 58});
    canvas_.write(box.corner - glm::vec2(0, 4), text, {Font::large, palette::accent});
    canvas_.fill({box.corner + glm::vec2(0, 46), {width_, 2}}, faded(palette::accent, 0.5F));
    ImGui::Dummy(in_pixels(canvas_, box.size));
}

void Form::picture(const Picture& picture) {
    const Box box = next_box(picture.size() * width_ / picture.size().x);
    canvas_.image(picture, Box{{0, 0}, picture.size()}, box);
    ImGui::Dummy(in_pixels(canvas_, box.size + glm::vec2(0, 8)));
}

void Form::note(std::string_view text, Paint paint) {
    const TextStyle style{Font::small, paint, Align::left, width_};
    const glm::vec2 size = canvas_.write(next_box({}).corner + glm::vec2(0, 4), text, style);
    ImGui::Dummy(in_pixels(canvas_, size + glm::vec2(0, 10)));
}

void Form::gap() {
    ImGui::Dummy(in_pixels(canvas_, {1, 8}));
}

bool Form::button(const char* label) {
    const Item row = item(label, {width_, row_height});
    write_centred(row.box, label, {Font::body, row.focused ? palette::accent : palette::text});
    return row.pressed;
}

bool Form::entry(const char* id, std::string_view heading, std::string_view detail,
                 std::string_view remark) {
    const Item row = item(id, {width_, 54});
    const float room = width_ - 2 * text_inset;
    const float remark_width = canvas_
                                   .write({row.box.end().x - text_inset, row.box.corner.y + 9},
                                          remark, {Font::small, palette::cool, Align::right})
                                   .x;
    write_caption({row.box.corner, {width_, 33}},
                  canvas_.fitting(heading, Font::body, room - remark_width - text_inset),
                  row.focused);
    canvas_.write(row.box.corner + glm::vec2(text_inset, 31),
                  canvas_.fitting(detail, Font::small, room), {Font::small, palette::quiet});
    return row.pressed;
}

std::optional<std::size_t> Form::cells(const char* label, std::span<const std::string> texts) {
    constexpr float height = 28;
    const float left = ImGui::GetCursorPosX();
    const Box row = next_box({width_, height});
    const float caption_width = width_ / 3;
    const float pitch = (width_ - caption_width) / static_cast<float>(texts.size());
    std::optional<std::size_t> pressed;
    bool focused = false;
    for (std::size_t i = 0; i < texts.size(); ++i) {
        if (i > 0) {
            ImGui::SameLine();
        }
        ImGui::SetCursorPosX(left +
                             (caption_width + static_cast<float>(i) * pitch + 4) * canvas_.scale());
        const Item cell = item((label + std::to_string(i)).c_str(), {pitch - 4, height});
        write_centred(cell.box, texts[i],
                      {Font::small, cell.focused ? palette::accent : palette::text});
        focused |= cell.focused;
        pressed = cell.pressed ? i : pressed;
    }
    canvas_.write(row.corner + glm::vec2(0, 5), label,
                  {Font::small, focused ? palette::accent : palette::text});
    return pressed;
}

int Form::stepper(const char* label, std::string_view value) {
    const Item row = labelled_row(label);
    const Box part = value_part(row.box);
    const glm::vec2 arrow{28, row_height};
    const TextStyle arrows{Font::small, row.focused ? palette::accent : palette::quiet};
    write_centred({part.corner, arrow}, "◀", arrows);
    write_centred({part.end() - arrow, arrow}, "▶", arrows);
    write_centred(Box::around(part.centre(), part.size - glm::vec2(2 * arrow.x, 0)), value, {});

    if (row.pressed) {
        return by_mouse() && std::abs(pointer_x() - part.corner.x) < part.size.x / 3 ? -1 : 1;
    }
    const int step = row.focused ? sideways_step() : 0;
    clicked_ |= step != 0;
    return step;
}

std::size_t Form::choose(const char* label, std::size_t index,
                         std::span<const std::string_view> names) {
    std::string shown(names[index]);
    shown[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(shown[0])));
    return (index + names.size() + stepper(label, shown)) % names.size();
}

bool Form::toggle(const char* label, bool& value) {
    const bool changed = stepper(label, value ? "On" : "Off") != 0;
    value ^= changed;
    return changed;
}

bool Form::slider(const char* label, float& value, Range range, float step,
                  std::string_view shown) {
    const Item row = labelled_row(label);
    const Box part = value_part(row.box);
    const Box track{{part.corner.x + 8, part.centre().y - 3}, {part.size.x - 96, 6}};
    const float span = range.max - range.min;

    float wanted = value;
    if (ImGui::IsItemActive() && by_mouse()) {
        if (ImGui::GetIO().MouseClickedPos[0].x >= (part.corner.x - 8) * canvas_.scale()) {
            wanted = range.min + span * (pointer_x() - track.corner.x) / track.size.x;
        }
    } else if (row.focused) {
        wanted += step * static_cast<float>(sideways_step());
    }
    const float before = value;
    if (wanted != value) {
        value = std::clamp(std::round(wanted / step) / std::round(1000 / step) * 1000, range.min,
                           range.max);
    }

    const float filled = track.size.x * std::clamp((value - range.min) / span, 0.0F, 1.0F);
    canvas_.fill(track, palette::black);
    canvas_.fill({track.corner, {filled, track.size.y}}, palette::accent);
    canvas_.fill(Box::around({track.corner.x + filled, track.centre().y}, {8, 20}), palette::text);
    canvas_.write({part.end().x, part.centre().y - height_of(Font::body) / 2}, shown,
                  {.align = Align::right});
    return value != before;
}

bool Form::field(const char* label, std::string& text, const FieldStyle& style) {
    const Box row = next_box({width_, row_height});
    const float caption_width = width_ * caption_share;
    canvas_.fill({row.corner, {caption_width, row_height}}, faded(palette::slate, 0.5F));
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::round(caption_width * canvas_.scale()));
    ImGui::SetNextItemWidth(-FLT_MIN);
    const std::string id = std::string("##") + label;
    if (ImGui::GetFocusID() == ImGui::GetID(id.c_str()) && !ImGui::IsAnyItemActive() &&
        !by_mouse()) {
        start_typing_in(id.c_str());
    }
    const bool entered = ImGui::InputTextWithHint(
        id.c_str(), style.hint, &text,
        ImGuiInputTextFlags_EnterReturnsTrue | (style.secret ? ImGuiInputTextFlags_Password : 0));
    text.resize(shorten(text, style.max_bytes).size());

    const bool focused = ImGui::GetFocusID() == ImGui::GetItemID();
    if (focused) {
        canvas_.fill({row.corner, {caption_width, row_height}}, faded(palette::accent, 0.15F));
        canvas_.fill({row.corner, {4, row_height}}, palette::accent);
    }
    write_caption(row, label, focused);
    return entered;
}

} // namespace raywire
