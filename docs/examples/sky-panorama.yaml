# A sky from one picture that wraps around the view.
sky: mountains
tiles:
  1: {wall: sandstone, height: 0.6}
map:
  floor: grass
  width: 7
  height: 7
  content:
    - [1, 1, 1, 1, 1, 1, 1]
    - [1, 0, 0, 0, 0, 0, 1]
    - [1, 0, 0, 0, 0, 0, 1]
    - [1, 0, 0, 0, 0, 0, 1]
    - [1, 0, 0, 0, 0, 0, 1]
    - [1, 0, 0, 0, 0, 0, 1]
    - [1, 1, 1, 1, 1, 1, 1]
spawns:
  - {x: 5.5, y: 3.5, angle: 180}
