#include "common/endless/buildings.hpp"

#include "common/generate/city_parts.hpp"

namespace raywire::city {
namespace {

/// A cell in a corner lines two walls, so it stays plain.
void line_walls(Quarter& quarter, const Plot& room, const Decor& decor) {
    quarter.fill(room.area, decor.floor);
    quarter.fill(room.part(1, 0, room.width() - 2, 1), decor.by_window);
    quarter.fill(room.part(1, room.depth() - 1, room.width() - 2, 1), decor.by_feature);
    for (int v = 1; v < room.depth() - 1; v += 2) {
        quarter.set(room.at(0, v), decor.by_feature);
        quarter.set(room.at(room.width() - 1, v), decor.by_feature);
    }
}

/// Things stand on a lattice, so they never close a way.
void furnish(Quarter& quarter, const Plot& room, const Decor& decor) {
    const auto put_furniture = [&](int u, int v, Cell facing) {
        if (quarter.random.chance(0.8F)) {
            quarter.set(room.at(u, v), decor.under_furniture);
            quarter.put(decor.furniture, centre(room.at(u, v)), facing);
        }
    };
    const int last = room.width() - 1;
    for (int v = 2; v < room.depth() - 1; v += 3) {
        put_furniture(0, v, room.along());
        put_furniture(last, v, -room.along());
        for (int u = 2; u <= last - 2 && v < room.depth() - 2; u += 2) {
            if (quarter.random.chance(0.25F)) {
                quarter.put(decor.ornament, centre(room.at(u, v)));
            } else {
                put_furniture(u, v, room.outward);
            }
        }
    }
    for (const int u : {0, last}) {
        if (quarter.random.chance(0.6F)) {
            quarter.put(decor.ornament, centre(room.at(u, room.depth() - 1)));
        }
    }
    quarter.put(decor.lamp, middle_of(room.area));
    quarter.put(room.width() * room.depth() > 40 ? decor.hall_light : decor.light,
                middle_of(room.area));
    if (quarter.random.chance(0.25F)) {
        quarter.put_pickup(room.at(room.width() / 2, room.depth() - 1));
    }
}

void add_roof(Quarter& quarter, Area lot, int storeys) {
    const Cell size = lot.size();
    const int axis = size.x >= size.y ? 0 : 1;
    quarter.put(kit().roof(size[axis], size[1 - axis]), middle_of(lot), steps[axis],
                static_cast<float>(storeys));
}

} // namespace

void build(Quarter& quarter, const Plot& lot, const Design& design) {
    const Facade& facade = kit().facade(design.style, design.storeys);
    quarter.fill(lot.area, facade.side);
    quarter.fill(lot.row(0), facade.front);
    const Plot room{lot.area.inset(1), lot.outward};
    line_walls(quarter, room, kit().decor(design.room));
    furnish(quarter, room, kit().decor(design.room));

    // Never beside a corner of the room, where an ornament may stand.
    const auto add_door = [&](int v) {
        const Cell cell = lot.at(quarter.random.from_to(2, lot.width() - 3), v);
        quarter.set(cell, facade.door);
        return cell;
    };
    const Cell entrance = add_door(0);
    if (design.room == RoomKind::shop || design.room == RoomKind::cafe) {
        quarter.put(kit().awning, centre(entrance) + 0.5F * glm::vec2(lot.outward), lot.outward);
    }
    if (design.has_back_door) {
        add_door(lot.depth() - 1);
    }
    if (design.has_roof) {
        add_roof(quarter, lot.area, facade.storeys);
    }
}

Design Character::design(Random& random) const {
    return {one_of(random, styles), random.from_to(lowest, highest), one_of(random, rooms),
            has_roofs};
}

void build_terrace(Quarter& quarter, const Plot& strip, const Character& character,
                   bool is_free_behind) {
    const int count = std::max(strip.width() / character.usual_width, 1);
    int u = 0;
    for (const int width : random_parts(quarter.random, strip.width(), count, narrowest_building)) {
        Design design = character.design(quarter.random);
        design.has_back_door = is_free_behind && quarter.random.chance(0.6F);
        build(quarter, {strip.part(u, 0, width, strip.depth()), strip.outward}, design);
        u += width;
    }
}

void build_terraces(Quarter& quarter, Area block, const Character& character) {
    constexpr int deepest = 9;
    const Plot front{block, steps[block.size().x < block.size().y ? 0 : 1]};
    if (front.depth() < 2 * narrowest_building) {
        build_terrace(quarter, front, character, true);
        return;
    }
    const bool has_mews = front.depth() >= 2 * deepest;
    const int depth = has_mews ? std::min(deepest, front.depth() / 2 - 1) : front.depth() / 2;
    if (has_mews) {
        quarter.fill(block, kit().cobbles.open);
        quarter.put_lamp(middle_of(block));
    }
    const int other_depth = has_mews ? depth : front.depth() - depth;
    const Plot back{block, -front.outward};
    build_terrace(quarter, {front.part(0, 0, front.width(), depth), front.outward}, character,
                  has_mews);
    build_terrace(quarter, {back.part(0, 0, back.width(), other_depth), back.outward}, character,
                  has_mews);
}

} // namespace raywire::city
