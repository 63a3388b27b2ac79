# Snow in a wind, some of which has settled.
weather: {snow: 0.8, wind: [0.2, 0.6], cover: 0.7}
day: {hour: 11}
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
