# Fog that hides the far end of a room.
fog: {colour: [0.55, 0.62, 0.6], start: 0.5, end: 5.5}
sprites:
  - {x: 4, y: 2.7, texture: pillar}
  - {x: 2.8, y: 4.3, texture: pillar}
  - {x: 1.5, y: 2.7, texture: pillar}
tiles:
  1: {wall: mossy}
map:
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
