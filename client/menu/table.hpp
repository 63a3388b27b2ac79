// A table for a menu page. It draws only the rows in view, so its length costs nothing.
#pragma once

#include "client/menu/form.hpp"
#include "client/menu/scroll_bar.hpp"

#include <functional>

namespace raywire {

struct TableColumn {
    const char* heading;
    float width; ///< 0: what the others leave.
    Align align = Align::left;
};

struct TableCell {
    Phrase text;
    Paint paint = palette::text;
};

struct TableContents {
    std::span<const TableColumn> columns;
    std::size_t rows = 0;
    std::function<TableCell(std::size_t row, std::size_t column)> cell;
    std::size_t sorted_by = 0;
    bool is_reversed = false;
    std::string_view when_empty;
};

/// What the player did in this frame.
struct TableEvents {
    std::optional<std::size_t> heading; ///< This column's was pressed.
    bool opened =
        false; ///< The selected row: by Enter, or by a click when it was selected already.
    bool marked = false; ///< The selected row: by a click on its first cell, or by Right.
};

class Table {
public:
    static constexpr float row_height = 26;

    /// To the arrow keys the headings are a row of buttons, and the body is one widget below them.
    TableEvents draw(Form& form, const TableContents& contents, int rows_in_view);
    void scroll_to_top() { first_row_ = 0; }

    std::optional<std::size_t> selected;

private:
    static std::vector<Box> cells_in(const Box& row, std::span<const TableColumn> columns);
    static std::optional<std::size_t> draw_headings(Form& form, const TableContents& contents);
    void follow_keys(Form& form, std::size_t rows, int rows_in_view);
    void draw_row(Form& form, const TableContents& contents, std::size_t row, const Box& box,
                  bool has_focus) const;

    ScrollBar scroll_bar_;
    float first_row_ = 0;
};

} // namespace raywire
