// Walks a ray through the grid, cell by cell. Distances are multiples of the ray's direction.
//
// The cell is all that changes, and every distance is worked out from it. So no error builds up,
// and no loop leaves behind a value from an earlier cell, which llvmpipe 22 would spoil.

struct GridRay {
    vec2 origin;
    vec2 direction;
    ivec2 cell;
    ivec2 ahead; // 1 along an axis where it goes up, and 0 where it goes down.
    vec2 rate;   // The distance that it takes to go up by one cell.
};

GridRay start_ray(vec2 origin, vec2 direction) {
    ivec2 ahead = ivec2(greaterThanEqual(direction, vec2(0.0)));
    return GridRay(origin, direction, ivec2(floor(origin)), ahead,
                   vec2(2 * ahead - 1) / max(abs(direction), 1e-12));
}

ivec2 heading_of(GridRay ray) {
    return 2 * ray.ahead - 1;
}

// To the grid lines behind its cell, and to those in front of it.
vec2 entries_of(GridRay ray) {
    return (vec2(ray.cell + 1 - ray.ahead) - ray.origin) * ray.rate;
}

vec2 exits_of(GridRay ray) {
    return (vec2(ray.cell + ray.ahead) - ray.origin) * ray.rate;
}

float entry_of(GridRay ray) {
    vec2 entries = entries_of(ray);
    return max(entries.y > entries.x ? entries.y : entries.x, 0.0);
}

float exit_of(GridRay ray) {
    vec2 exits = exits_of(ray);
    return exits.y <= exits.x ? exits.y : exits.x;
}

bool entered_along_y(GridRay ray) {
    vec2 entries = entries_of(ray);
    return entries.y > entries.x;
}

// To the plane that halves its cell along one axis. It is negative where that is behind the origin.
float distance_to_middle(GridRay ray, bool along_y) {
    vec2 distances = (vec2(ray.cell) + 0.5 - ray.origin) * ray.rate;
    return along_y ? distances.y : distances.x;
}

ivec2 step_along(GridRay ray, bool along_y) {
    return along_y ? ivec2(0, heading_of(ray).y) : ivec2(heading_of(ray).x, 0);
}

void advance(inout GridRay ray) {
    vec2 exits = exits_of(ray);
    ray.cell += step_along(ray, exits.y <= exits.x);
}
