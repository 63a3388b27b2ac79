# Walls of different heights, textured storey by storey.
eye_height: 0.6
tiles:
  1: {wall: hedge, height: 0.4}
  2: {storeys: [brick-shop, brick-cornice]}
  3: {storeys: [teal-shop, teal-windows, teal-cornice]}
  4: {storeys: [glass-shop, glass-windows], height: 8}
map:
  width: 10
  height: 9
  floor: pavement
  ceil: sky
  content:
    - [1, 1, 1, 4, 4, 4, 1, 1, 1]
    - [3, 3, 3, 2, 2, 0, 3, 3, 3]
    - [1, 0, 0, 0, 0, 0, 0, 0, 1]
    - [1, 0, 0, 0, 0, 0, 0, 0, 1]
    - [1, 0, 0, 0, 0, 0, 0, 0, 1]
    - [1, 0, 1, 1, 0, 1, 1, 0, 1]
    - [1, 0, 0, 0, 0, 0, 0, 0, 1]
    - [1, 0, 0, 0, 0, 0, 0, 0, 1]
    - [1, 0, 0, 0, 0, 0, 0, 0, 1]
    - [1, 1, 1, 1, 1, 1, 1, 1, 1]
spawns:
  - {x: 8.8, y: 4.5, angle: 180}
