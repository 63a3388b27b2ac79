// Intersects a ray with the vertical face of a wall, or with a sliding door's panel.
#include "common/cells.glsl"
#include "common/dda.glsl"

struct Face {
    float distance;
    float u;       // Texture coordinate. Its integer part differs from cell to cell.
    bool crossed_y;
    uint tile;
};

struct OpenDoor {
    int cell; // Its x in the high 16 bits, and its y in the low.
    float fraction;
};

layout(std430, binding = BINDING_DOORS) restrict readonly buffer OpenDoors {
    OpenDoor open_doors[]; // Sorted by cell.
};

// How far the door is open, in 0..1, by binary search.
float opening_of(ivec2 cell) {
    int wanted = cell.x << 16 | cell.y;
    int low = 0;
    int high = frame.open_doors;
    float fraction = 0.0;
    while (low < high) {
        int middle = (low + high) / 2;
        OpenDoor door = open_doors[middle];
        fraction = door.cell == wanted ? door.fraction : fraction;
        low = door.cell <= wanted ? middle + 1 : low;
        high = door.cell >= wanted ? middle : high;
    }
    return fraction;
}

// The tile that a wall of `shape` shows toward a cell of shape `before`: inside a room, the lining.
uint tile_toward(uint before, uint shape, bool below_lintel) {
    bool lined = below_lintel && (before & SHAPE_LINED) != 0u && height_of(shape) > 1.0;
    return lined ? frame.jamb_tile + 1u + tile_of(before) : tile_of(shape);
}

// The face through which `ray` entered its cell. Beside a doorway, it has the jamb's texture.
Face entry_face(GridRay ray, uint shape, bool below_lintel) {
    bool crossed_y = entered_along_y(ray);
    vec2 point = (ray.origin + ray.direction * entry_of(ray)) * vec2(heading_of(ray).yx);
    uint before = shape_at(ray.cell - step_along(ray, crossed_y));
    bool jamb = below_lintel && is_door(before) && !is_secret(before) &&
                crossed_y != ((before & SHAPE_PASSAGE_Y) != 0u);
    return Face(entry_of(ray), crossed_y ? point.x : -point.y, crossed_y,
                jamb ? frame.jamb_tile : tile_toward(before, shape, below_lintel));
}

// A pushed wall draws back from the viewer's side of its cell to the middle, and then slides aside.
Face secret_face(GridRay ray, uint shape) {
    bool passage_y = (shape & SHAPE_PASSAGE_Y) != 0u;
    float opening = opening_of(ray.cell);
    float ahead_of_middle = max(0.49 - opening, 0.0) * abs(passage_y ? ray.rate.y : ray.rate.x);
    float depth = distance_to_middle(ray, passage_y) - ahead_of_middle;
    vec2 point = ray.origin - vec2(ray.cell) + ray.direction * depth;
    float u = (passage_y ? point.x : point.y) - max(2.0 * opening - 1.0, 0.0);
    bool struck = depth >= entry_of(ray) && depth <= exit_of(ray) && u >= 0.0;
    float side = float(passage_y ? heading_of(ray).y : -heading_of(ray).x);
    uint before = shape_at(ray.cell - step_along(ray, passage_y));
    return Face(struck ? depth : infinity, u * side, passage_y, tile_toward(before, shape, true));
}

// The panel of the door in the ray's cell. Its distance is infinite where the ray misses it.
Face panel_face(GridRay ray, uint shape) {
    if (is_secret(shape)) {
        return secret_face(ray, shape);
    }
    bool passage_y = (shape & SHAPE_PASSAGE_Y) != 0u;
    float depth = distance_to_middle(ray, passage_y);
    vec2 point = ray.origin - vec2(ray.cell) + ray.direction * depth;
    float u = (passage_y ? point.x : point.y) - opening_of(ray.cell);
    bool struck = depth >= entry_of(ray) && depth <= exit_of(ray) && u >= 0.0;
    return Face(struck ? depth : infinity, u, passage_y, tile_of(shape));
}

// The footprint of one screen column in u, which selects the mipmap level.
float footprint_of(Face face, vec2 direction) {
    float approach = abs(face.crossed_y ? direction.y : direction.x);
    return face.distance * frame.pixel / max(approach, 1e-6);
}
