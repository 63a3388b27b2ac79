// Places the triangles of the HUD and the menus. It and overlay.frag are also GLSL 1.30, so that
// the game can tell a player that their OpenGL is too old.

in vec2 position;
in vec2 vertex_uv;
in vec4 vertex_colour;
in vec2 pixels; // The same for every vertex.

noperspective out vec2 uv;
noperspective out vec4 colour;

void main() {
    uv = vertex_uv;
    colour = vertex_colour;
    gl_Position = vec4(position / pixels * vec2(2.0, -2.0) + vec2(-1.0, 1.0), 0.0, 1.0);
}
