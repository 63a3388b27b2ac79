// The diamond angle: a pseudo-angle that indexes a polar shadow map without trigonometry.

// In 0..4.
float diamond_angle(vec2 direction) {
    float part = direction.x / max(abs(direction.x) + abs(direction.y), 1e-6);
    return direction.y >= 0.0 ? 1.0 - part : 3.0 + part;
}

vec2 diamond_direction(float angle) {
    float x = angle < 2.0 ? 1.0 - angle : angle - 3.0;
    return normalize(vec2(x, angle < 2.0 ? 1.0 - abs(x) : abs(x) - 1.0));
}
