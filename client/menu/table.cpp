#include "client/menu/table.hpp"

#include <algorithm>
#include <cmath>

namespace raywire {
namespace {

constexpr float bar_width = 14;
constexpr float cell_inset = 7;
constexpr float rows_per_notch = 3;

void write_cell(Canvas& canvas, const Box& box, Align align, std::string_view text, Paint paint) {
    const float x = align == Align::left    ? box.corner.x + cell_inset
                    : align == Align::right ? box.end().x - cell_inset
                                            : box.centre().x;
    const float room = box.size.x - (align == Align::centre ? 0 : 2 * cell_inset);
    canvas.write({x, box.centre().y - height_of(Font::small) / 2},
                 canvas.fitting(text, Font::small, room), {Font::small, paint, align});
}

} // namespace

TableEvents Table::draw(Form& form, const TableContents& contents, int rows_in_view) {
    TableEvents events{draw_headings(form, contents)};
    Canvas& canvas = form.canvas();
    const Devices& devices = form.input().devices();
    const Form::Item body =
        form.add_widget("table", form.next_row(row_height * static_cast<float>(rows_in_view)));
    canvas.fill(body.box, faded(palette::black, 0.45F));
    if (contents.rows == 0) {
        canvas.write(body.box.centre() - glm::vec2(0, height_of(Font::small)), contents.when_empty,
                     {Font::small, palette::quiet, Align::centre});
        return events;
    }

    if (body.focused && !body.pressed) {
        follow_keys(form, contents.rows, rows_in_view);
        events.opened = selected && form.confirms();
        events.marked = selected && form.input().step().x > 0;
    }
    const float hidden = static_cast<float>(contents.rows) - static_cast<float>(rows_in_view);
    first_row_ = hidden > 0 ? first_row_ - (body.hovered ? devices.wheel * rows_per_notch : 0) : 0;
    if (hidden > 0) {
        const Box track{{body.box.end().x - bar_width, body.box.corner.y},
                        {bar_width, body.box.size.y}};
        scroll_bar_.run(canvas, devices, track, static_cast<float>(rows_in_view), hidden,
                        first_row_);
    }

    const auto first = static_cast<std::size_t>(std::lround(first_row_));
    Box box{body.box.corner, {body.box.size.x - bar_width, row_height}};
    for (std::size_t row = first; row < std::min(first + rows_in_view, contents.rows); ++row) {
        if (body.pressed && box.contains(form.pointer())) {
            events.marked = cells_in(box, contents.columns).front().contains(form.pointer());
            events.opened = !events.marked && selected == row;
            selected = row;
        }
        draw_row(form, contents, row, box, body.focused);
        box.corner.y += row_height;
    }
    return events;
}

std::vector<Box> Table::cells_in(const Box& row, std::span<const TableColumn> columns) {
    float spare = row.size.x;
    for (const TableColumn& column : columns) {
        spare -= column.width;
    }
    std::vector<Box> cells;
    glm::vec2 corner = row.corner;
    for (const TableColumn& column : columns) {
        cells.push_back({corner, {column.width > 0 ? column.width : spare, row.size.y}});
        corner.x = cells.back().end().x;
    }
    return cells;
}

std::optional<std::size_t> Table::draw_headings(Form& form, const TableContents& contents) {
    Box row = form.next_row(row_height);
    row.size.x -= bar_width;
    const std::vector<Box> cells = cells_in(row, contents.columns);
    std::optional<std::size_t> pressed;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const TableColumn& column = contents.columns[i];
        const Form::Item heading =
            form.item(Phrase("heading {}", i), {cells[i].corner, cells[i].size - glm::vec2(2, 0)});
        const bool sorts = i == contents.sorted_by;
        write_cell(form.canvas(), heading.box, column.align, column.heading,
                   sorts || heading.focused ? palette::accent : palette::quiet);
        if (sorts) {
            const float y = contents.is_reversed ? heading.box.corner.y : heading.box.end().y - 2;
            form.canvas().fill({{heading.box.corner.x, y}, {heading.box.size.x, 2}},
                               palette::accent);
        }
        pressed = heading.pressed ? i : pressed;
    }
    return pressed;
}

void Table::follow_keys(Form& form, std::size_t rows, int rows_in_view) {
    const UiInput& input = form.input();
    const auto either = [&input](Button key, Button pad) {
        return input.pressed_or_repeated(key) || input.pressed_or_repeated(pad) ? 1 : 0;
    };
    const int last = static_cast<int>(rows) - 1;
    const int step = form.kept_step() +
                     rows_in_view * (either(Button::page_down, Button::pad_right_bumper) -
                                     either(Button::page_up, Button::pad_left_bumper)) +
                     last * (int{input.devices().pressed(Button::end)} -
                             int{input.devices().pressed(Button::home)});
    if (step != 0 || (!selected && input.step().y != 0)) {
        const int row = std::clamp(
            static_cast<int>(selected.value_or(std::lround(first_row_))) + step, 0, last);
        selected = row;
        first_row_ = std::clamp(first_row_, static_cast<float>(row - rows_in_view + 1),
                                static_cast<float>(row));
    }
    form.keep_steps({.up = selected > 0U, .down = selected < rows - 1});
}

void Table::draw_row(Form& form, const TableContents& contents, std::size_t row, const Box& box,
                     bool has_focus) const {
    Canvas& canvas = form.canvas();
    if (selected == row) {
        canvas.fill(box, faded(palette::accent, has_focus ? 0.25F : 0.12F));
    } else if (box.contains(form.pointer()) || row % 2 == 1) {
        canvas.fill(box, faded(palette::slate, box.contains(form.pointer()) ? 0.8F : 0.3F));
    }
    const std::vector<Box> cells = cells_in(box, contents.columns);
    for (std::size_t column = 0; column < cells.size(); ++column) {
        const TableCell cell = contents.cell(row, column);
        write_cell(canvas, cells[column], contents.columns[column].align, cell.text, cell.paint);
    }
}

} // namespace raywire
