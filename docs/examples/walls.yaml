# Walls of a flat colour, and walls that can be seen through.
tiles:
  12: {wall: [0.85, 0.25, 0.15]}
  13: {wall: [0.95, 0.75, 0.2]}
  14: {wall: fence, see_through: true}
sprites:
  - {x: 1.5, y: 3.5, texture: barrel}
map:
  width: 7
  height: 7
  content:
    - [ 5,  5,  5,  5,  5,  5,  5]
    - [ 5,  0,  0,  0,  0,  0,  5]
    - [12, 12, 14, 14, 14, 13, 13]
    - [12,  0,  0,  0,  0,  0, 12]
    - [12,  0,  0,  0,  0,  0, 12]
    - [12,  0,  0,  0,  0,  0, 12]
    - [ 5,  5,  5,  5,  5,  5,  5]
spawns:
  - {x: 5.5, y: 3.5, angle: 180}
