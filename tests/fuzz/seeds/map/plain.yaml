map:
  width: 3
  height: 4
  content:
    - &wall [1, 1, 1, 1]
    - [1, 0, 0, 08]
    - *wall
  floor: 3
  ceil: [0.2, 0.2, 0.2]
initial:
  pos: [1.5, 1.5]
  dir: [-1, 0]
  plane: [0, 0.6667]
sprites:
  - &barrel {x: 1.5, y: 2.5, texture: 8, uDiv: 2, vDiv: 2, vMove: -250}
  - <<: *barrel
    solid: true
