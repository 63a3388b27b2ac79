// Numbers that the shaders and the C++ code must agree on. Both include this file, and they are
// macros because GLSL 4.30 takes only literals in a layout.
#ifndef RAYWIRE_SHADERS_SHARED_H
#define RAYWIRE_SHADERS_SHARED_H

// Image units, of which OpenGL 4.3 promises eight. Tables are read as images and not as textures,
// because on llvmpipe that takes a quarter of the time.
#define IMAGE_CELLS 0
#define IMAGE_SPANS 1
#define IMAGE_BANDS 2
#define IMAGE_HI_Z 3
#define IMAGE_MATERIALS 4
#define IMAGE_LIGHTS 5
#define IMAGE_CLUSTERS 6
#define IMAGE_SEGMENTS 7
#define IMAGE_CLOUDS IMAGE_HI_Z // Culling is over by the time that the sky is drawn.

// Texture units, for the textures that need filtering.
#define TEXTURE_AMBIENT_OCCLUSION 0
#define TEXTURE_SKY 1

// Buffer bindings. A culling pass reads the objects, and for each visible one writes a record and
// sets a bit of the visibility mask. compact.comp then builds the list and its indirect draws.
#define BINDING_FRAME 0
#define BINDING_DOORS 0
#define BINDING_OBJECTS 1
#define BINDING_VISIBLE 2
#define BINDING_COMMANDS 3
#define BINDING_GROUPS 4
#define BINDING_MASK 5

// The visibility mask keeps a count for each block of bits, which shortens the prefix sum.
#define MASK_BLOCKS 128
#define MASK_BLOCK_BITS 1024

// The locations of the uniforms that compute shaders have outside the frame's block.
#define LOCATION_COUNT 0
#define LOCATION_DRIFT 1
#define LOCATION_FIRST 2
#define LOCATION_FLICKER 3
#define LOCATION_FLAKES_PER_TILE 4
#define LOCATION_TILES 5 // An array, so it comes last.
#define WORK_GROUP_SIZE 64

// A tile's row of the cell table has a surface for each storey.
#define STOREYS_PER_TILE 32

// A cell's shape: its height in the low 16 bits, then its tile, then flags.
#define SHAPE_HEIGHT_UNITS 1024
#define SHAPE_TILE_SHIFT 16
#define SHAPE_TILE_MASK 0x7FFu
#define SHAPE_SECRET 0x8000000u
#define SHAPE_ROOFED 0x10000000u
#define SHAPE_DOOR 0x20000000u
#define SHAPE_PASSAGE_Y 0x40000000u
#define SHAPE_LINED 0x80000000u

// A surface: a layer of the materials or a colour in the low 24 bits, then flags.
#define SURFACE_COLOUR 0x1000000u
#define SURFACE_OUTDOORS 0x2000000u
#define SURFACE_OF_INSTANCE 0x4000000u // A vertex of a model that has no surface of its own.

#define MAX_SPANS 128
#define BAND_ROWS 32
#define BLOCK_COLUMNS 32
#define STRIP_COLUMNS 128
#define SEGMENT_ROWS 8

// The zones of a strip of columns, each with its own fragment shader. Only the sky overlaps others.
#define ZONE_FLOOR 0
#define ZONE_MIXED 1
#define ZONE_FACES 2
#define ZONE_SKYLINE 3 // Faces, with the sky between or above them.
#define ZONE_CEILING 4
#define ZONE_SKY 5

#define CLOUD_SIDE 1024

// The celestial bodies that a variant of the sky shader draws.
#define BODIES_NONE 0
#define BODIES_SUN 1
#define BODIES_MOON_AND_STARS 2

// A light's row in the lights image: its 1D shadow map, with a texel for each direction; then its
// position and radius; then its power, and a hash of the open doors that the map was built with.
// The last column is the list of visible lights: the x, y, radius and row of each.
#define SHADOW_ANGLES 256
#define LIGHT_POSITION SHADOW_ANGLES
#define LIGHT_POWER (SHADOW_ANGLES + 1)
#define LIGHT_LIST (SHADOW_ANGLES + 2)

#define CLUSTER_STRIPS 32
#define CLUSTER_SLICES 48
#define CLUSTER_LIGHTS 255

// In cells. What is drawn from a place's coordinates repeats after this, as an endless map's origin
// moves by multiples of it.
#define PATTERN_PERIOD 32

// The snow fills a box around the eye, and repeats beyond it. Its ground plan is cut into
// tiles of one cell, which drift with the wind.
#define SNOW_BOX_SIDE 16
#define SNOW_BOX_HEIGHT 6

#endif
