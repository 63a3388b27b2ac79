#include "common/generate/dungeon_layout.hpp"

#include <algorithm>

namespace raywire::dungeon {
namespace {

/// Uneven rows and columns of squares. A site takes one square or a few, and its floor covers the
/// middle of each, so a straight corridor can join any two that are side by side.
class Lattice {
public:
    Lattice(Random& random, int size)
        : side_(size < 15 ? 2 : std::max(3, (size + 5) / 10)), owners_(side_ * side_, vacant) {
        const int jitter = std::max(0, size / side_ - 5) / 3;
        for (std::vector<int>& lines : lines_) {
            lines.push_back(0);
            for (int line = 1; line < side_; ++line) {
                lines.push_back(line * size / side_ + random.from_to(-jitter, jitter));
            }
            lines.push_back(size);
        }
    }

    int side() const { return side_; }
    Area squares() const { return {Cell(0), Cell(side_)}; }
    Area cells_of(Area part) const { return {corner(part.low), corner(part.high)}; }
    int owner(Cell square) const { return owners_[square.x * side_ + square.y]; }

    /// Fails if any of `part` is taken or outside.
    bool claim(Area part, int site) {
        bool is_free = true;
        part.for_each([&](Cell square) {
            is_free = is_free && squares().contains(square) && owner(square) == vacant;
        });
        if (is_free) {
            part.for_each([&](Cell square) { owners_[square.x * side_ + square.y] = site; });
        }
        return is_free;
    }

private:
    static constexpr int vacant = -1;

    Cell corner(Cell square) const { return {lines_[0][square.x], lines_[1][square.y]}; }

    int side_;
    std::array<std::vector<int>, 2> lines_;
    std::vector<int> owners_;
};

Area choose_floor(Random& random, const Lattice& lattice, Area part, bool is_closet) {
    const Area first = lattice.cells_of({part.low, part.low + 1});
    if (is_closet) {
        return {first.middle() - 1, first.middle() + 2};
    }
    const Area last = lattice.cells_of({part.high - 1, part.high});
    const auto margin = [&random](int side) {
        return random.chance(0.5F) ? 0 : random.from_to(0, std::clamp((side - 6) / 2, 0, 2));
    };
    Area floor = lattice.cells_of(part).inset(1);
    for (const int axis : {0, 1}) {
        floor.low[axis] += margin(first.size()[axis]);
        floor.high[axis] -= margin(last.size()[axis]);
        // An odd side has a middle row, about which the furniture is mirrored.
        if (const int side = floor.size()[axis]; side >= 6 && side % 2 == 0) {
            --floor.high[axis];
        }
    }
    return floor;
}

/// From `from` along +`axis` to `to`, within `lane`.
Corridor choose_corridor(Random& random, Area from, Area to, Area lane, int axis) {
    const int across = 1 - axis;
    const int low = std::max({from.low[across], to.low[across], lane.low[across]});
    const int high = std::min({from.high[across], to.high[across], lane.high[across]}) - 1;
    const int off_corners = high - low >= 2 ? 1 : 0;
    const Area centred = random.chance(0.5F) ? from : to;
    Corridor corridor{.step = steps.at(axis), .length = to.low[axis] - from.high[axis]};
    corridor.first[axis] = from.high[axis];
    corridor.first[across] =
        std::clamp(centred.middle()[across], low + off_corners, high - off_corners);
    return corridor;
}

void find_neighbours(Random& random, const Lattice& lattice, std::vector<Site>& sites) {
    lattice.squares().for_each([&](Cell square) {
        for (const int axis : {0, 1}) {
            const Cell next = square + steps.at(axis);
            const int from = lattice.owner(square);
            const int to = lattice.squares().contains(next) ? lattice.owner(next) : from;
            if (to == from ||
                std::ranges::count(sites[from].neighbours, to, &Site::Neighbour::site) > 0) {
                continue;
            }
            const Area lane = lattice.cells_of({square, square + 1}).inset(1);
            const Corridor corridor =
                choose_corridor(random, sites[from].floor, sites[to].floor, lane, axis);
            sites[from].neighbours.push_back({to, corridor});
            sites[to].neighbours.push_back({from, corridor.reversed()});
        }
    });
}

} // namespace

std::vector<Site> lay_out_sites(Random& random, int size) {
    Lattice lattice(random, size);
    std::vector<Site> sites;
    const auto add_site = [&](Cell square, Cell shape, bool is_closet) {
        const Area part{square, square + shape};
        const bool fits = lattice.claim(part, static_cast<int>(sites.size()));
        if (fits) {
            sites.push_back({lattice.cells_of(part), choose_floor(random, lattice, part, is_closet),
                             is_closet});
        }
        return fits;
    };

    std::vector<Cell> squares;
    lattice.squares().for_each([&squares](Cell square) { squares.push_back(square); });
    shuffle_list(random, squares);
    const Area inland = lattice.squares().inset(1);
    add_site(*std::ranges::find_if(squares, [&](Cell square) { return !inland.contains(square); }),
             Cell(1), false);

    // Closets keep to even rows and columns, so the odd ones connect everything else.
    const int count = lattice.side() * lattice.side();
    int closets = lattice.side() < 3 ? 0 : std::max(2, count / 8);
    for (const Cell square : squares) {
        if (closets > 0 && square % 2 == Cell(0) && add_site(square, Cell(1), true)) {
            --closets;
        }
    }

    // Large rooms take only so many squares, to leave enough rooms for three zones.
    constexpr std::array<Cell, 4> shapes{{{2, 2}, {2, 2}, {2, 1}, {1, 2}}};
    int spare = lattice.side() < 4 ? 0 : count / 4;
    for (const Cell square : squares) {
        const Cell shape = one_of(random, shapes);
        if (const int extra = shape.x * shape.y - 1;
            extra <= spare && add_site(square, shape, false)) {
            spare -= extra;
        }
    }
    for (const Cell square : squares) {
        add_site(square, Cell(1), false);
    }
    find_neighbours(random, lattice, sites);
    return sites;
}

} // namespace raywire::dungeon
