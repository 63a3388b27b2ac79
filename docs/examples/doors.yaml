# A door between two rooms, with pickups and solid sprites.
doors:
  - {x: 2, y: 2}
pickups:
  - {x: 3.4, y: 1.9, kind: health}
  - {x: 3.4, y: 3.1, kind: shotgun}
sprites:
  - {x: 3.3, y: 1.3, texture: barrel, solid: true}
  - {x: 3.3, y: 3.7, texture: plant, solid: true}
map:
  width: 7
  height: 5
  ceil: beams
  content:
    - [4, 4, 4, 4, 4]
    - [4, 0, 0, 0, 4]
    - [2, 2, 0, 2, 2]
    - [2, 0, 0, 0, 2]
    - [2, 0, 0, 0, 2]
    - [2, 0, 0, 0, 2]
    - [2, 2, 2, 2, 2]
spawns:
  - {x: 5.7, y: 2.5, angle: 180}
