# Coloured lights in a dark room, and a wall that blocks them.
ambient: 0.08
lights:
  - {x: 2.5, y: 1.7, z: 0.6, colour: [1, 0.45, 0.15], radius: 5, intensity: 1.5}
  - {x: 2.5, y: 5.3, z: 0.6, colour: [0.2, 0.5, 1], radius: 5, intensity: 1.5}
tiles:
  1: {wall: grey-stone}
map:
  floor: marble
  width: 7
  height: 7
  content:
    - [1, 1, 1, 1, 1, 1, 1]
    - [1, 0, 0, 0, 0, 0, 1]
    - [1, 0, 0, 1, 0, 0, 1]
    - [1, 0, 0, 0, 0, 0, 1]
    - [1, 0, 0, 0, 0, 0, 1]
    - [1, 0, 0, 0, 0, 0, 1]
    - [1, 1, 1, 1, 1, 1, 1]
spawns:
  - {x: 5.5, y: 3.5, angle: 180}
