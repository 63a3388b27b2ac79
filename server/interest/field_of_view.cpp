#include "server/interest/field_of_view.hpp"

#include <algorithm>

namespace raywire {
namespace {

constexpr double epsilon = 1e-9;

int row_below(double y) {
    return static_cast<int>(std::floor(y + epsilon));
}

int row_above(double y) {
    return static_cast<int>(std::ceil(y - epsilon)) - 1;
}

/// Without a jamb on each side, a line can cross the cell and miss the panel.
bool is_sealed_by_door(const Terrain& terrain, Cell cell) {
    const auto has_jambs = [&](Cell side) {
        return terrain.wall_blocks(cell + side, Blocks::sight) &&
               terrain.wall_blocks(cell - side, Blocks::sight);
    };
    return terrain.door_blocks(cell, Blocks::sight) && (has_jambs({0, 1}) || has_jambs({1, 0}));
}

} // namespace

void FieldOfView::Beam::clip(int x, int limit, int side) {
    std::array<Line, 24> kept;
    int kept_count = 0;
    Line previous = corners[std::max(count, 1) - 1];
    double previous_height = side * (previous.at(x) - limit);
    for (int i = 0; i < count; ++i) {
        const Line current = corners[i];
        const double height = side * (current.at(x) - limit);
        if ((previous_height > epsilon && height < -epsilon) ||
            (previous_height < -epsilon && height > epsilon)) {
            const double share = previous_height / (previous_height - height);
            kept[kept_count++] = {previous.offset + share * (current.offset - previous.offset),
                                  previous.slope + share * (current.slope - previous.slope)};
        }
        if (height >= -epsilon) {
            kept[kept_count++] = current;
        }
        previous = current;
        previous_height = height;
    }
    // With too many corners the beam is left unclipped, which is conservative: it sees too much.
    if (kept_count <= std::ssize(corners)) {
        std::copy_n(kept.begin(), kept_count, corners.begin());
        count = kept_count;
    }
}

bool FieldOfView::Beam::is_empty() const {
    return count < 3;
}

double FieldOfView::Beam::lowest(int x) const {
    double y = corners[0].at(x);
    for (int i = 1; i < count; ++i) {
        y = std::min(y, corners[i].at(x));
    }
    return y;
}

double FieldOfView::Beam::highest(int x) const {
    double y = corners[0].at(x);
    for (int i = 1; i < count; ++i) {
        y = std::max(y, corners[i].at(x));
    }
    return y;
}

bool FieldOfView::Octant::blocks_sight(Cell cell) const {
    return terrain.wall_blocks(cell, Blocks::sight) ||
           (doors == DoorsAre::shut && is_sealed_by_door(terrain, cell));
}

FieldOfView::FieldOfView() {
    beams_.reserve(4 * range);
    visible_.reserve(5 * range * range);
}

const std::vector<Cell>& FieldOfView::from(const Terrain& terrain, Cell origin, DoorsAre doors,
                                           int most_cells) {
    visible_.assign(1, origin);
    for (const int along : {1, -1}) {
        for (const int across : {1, -1}) {
            sweep({terrain, doors, most_cells, origin, {along, 0}, {0, across}});
            sweep({terrain, doors, most_cells, origin, {0, along}, {across, 0}});
        }
    }
    return visible_;
}

void FieldOfView::sweep(const Octant& octant) {
    // Every line through the origin's square. Some leave it through the cell beside it.
    Beam first{.corners = {{{0, 0}, {1, 0}, {1, 1}, {-1, 1}}}, .count = 4, .column = 1};
    const Cell beside = octant.cell(0, 1);
    if (octant.blocks_sight(beside)) {
        first.clip(1, 1, -1);
    }
    if (!octant.blocks_sight(beside) || octant.terrain.is_door(beside)) {
        visible_.push_back(beside);
    }
    beams_.assign(1, first);
    while (!beams_.empty()) {
        const Beam beam = beams_.back();
        beams_.pop_back();
        advance(octant, beam);
    }
}

void FieldOfView::advance(const Octant& octant, const Beam& beam) {
    const int x = beam.column;
    const int first_row = row_below(beam.lowest(x));
    const int last_entry = row_above(beam.highest(x));
    const int last_row = row_above(beam.highest(x + 1));
    for (int row = first_row; row <= last_entry; ++row) {
        const int run_start = row;
        while (row <= last_row && !octant.blocks_sight(octant.cell(x, row))) {
            ++row;
        }
        const bool is_blocked = row <= last_row;
        if (is_blocked && octant.terrain.is_door(octant.cell(x, row))) {
            visible_.push_back(octant.cell(x, row));
        }
        if (row == run_start) {
            continue;
        }

        Beam part = beam;
        if (run_start > first_row) {
            part.clip(x, run_start, 1);
        }
        if (part.is_empty()) {
            continue;
        }
        for (int open = run_start; open < row; ++open) {
            visible_.push_back(octant.cell(x, open));
        }
        if (is_blocked) {
            part.clip(x + 1, row, -1);
        }
        if (!part.is_empty() && ++part.column <= octant.most_cells) {
            beams_.push_back(part);
        }
    }
}

} // namespace raywire
