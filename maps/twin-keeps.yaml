# For capture the flag, two to eight a side. Each flag stands in its keep's hall, which has three ways
# in: the gate, and a door from the barracks on either side. Three lanes join the keeps. The middle
# one is the shortest, but crosses the bridge in view of both rifles. Each outer lane is half gallery
# and half hedge garden, for shotguns and chainguns. The map is the same after half a turn.
title: Twin Keeps

sky: mountains
day: {hour: 11, seconds: 0}

tiles:
  1: {storeys: [sandstone-ivy, sandstone-frieze]}
  2: {storeys: [sandstone, sandstone-frieze]}
  3: {wall: railings, see_through: true, ceil: beams} # shots pass, players do not
  4: {wall: hedge, height: 1.15}
  5: {wall: hedge, height: 0.4, floor: grass}
  6: {wall: wood}
  7: {floor: grass}
  8: {floor: water}
  9: {floor: planks}
  10: {ceil: beams}
  11: {floor: planks, ceil: beams}
  12: {floor: marble, ceil: coffers}
  13: {floor: carpet, ceil: coffers}
  14: {door: door, floor: planks, ceil: beams, wall: sandstone, height: 3}
  15: {wall: eagle, height: 3}
  20: {wall: red-brick, height: 3}
  21: {storeys: [banner-red, red-brick, banner-red]}
  22: {storeys: [red-brick, red-brick, stained-glass, red-brick]}
  30: {wall: blue-stone, height: 3}
  31: {storeys: [banner-blue, blue-stone, banner-blue]}
  32: {storeys: [blue-stone, blue-stone, stained-glass, blue-stone]}

map:
  width: 25
  height: 43
  floor: flagstones
  content:
    - [20,20,20,20,20,20,20,20,20,20, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,30,30,30,30,30,30,30,30,30,30] # 0
    - [20,11,11,11,11,11,11,11,11,20,10,10,10,10,10,10, 2,10,10,10,10,10,10, 7, 7, 7, 7, 4, 4, 7, 7, 7, 7,30,11,11,11,11,11,11,11,11,30] # 1
    - [20,11,11,11,11,11,11,11,11,14,10,10,10,10,10,10,10,10,10,10,10,10,10, 7, 7, 7, 7, 4, 4, 7, 7, 7, 7,14,11,11,11,11,11,11,11,11,30] # 2
    - [20,11,11,11,11,11,11,11,11,20,10,10,10,10,10,10, 2,10,10,10,10,10,10, 7, 7, 7, 7, 7, 7, 7, 0, 7, 7,30,11,11,11,11,11,11,11,11,30] # 3
    - [20,11,11,11,20,20,20,20,20,20, 2, 2,10, 2, 2, 2, 2, 3, 3, 2, 2,10, 2, 4, 4, 4, 7, 4, 4, 4, 0, 4, 4,30,30,30,30,30,30,11,11,11,30] # 4
    - [20,20,11,20,20,20,20,20, 7, 7, 7, 7, 0, 7, 7, 7, 7, 7, 7, 7, 7, 0, 7, 7, 7, 7, 7, 7, 7, 7, 0, 7, 7, 7, 7,30,30,30,30,30,11,30,30] # 5
    - [20,20,11,20,20,20,20,20, 7, 7, 7, 7, 0, 7, 7, 5, 5, 5, 7, 7, 7, 0, 7, 7, 7, 7, 7, 7, 7, 7, 0, 7, 5, 5, 7,30,30,30,30,30,11,30,30] # 6
    - [20,20,11,20,20,20,20,20, 7, 7, 7, 7, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 7, 7, 7, 7,30,30,30,30,30,11,30,30] # 7
    - [20,20,14,20,21,20,21,20,20, 7, 7, 7, 0, 7, 7, 7, 7, 7, 7, 7, 8, 8, 8, 7, 7, 6, 6, 7, 7, 7, 0, 7, 7, 7,30,30,31,30,31,30,14,30,30] # 8
    - [20,12,12,12,12,12,12,12,22, 7, 7, 7, 0, 7, 7, 6, 6, 7, 7, 7, 8, 8, 8, 7, 7, 6, 6, 7, 7, 7, 0, 7, 7, 7,32,12,12,12,12,12,12,12,30] # 9
    - [20,12,12,12,12,12,12,12,21, 0, 0, 0, 0, 7, 7, 6, 6, 7, 7, 7, 8, 8, 8, 7, 7, 7, 7, 7, 7, 7, 0, 0, 0, 0,31,12,12,12,12,12,12,12,30] # 10
    - [21,12,12,13,13,13,12,12,22, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 9, 9, 9, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,32,12,12,13,13,13,12,12,31] # 11
    - [15,12,12,13,13,13,13,13,13, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 9, 9, 9, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0,13,13,13,13,13,13,12,12,15] # 12
    - [21,12,12,13,13,13,12,12,22, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 9, 9, 9, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,32,12,12,13,13,13,12,12,31] # 13
    - [20,12,12,12,12,12,12,12,21, 0, 0, 0, 0, 7, 7, 7, 7, 7, 7, 7, 8, 8, 8, 7, 7, 7, 6, 6, 7, 7, 0, 0, 0, 0,31,12,12,12,12,12,12,12,30] # 14
    - [20,12,12,12,12,12,12,12,22, 7, 7, 7, 0, 7, 7, 7, 6, 6, 7, 7, 8, 8, 8, 7, 7, 7, 6, 6, 7, 7, 0, 7, 7, 7,32,12,12,12,12,12,12,12,30] # 15
    - [20,20,14,20,21,20,21,20,20, 7, 7, 7, 0, 7, 7, 7, 6, 6, 7, 7, 8, 8, 8, 7, 7, 7, 7, 7, 7, 7, 0, 7, 7, 7,30,30,31,30,31,30,14,30,30] # 16
    - [20,20,11,20,20,20,20,20, 7, 7, 7, 7, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 7, 7, 7, 7,30,30,30,30,30,11,30,30] # 17
    - [20,20,11,20,20,20,20,20, 7, 5, 5, 7, 0, 7, 7, 7, 7, 7, 7, 7, 7, 0, 7, 7, 7, 5, 5, 5, 7, 7, 0, 7, 7, 7, 7,30,30,30,30,30,11,30,30] # 18
    - [20,20,11,20,20,20,20,20, 7, 7, 7, 7, 0, 7, 7, 7, 7, 7, 7, 7, 7, 0, 7, 7, 7, 7, 7, 7, 7, 7, 0, 7, 7, 7, 7,30,30,30,30,30,11,30,30] # 19
    - [20,11,11,11,20,20,20,20,20,20, 4, 4, 0, 4, 4, 4, 7, 4, 4, 4, 2,10, 2, 2, 3, 3, 2, 2, 2, 2,10, 2, 2,30,30,30,30,30,30,11,11,11,30] # 20
    - [20,11,11,11,11,11,11,11,11,20, 7, 7, 0, 7, 7, 7, 7, 7, 7, 7,10,10,10,10,10,10, 2,10,10,10,10,10,10,30,11,11,11,11,11,11,11,11,30] # 21
    - [20,11,11,11,11,11,11,11,11,14, 7, 7, 7, 7, 4, 4, 7, 7, 7, 7,10,10,10,10,10,10,10,10,10,10,10,10,10,14,11,11,11,11,11,11,11,11,30] # 22
    - [20,11,11,11,11,11,11,11,11,20, 7, 7, 7, 7, 4, 4, 7, 7, 7, 7,10,10,10,10,10,10, 2,10,10,10,10,10,10,30,11,11,11,11,11,11,11,11,30] # 23
    - [20,20,20,20,20,20,20,20,20,20, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,30,30,30,30,30,30,30,30,30,30] # 24

flags:
  - {x: 12.5, y: 3.5, team: red}
  - {x: 12.5, y: 39.5, team: blue}

spawns:
  - {x: 14.5, y: 1.5, angle: 75, team: red}
  - {x: 10.5, y: 1.5, angle: 105, team: red}
  - {x: 1.5, y: 1.5, angle: 80, team: red}
  - {x: 3.5, y: 4.5, angle: 105, team: red}
  - {x: 23.5, y: 1.5, angle: 100, team: red}
  - {x: 21.5, y: 4.5, angle: 75, team: red}
  - {x: 5.5, y: 8.5, angle: 70, team: red}
  - {x: 19.5, y: 8.5, angle: 110, team: red}
  - {x: 10.5, y: 41.5, angle: 255, team: blue}
  - {x: 14.5, y: 41.5, angle: 285, team: blue}
  - {x: 23.5, y: 41.5, angle: 260, team: blue}
  - {x: 21.5, y: 38.5, angle: 285, team: blue}
  - {x: 1.5, y: 41.5, angle: 280, team: blue}
  - {x: 3.5, y: 38.5, angle: 255, team: blue}
  - {x: 19.5, y: 34.5, angle: 250, team: blue}
  - {x: 5.5, y: 34.5, angle: 290, team: blue}

pickups:
  - {x: 12.5, y: 21.5, kind: launcher}
  - {x: 2.5, y: 6.5, kind: shotgun}
  - {x: 22.5, y: 36.5, kind: shotgun}
  - {x: 22.5, y: 6.5, kind: chaingun}
  - {x: 2.5, y: 36.5, kind: chaingun}
  - {x: 9.5, y: 6.5, kind: chaingun}
  - {x: 15.5, y: 36.5, kind: chaingun}
  - {x: 15.5, y: 6.5, kind: shotgun}
  - {x: 9.5, y: 36.5, kind: shotgun}
  - {x: 6.5, y: 10.5, kind: rifle}
  - {x: 18.5, y: 32.5, kind: rifle}
  - {x: 1.5, y: 13.5, kind: health}
  - {x: 23.5, y: 29.5, kind: health}
  - {x: 12.5, y: 15.5, kind: health}
  - {x: 12.5, y: 27.5, kind: health}
  - {x: 23.5, y: 17.5, kind: ammo}
  - {x: 1.5, y: 25.5, kind: ammo}
  - {x: 17.5, y: 10.5, kind: ammo}
  - {x: 7.5, y: 32.5, kind: ammo}

sprites:
  - {x: 9.5, y: 1.5, texture: armour, solid: true}
  - {x: 15.5, y: 1.5, texture: armour, solid: true}
  - {x: 9.5, y: 7.5, texture: torch, solid: true}
  - {x: 15.5, y: 7.5, texture: torch, solid: true}
  - {x: 1.5, y: 8.5, texture: barrel, solid: true}
  - {x: 23.5, y: 8.5, texture: crate, solid: true}
  - {x: 3.5, y: 10.5, texture: barrel, solid: true}
  - {x: 1.5, y: 17.5, texture: crate, solid: true}
  - {x: 15.5, y: 41.5, texture: armour, solid: true}
  - {x: 9.5, y: 41.5, texture: armour, solid: true}
  - {x: 15.5, y: 35.5, texture: torch, solid: true}
  - {x: 9.5, y: 35.5, texture: torch, solid: true}
  - {x: 23.5, y: 34.5, texture: barrel, solid: true}
  - {x: 1.5, y: 34.5, texture: crate, solid: true}
  - {x: 21.5, y: 32.5, texture: barrel, solid: true}
  - {x: 23.5, y: 25.5, texture: crate, solid: true}
  - {x: 12.5, y: 5.5, texture: chandelier}
  - {x: 2.5, y: 4.5, texture: chandelier}
  - {x: 22.5, y: 4.5, texture: chandelier}
  - {x: 12.5, y: 37.5, texture: chandelier}
  - {x: 22.5, y: 38.5, texture: chandelier}
  - {x: 2.5, y: 38.5, texture: chandelier}
  - {x: 9.5, y: 18.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 19.5, y: 15.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 21.5, y: 18.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 15.5, y: 24.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 5.5, y: 27.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 3.5, y: 24.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}

lights:
  - {x: 12.5, y: 5.5, z: 0.7, colour: [1, 0.88, 0.7], radius: 7, intensity: 0.8}
  - {x: 2.5, y: 4.5, z: 0.7, colour: [1, 0.88, 0.7], radius: 6, intensity: 0.8}
  - {x: 22.5, y: 4.5, z: 0.7, colour: [1, 0.88, 0.7], radius: 6, intensity: 0.8}
  - {x: 6.5, y: 2.5, z: 0.7, colour: [1, 0.88, 0.7], radius: 4, intensity: 0.8}
  - {x: 18.5, y: 2.5, z: 0.7, colour: [1, 0.88, 0.7], radius: 4, intensity: 0.8}
  - {x: 2.5, y: 13.5, z: 0.7, colour: [1, 0.88, 0.7], radius: 5, intensity: 0.8}
  - {x: 2.5, y: 19.5, z: 0.7, colour: [1, 0.88, 0.7], radius: 5, intensity: 0.8}
  - {x: 12.5, y: 37.5, z: 0.7, colour: [1, 0.88, 0.7], radius: 7, intensity: 0.8}
  - {x: 22.5, y: 38.5, z: 0.7, colour: [1, 0.88, 0.7], radius: 6, intensity: 0.8}
  - {x: 2.5, y: 38.5, z: 0.7, colour: [1, 0.88, 0.7], radius: 6, intensity: 0.8}
  - {x: 18.5, y: 40.5, z: 0.7, colour: [1, 0.88, 0.7], radius: 4, intensity: 0.8}
  - {x: 6.5, y: 40.5, z: 0.7, colour: [1, 0.88, 0.7], radius: 4, intensity: 0.8}
  - {x: 22.5, y: 29.5, z: 0.7, colour: [1, 0.88, 0.7], radius: 5, intensity: 0.8}
  - {x: 22.5, y: 23.5, z: 0.7, colour: [1, 0.88, 0.7], radius: 5, intensity: 0.8}
