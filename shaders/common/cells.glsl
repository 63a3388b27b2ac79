// Reads the map's grid, as client/render/cell_table.cpp lays it out. A cell's "shape" is one word
// that packs its height, its tile and its flags; see shared.h.
#include "common/frame.glsl"

layout(binding = IMAGE_CELLS, r32ui) uniform restrict readonly uimage2D cell_table;

const int shape_plane = 0;
const int floor_plane = 1;
const int ceiling_plane = 2;
const int storey_plane = 3;

uint table_entry(ivec2 texel) {
    return imageLoad(cell_table, texel).x;
}

// A ring of wall surrounds the grid, and stands for everything outside it.
ivec2 cell_texel(int plane, ivec2 cell) {
    return clamp(cell, ivec2(-1), frame.grid_size).yx + ivec2(1, 1 + plane * frame.plane_rows);
}

ivec2 storey_texel(uint tile, int storey) {
    return ivec2(clamp(storey, 0, STOREYS_PER_TILE - 1),
                 storey_plane * frame.plane_rows + int(tile));
}

uint shape_at(ivec2 cell) {
    return table_entry(cell_texel(shape_plane, cell));
}

// Of a wall or door. It is 0 where rays pass freely.
float height_of(uint shape) {
    return float(int(shape & 0xFFFFu)) * (1.0 / SHAPE_HEIGHT_UNITS);
}

uint tile_of(uint shape) {
    return (shape >> SHAPE_TILE_SHIFT) & SHAPE_TILE_MASK;
}

bool is_roofed(uint shape) {
    return (shape & SHAPE_ROOFED) != 0u;
}

bool is_door(uint shape) {
    return DOORS != 0 && (shape & SHAPE_DOOR) != 0u;
}

// Of a door: whether it is a wall that has been pushed.
bool is_secret(uint shape) {
    return SECRETS != 0 && (shape & SHAPE_SECRET) != 0u;
}

// The height of the cell's highest surface, be it a wall's top or a roof.
float top_of(uint shape) {
    return max(height_of(shape), is_roofed(shape) ? 1.0 : 0.0);
}

bool under_roof(vec3 point) {
    return point.z < 1.0 && is_roofed(shape_at(ivec2(floor(point.xy))));
}
