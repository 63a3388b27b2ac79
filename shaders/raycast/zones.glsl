// Gathers, for each strip of columns, the rows at which its zones meet. See world/zones.vert.
#include "common/frame.glsl"

// The rows that divide one column.
struct Divisions {
    int floor_end;     // Below it is only the nearest floor.
    int levels_end;    // Above it, nothing is horizontal but the nearest ceiling.
    int ceiling_start; // From here up is only the nearest ceiling.
    int world_end;     // Above it is only sky.
    int sky_start;     // Below it, no sky shows.
};

// Each is a maximum over the strip. Where the minimum is wanted, rows count from the top.
layout(std430, binding = BINDING_VISIBLE) restrict buffer Zones {
    uvec4 extents[][2];
};

void add_to_zones(int x, Divisions rows) {
    int strip = x / STRIP_COLUMNS;
    atomicMax(extents[strip][0].x, uint(frame.size.y - rows.floor_end));
    atomicMax(extents[strip][0].y, uint(rows.levels_end));
    atomicMax(extents[strip][0].z, uint(frame.size.y - rows.ceiling_start));
    atomicMax(extents[strip][0].w, uint(rows.ceiling_start));
    atomicMax(extents[strip][1].x, uint(rows.world_end));
#if OPEN_SKY
    atomicMax(extents[strip][1].y, uint(frame.size.y - rows.sky_start));
#endif
}
