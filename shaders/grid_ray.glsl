// Walks a ray through the grid, cell by cell. Distances are multiples of the ray's direction.

struct GridRay {
    vec2 origin;
    vec2 direction;
    ivec2 cell;
    float entry;    // Where it came into the cell.
    bool crossed_y; // Whether it did so by a step along y.
    vec2 next;      // Where it meets the next grid line along each axis.
    vec2 stride;    // From one grid line to the next.
    ivec2 heading;
};

GridRay start_ray(vec2 origin, vec2 direction) {
    vec2 corner = floor(origin);
    vec2 ahead = step(0.0, direction);
    vec2 stride = 1.0 / max(abs(direction), 1e-12);
    return GridRay(origin, direction, ivec2(corner), 0.0, false,
                   abs(corner + ahead - origin) * stride, stride, ivec2(ahead) * 2 - 1);
}

float exit_of(GridRay ray) {
    return min(ray.next.x, ray.next.y);
}

// To the plane that halves its cell along one axis. It is negative where that is behind the origin.
float distance_to_middle(GridRay ray, bool along_y) {
    vec2 distances = (vec2(ray.cell) + 0.5 - ray.origin) * vec2(ray.heading) * ray.stride;
    return along_y ? distances.y : distances.x;
}

void advance(inout GridRay ray) {
    ray.entry = exit_of(ray);
    ray.crossed_y = ray.next.y <= ray.next.x;
    ray.next += ray.crossed_y ? vec2(0.0, ray.stride.y) : vec2(ray.stride.x, 0.0);
    ray.cell += ray.crossed_y ? ivec2(0, ray.heading.y) : ivec2(ray.heading.x, 0);
}
