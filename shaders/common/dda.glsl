// DDA grid traversal: steps a ray from cell to cell. Distances are multiples of its direction.
//
// Unlike the textbook DDA, only the cell is updated, and every distance is derived from it. So no
// error accumulates, and no loop carries a value out of an earlier iteration, which llvmpipe 22
// would miscompile.

struct GridRay {
    vec2 origin;
    vec2 direction;
    ivec2 cell;
    ivec2 ahead; // For each axis: 1 if the direction is positive, otherwise 0.
    vec2 rate;   // For each axis: 1 / direction, the DDA's signed delta distance.
};

GridRay start_ray(vec2 origin, vec2 direction) {
    ivec2 ahead = ivec2(greaterThanEqual(direction, vec2(0.0)));
    return GridRay(origin, direction, ivec2(floor(origin)), ahead,
                   vec2(2 * ahead - 1) / max(abs(direction), 1e-12));
}

ivec2 heading_of(GridRay ray) {
    return 2 * ray.ahead - 1;
}

// Distances to the grid lines on the near sides of its cell; `exits_of` gives the far sides.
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

// The distance to the plane that halves its cell along one axis; negative if behind the origin.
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
