# A night at which the clock has stopped, with lit windows and a lamp.
day: {hour: 23}
lights:
  - {x: 2.5, y: 5, z: 1.45, colour: [1, 0.8, 0.5], radius: 7, night_only: true}
meshes:
  - {model: street-lamp, x: 2.5, y: 5}
tiles:
  1: {storeys: [stucco-shop, stucco-windows, stucco-cornice]}
  2: {storeys: [brick-shop, brick-cornice]}
  3: {wall: hedge, height: 0.7}
map:
  width: 8
  height: 8
  floor: cobbles
  content:
    - [3, 1, 1, 1, 1, 1, 1, 1]
    - [3, 0, 0, 0, 0, 0, 0, 1]
    - [2, 2, 0, 0, 0, 0, 0, 1]
    - [2, 2, 0, 0, 0, 0, 0, 1]
    - [3, 0, 0, 0, 0, 0, 0, 1]
    - [3, 0, 0, 0, 0, 0, 0, 3]
    - [3, 0, 0, 0, 0, 0, 0, 3]
    - [3, 3, 3, 3, 3, 3, 3, 3]
spawns:
  - {x: 6.8, y: 4, angle: 180}
