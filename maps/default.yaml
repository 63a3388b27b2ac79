# A castle on one floor, by the light of its torches and lamps. The great hall is in the middle and
# the launcher lies in the vault behind its eagle. Around them run the library (north-west), the
# mossy cellars (north-east), the brick stores (west), the blue cells (east) and the kitchen
# (south).
#
# Tiles 1 to 8 are the standard walls: eagle, red brick, purple stone, grey stone, blue stone,
# mossy, wood and coloured stone.
title: Eagle Keep
ambient: [0.46, 0.45, 0.52]

tiles:
  9: {door: door}
  10: {wall: bookshelf}
  11: {wall: banner-red}
  12: {wall: banner-blue}
  13: {wall: stained-glass}

map:
  width: 25
  height: 25
  floor: flagstones
  ceil: beams
  content:
    - [ 7,10,10,10, 7,10,10,10, 7, 3, 3, 3, 3, 3, 3, 3, 3, 3, 6, 6, 6, 6, 6, 6, 6] # 0
    - [10, 0, 0, 0, 0, 0, 0, 0,10, 3, 3, 0, 0, 0, 0, 0, 3, 3, 6, 0, 0, 6, 0, 0, 6] # 1
    - [10, 0, 0, 0, 0, 0, 0, 0,10, 3, 0, 0, 0, 0, 0, 0, 0, 3, 6, 0, 0, 6, 0, 0, 6] # 2
    - [10, 0, 0,10,10,10, 0, 0, 7, 3, 0, 0, 0, 0, 0, 0, 0, 3, 6, 0, 0, 0, 0, 0, 6] # 3
    - [ 7, 0, 0, 0, 0, 0, 0, 0, 9, 0, 0, 0, 0, 0, 0, 0, 0, 0, 9, 0, 0, 6, 6, 0, 6] # 4
    - [10, 0, 0,10,10,10, 0, 0, 7, 3, 0, 0, 0, 0, 0, 0, 0, 3, 6, 0, 0, 6, 6, 0, 6] # 5
    - [10, 0, 0, 0, 0, 0, 0, 0,10, 3, 0, 3, 3, 3, 3, 3, 0, 3, 6, 0, 0, 0, 0, 0, 6] # 6
    - [10, 0, 0, 0, 0, 0, 0, 0,10, 3, 0, 3, 3, 3, 3, 3, 0, 3, 6, 0, 0, 0, 0, 0, 6] # 7
    - [ 7,10,10, 7, 9, 7,10,10, 7, 4, 9, 4,13, 1,13, 4, 9, 4, 6, 6, 6, 0, 6, 6, 6] # 8
    - [ 2, 2, 2, 2, 0, 2, 2, 2, 2, 4, 0, 0, 0, 0, 0, 0, 0, 4, 5, 5, 5, 0, 5, 5, 5] # 9
    - [ 2, 0, 0, 0, 0, 0, 0, 0, 2, 4, 0,11, 0, 0, 0,12, 0, 4, 5, 0, 0, 0, 5, 0, 5] # 10
    - [ 2, 0, 0, 0, 0, 0, 0, 0, 2,13, 0,11, 0, 0, 0,12, 0,13, 5, 0, 0, 0, 9, 0, 5] # 11
    - [ 2, 0, 0, 2, 2, 0, 0, 2, 2, 4, 0, 0, 0, 0, 0, 0, 0, 4, 5, 0, 0, 0, 5, 5, 5] # 12
    - [ 2, 0, 0, 2, 2, 0, 0, 0, 9, 0, 0, 0, 0, 0, 0, 0, 0, 0, 9, 0, 0, 0, 5, 0, 5] # 13
    - [ 2, 0, 0, 0, 0, 0, 0, 2, 2,13, 0, 0, 0, 0, 0, 0, 0,13, 5, 0, 0, 0, 9, 0, 5] # 14
    - [ 2, 0, 0, 0, 0, 0, 0, 0, 2,11, 0, 0, 0, 0, 0, 0, 0,12, 5, 0, 0, 0, 5, 5, 5] # 15
    - [ 2, 2, 2, 0, 0, 2, 0, 0, 2, 4, 0, 0, 0, 0, 0, 0, 0, 4, 5, 0, 0, 0, 0, 0, 5] # 16
    - [ 2, 2, 2, 0, 0, 2, 2, 2, 2, 4, 4, 4, 1, 0, 1, 4, 4, 4, 5, 5, 5, 5, 0, 0, 5] # 17
    - [ 8, 8, 8, 0, 0, 8, 8, 8, 8, 8, 8, 4, 0, 0, 0, 4, 7, 7, 7, 7, 7, 7, 0, 0, 7] # 18
    - [ 8, 0, 0, 0, 0, 0, 0, 0, 8, 8, 8,11, 0, 0, 0,12, 7, 0, 0, 0, 0, 0, 0, 0, 7] # 19
    - [ 8, 0, 0, 0, 0, 0, 0, 0, 0, 9, 0, 0, 0, 0, 0, 0, 9, 0, 0, 0, 0, 0, 0, 0, 7] # 20
    - [ 8, 0, 0, 0, 8, 8, 0, 0, 8, 8, 8, 4, 0, 0, 0, 4, 7, 0, 0, 0, 7, 7, 0, 0, 7] # 21
    - [ 8, 0, 0, 0, 8, 8, 0, 0, 0, 8, 8, 4, 0, 0, 0, 4, 7, 0, 0, 0, 7, 7, 0, 0, 7] # 22
    - [ 8, 0, 0, 0, 0, 0, 0, 0, 0, 8, 8, 4, 4,13, 4, 4, 7, 0, 0, 0, 0, 0, 0, 0, 7] # 23
    - [ 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 4, 4, 4, 4, 4, 7, 7, 7, 7, 7, 7, 7, 7, 7] # 24

initial:
  pos: [13.7, 13.5]
  dir: [-1, 0]

spawns:
  - {x: 13.7, y: 13.5, angle: 180}
  - {x: 1.5, y: 1.5, angle: 0}
  - {x: 1.5, y: 23.5, angle: 0}
  - {x: 11.5, y: 1.5, angle: 90}
  - {x: 13.5, y: 23.5, angle: 0}
  - {x: 22.5, y: 1.5, angle: 135}
  - {x: 23.5, y: 17.5, angle: 135}

pickups:
  - {x: 1.5, y: 13.5, kind: launcher}
  - {x: 6.5, y: 4.5, kind: shotgun}
  - {x: 16.5, y: 21.5, kind: shotgun}
  - {x: 20.5, y: 2.5, kind: shotgun}
  - {x: 6.5, y: 20.5, kind: chaingun}
  - {x: 15.5, y: 6.5, kind: chaingun}
  - {x: 19.5, y: 20.5, kind: chaingun}
  - {x: 10.5, y: 3.5, kind: rifle}
  - {x: 20.5, y: 13.5, kind: rifle}
  - {x: 1.5, y: 19.5, kind: health}
  - {x: 10.5, y: 23.5, kind: health}
  - {x: 16.5, y: 6.5, kind: health}
  - {x: 23.5, y: 8.5, kind: health}
  - {x: 1.5, y: 7.5, kind: ammo}
  - {x: 7.5, y: 23.5, kind: ammo}
  - {x: 14.5, y: 1.5, kind: ammo}
  - {x: 21.5, y: 13.5, kind: ammo}

sprites:
  # The nave.
  - {x: 9.2, y: 12.0, texture: armour}
  - {x: 9.2, y: 15.0, texture: armour}
  - {x: 9.2, y: 12.98, texture: torch}
  - {x: 9.2, y: 14.02, texture: torch}
  - {x: 11.8, y: 13.5, texture: chandelier}
  # The other rooms.
  - {x: 7.5, y: 19.5, texture: barrel, solid: true}
  - {x: 10.5, y: 1.5, texture: barrel, solid: true}
  - {x: 15.5, y: 7.5, texture: barrel, solid: true}
  - {x: 16.5, y: 7.5, texture: barrel, solid: true}
  - {x: 19.5, y: 6.5, texture: barrel, solid: true}
  - {x: 23.5, y: 1.5, texture: barrel, solid: true}
  - {x: 23.5, y: 2.5, texture: barrel, solid: true}
  - {x: 3.5, y: 11.5, texture: pillar, solid: true}
  - {x: 3.5, y: 15.5, texture: pillar, solid: true}
  - {x: 14.5, y: 11.5, texture: pillar, solid: true}
  - {x: 14.5, y: 15.5, texture: pillar, solid: true}
  - {x: 3.5, y: 21.5, texture: green-light}
  - {x: 5.5, y: 13.5, texture: green-light}
  - {x: 6.5, y: 20.5, texture: green-light}
  - {x: 11.5, y: 3.5, texture: green-light}
  - {x: 11.5, y: 20.5, texture: green-light}
  - {x: 14.5, y: 20.5, texture: green-light}
  - {x: 15.5, y: 4.5, texture: green-light}
  - {x: 19.5, y: 13.5, texture: green-light}
  - {x: 20.5, y: 2.5, texture: green-light}
  - {x: 22.5, y: 7.5, texture: green-light}
  - {x: 1.5, y: 11.5, texture: torch, solid: true}
  - {x: 1.5, y: 15.5, texture: torch, solid: true}
  - {x: 2.5, y: 2.5, texture: chandelier}
  - {x: 2.5, y: 6.5, texture: chandelier}
  - {x: 6.5, y: 2.5, texture: chandelier}
  - {x: 6.5, y: 6.5, texture: chandelier}
  - {x: 14.5, y: 13.5, texture: chandelier}
  - {x: 20.5, y: 19.5, texture: chandelier}
  - {x: 20.5, y: 22.5, texture: chandelier}
  - {x: 22.5, y: 12.5, texture: armour, solid: true}
  - {x: 22.5, y: 14.5, texture: armour, solid: true}
  - {x: 7.5, y: 1.5, texture: plant, solid: true}
  - {x: 7.5, y: 7.5, texture: plant, solid: true}
  - {x: 16.5, y: 10.5, texture: plant, solid: true}
  - {x: 16.5, y: 16.5, texture: plant, solid: true}
  - {x: 19.5, y: 17.5, texture: plant, solid: true}
  - {x: 23.5, y: 23.5, texture: plant, solid: true}
  - {x: 10.5, y: 7.5, texture: crate, solid: true}
  - {x: 11.5, y: 7.5, texture: crate, solid: true}

lights:
  # Torches.
  - {x: 9.45, y: 12.98, z: 0.7, colour: [1, 0.68, 0.38], radius: 4.5, intensity: 0.9}
  - {x: 9.45, y: 14.02, z: 0.7, colour: [1, 0.68, 0.38], radius: 4.5, intensity: 0.9}
  - {x: 1.5, y: 11.5, z: 0.7, colour: [1, 0.68, 0.38], radius: 4.5, intensity: 0.9}
  - {x: 1.5, y: 15.5, z: 0.7, colour: [1, 0.68, 0.38], radius: 4.5, intensity: 0.9}
  # Chandeliers.
  - {x: 11.8, y: 13.5, z: 0.7, colour: [1, 0.85, 0.62], radius: 6, intensity: 0.8}
  - {x: 2.5, y: 2.5, z: 0.7, colour: [1, 0.85, 0.62], radius: 6, intensity: 0.8}
  - {x: 2.5, y: 6.5, z: 0.7, colour: [1, 0.85, 0.62], radius: 6, intensity: 0.8}
  - {x: 6.5, y: 2.5, z: 0.7, colour: [1, 0.85, 0.62], radius: 6, intensity: 0.8}
  - {x: 6.5, y: 6.5, z: 0.7, colour: [1, 0.85, 0.62], radius: 6, intensity: 0.8}
  - {x: 14.5, y: 13.5, z: 0.7, colour: [1, 0.85, 0.62], radius: 6, intensity: 0.8}
  - {x: 20.5, y: 19.5, z: 0.7, colour: [1, 0.85, 0.62], radius: 6, intensity: 0.8}
  - {x: 20.5, y: 22.5, z: 0.7, colour: [1, 0.85, 0.62], radius: 6, intensity: 0.8}
  # Green lamps.
  - {x: 3.5, y: 21.5, z: 0.7, colour: [0.8, 1, 0.8], radius: 6, intensity: 0.85}
  - {x: 5.5, y: 13.5, z: 0.7, colour: [0.8, 1, 0.8], radius: 6, intensity: 0.85}
  - {x: 6.5, y: 20.5, z: 0.7, colour: [0.8, 1, 0.8], radius: 6, intensity: 0.85}
  - {x: 11.5, y: 3.5, z: 0.7, colour: [0.8, 1, 0.8], radius: 6, intensity: 0.85}
  - {x: 11.5, y: 20.5, z: 0.7, colour: [0.8, 1, 0.8], radius: 6, intensity: 0.85}
  - {x: 14.5, y: 20.5, z: 0.7, colour: [0.8, 1, 0.8], radius: 6, intensity: 0.85}
  - {x: 15.5, y: 4.5, z: 0.7, colour: [0.8, 1, 0.8], radius: 6, intensity: 0.85}
  - {x: 19.5, y: 13.5, z: 0.7, colour: [0.8, 1, 0.8], radius: 6, intensity: 0.85}
  - {x: 20.5, y: 2.5, z: 0.7, colour: [0.8, 1, 0.8], radius: 6, intensity: 0.85}
  - {x: 22.5, y: 7.5, z: 0.7, colour: [0.8, 1, 0.8], radius: 6, intensity: 0.85}
