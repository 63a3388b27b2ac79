// The ray of a pixel in one of the zones that zones.vert draws.
#include "common/frame.glsl"

noperspective in float slope;
vec3 ray = vec3(ray_through(gl_FragCoord.x), slope);
