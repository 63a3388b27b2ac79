# A sky from two colours.
sky: {zenith: [0.15, 0.1, 0.45], horizon: [1, 0.55, 0.3]}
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
