# An afternoon whose sun casts shadows. A whole day takes two minutes.
day: {hour: 15, seconds: 120}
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
