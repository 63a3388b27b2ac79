# Built-in models, moved, turned and scaled.
meshes:
  - {model: fountain, x: 2.5, y: 3.5}
  - {model: bench, x: 3.6, y: 2.4, rotation: 30}
  - {model: pine, x: 1.7, y: 1.7, scale: 0.8}
  - {model: obelisk, texture: [0.8, 0.6, 0.2], x: 1.4, y: 5.2, rotation: [10, 0, 30]}
tiles:
  1: {wall: hedge}
map:
  floor: flagstones
  ceil: sky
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
