# For eight. Hedges break up the lawns, and a path loops around the pavilion in the middle, whose
# four doors lead to the launcher. The shotguns are in the hedged nooks of two corners. The map is
# the same after half a turn, so it is fair to two teams.
title: Palace Gardens

sky: {sides: [clouds-south, clouds-east, clouds-north, clouds-west]}
day: {hour: 9.5, seconds: 0}

tiles:
  1: {storeys: [sandstone, sandstone-frieze]}
  2: {storeys: [sandstone-ivy, sandstone-frieze]}
  3: {storeys: [sandstone-ivy, sandstone-window, sandstone-window, sandstone-frieze]} # towers
  4: {wall: hedge, height: 1.15}
  5: {wall: railings, see_through: true}
  6: {storeys: [sandstone-ivy, sandstone-window, sandstone-frieze]}
  7: {storeys: [sandstone-window, sandstone-frieze]}
  8: {door: door, wall: sandstone-frieze, floor: marble}
  9: {floor: marble, ceil: coffers}
  10: {floor: flagstones}
  11: {floor: water}
  12: {wall: sandstone, height: 0.12} # plinths keep players out of the models on them

map:
  width: 29
  height: 29
  floor: grass
  content:
    - [ 1, 1, 1, 1, 2, 1, 1, 1, 2, 1, 1, 1, 1, 1, 3, 1, 1, 1, 1, 1, 2, 1, 1, 1, 2, 1, 1, 1, 1] # 0
    - [ 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2,10,10,10,10,10,10,10, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1] # 1
    - [ 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1,10,10,10,10,10,10,10, 1, 0, 0, 0, 4, 4, 4, 4, 0, 0, 1] # 2
    - [ 2, 0, 0, 0, 4, 4, 4, 4, 0, 0, 0,10,10,12,10,12,10,10, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 2] # 3
    - [ 1, 0, 0, 0, 4, 0, 0, 0, 0, 0, 1,10,10,10,10,10,10,10, 1, 0, 0, 0, 4, 0, 0, 4, 0, 0, 1] # 4
    - [ 1, 0, 0, 0, 4, 0, 0, 0, 4, 0, 1, 1, 5, 5,10, 5, 5, 1, 1, 0, 0, 0, 0, 0, 0, 4, 0, 0, 1] # 5
    - [ 1, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0,10, 0, 0, 0, 0, 0, 0, 0, 4, 4, 4, 4, 0, 0, 1] # 6
    - [ 2, 0, 0, 0, 0, 4, 4, 4, 4, 0, 0, 0, 0, 0,10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2] # 7
    - [ 1,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10, 0,10,10,10,10, 1] # 8
    - [ 1,10, 0, 0, 0, 0, 0,10, 4, 4, 4, 0, 0,10,10,10, 0, 0, 4, 4, 4,10, 0, 0, 0, 0, 0,10, 1] # 9
    - [ 1,10, 0,12, 0,12, 0,10, 4, 0, 0, 0, 0,10,10,10, 0, 0, 0, 0, 4,10, 0,11,11,11, 0,10, 1] # 10
    - [ 1,10, 0, 0, 0, 0, 0,10, 4, 0, 0, 6, 7, 7, 8, 7, 7, 6, 0, 0, 4,10, 0,11,11,11, 0,10, 2] # 11
    - [ 2,10, 0, 0, 0, 0, 0,10, 0, 0, 0, 7, 9, 9, 9, 9, 9, 7, 0, 0, 0,10, 0, 0, 0, 0, 0,10, 1] # 12
    - [ 1,10, 0, 0, 0, 0, 0,10, 0, 0, 0, 7, 9, 9, 9, 9, 9, 7, 0, 0, 0,10, 0, 0, 0, 0, 0,10, 1] # 13
    - [ 3,10, 0,10,10,10,10,10,10,10,10, 8, 9, 9, 9, 9, 9, 8,10,10,10,10,10,10,10,10, 0,10, 3] # 14
    - [ 1,10, 0, 0, 0, 0, 0,10, 0, 0, 0, 7, 9, 9, 9, 9, 9, 7, 0, 0, 0,10, 0, 0, 0, 0, 0,10, 1] # 15
    - [ 1,10, 0, 0, 0, 0, 0,10, 0, 0, 0, 7, 9, 9, 9, 9, 9, 7, 0, 0, 0,10, 0, 0, 0, 0, 0,10, 2] # 16
    - [ 2,10, 0,11,11,11, 0,10, 4, 0, 0, 6, 7, 7, 8, 7, 7, 6, 0, 0, 4,10, 0, 0, 0, 0, 0,10, 1] # 17
    - [ 1,10, 0,11,11,11, 0,10, 4, 0, 0, 0, 0,10,10,10, 0, 0, 0, 0, 4,10, 0,12, 0,12, 0,10, 1] # 18
    - [ 1,10, 0, 0, 0, 0, 0,10, 4, 4, 4, 0, 0,10,10,10, 0, 0, 4, 4, 4,10, 0, 0, 0, 0, 0,10, 1] # 19
    - [ 1,10,10,10,10, 0,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10, 1] # 20
    - [ 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,10, 0, 0, 0, 0, 0, 4, 4, 4, 4, 0, 0, 0, 0, 2] # 21
    - [ 1, 0, 0, 4, 4, 4, 4, 0, 0, 0, 0, 0, 0, 0,10, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 1] # 22
    - [ 1, 0, 0, 4, 0, 0, 0, 0, 0, 0, 1, 1, 5, 5,10, 5, 5, 1, 1, 0, 4, 0, 0, 0, 4, 0, 0, 0, 1] # 23
    - [ 1, 0, 0, 4, 0, 0, 4, 0, 0, 0, 1,10,10,10,10,10,10,10, 1, 0, 0, 0, 0, 0, 4, 0, 0, 0, 1] # 24
    - [ 2, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0,10,10,12,10,12,10,10, 0, 0, 0, 4, 4, 4, 4, 0, 0, 0, 2] # 25
    - [ 1, 0, 0, 4, 4, 4, 4, 0, 0, 0, 1,10,10,10,10,10,10,10, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1] # 26
    - [ 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2,10,10,10,10,10,10,10, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1] # 27
    - [ 1, 1, 1, 1, 2, 1, 1, 1, 2, 1, 1, 1, 1, 1, 3, 1, 1, 1, 1, 1, 2, 1, 1, 1, 2, 1, 1, 1, 1] # 28

initial:
  pos: [16.5, 24.5]
  dir: [-0.26, -0.97]

spawns:
  - {x: 16.5, y: 24.5, angle: 255}
  - {x: 1.5, y: 1.5, angle: 0}
  - {x: 1.5, y: 27.5, angle: 0}
  - {x: 7.5, y: 20.5, angle: 270}
  - {x: 12.5, y: 4.5, angle: 45}
  - {x: 21.5, y: 8.5, angle: 90}
  - {x: 27.5, y: 1.5, angle: 180}
  - {x: 27.5, y: 27.5, angle: 180}

pickups:
  - {x: 14.5, y: 14.5, kind: launcher}
  - {x: 5.5, y: 6.5, kind: shotgun}
  - {x: 23.5, y: 22.5, kind: shotgun}
  - {x: 4.5, y: 23.5, kind: chaingun}
  - {x: 10.5, y: 10.5, kind: chaingun}
  - {x: 18.5, y: 18.5, kind: chaingun}
  - {x: 24.5, y: 5.5, kind: chaingun}
  - {x: 4.5, y: 14.5, kind: rifle}
  - {x: 14.5, y: 5.5, kind: rifle}
  - {x: 14.5, y: 23.5, kind: rifle}
  - {x: 24.5, y: 14.5, kind: rifle}
  - {x: 1.5, y: 14.5, kind: health}
  - {x: 14.5, y: 2.5, kind: health}
  - {x: 14.5, y: 26.5, kind: health}
  - {x: 27.5, y: 14.5, kind: health}
  - {x: 3.5, y: 23.5, kind: ammo}
  - {x: 12.5, y: 6.5, kind: ammo}
  - {x: 16.5, y: 22.5, kind: ammo}
  - {x: 25.5, y: 5.5, kind: ammo}

sprites:
  - {x: 13.5, y: 14.5, texture: chandelier}
  - {x: 15.5, y: 14.5, texture: chandelier}
  - {x: 1.5, y: 13.5, texture: plant, solid: true}
  - {x: 1.5, y: 15.5, texture: plant, solid: true}
  - {x: 12.5, y: 12.5, texture: plant, solid: true}
  - {x: 12.5, y: 16.5, texture: plant, solid: true}
  - {x: 16.5, y: 12.5, texture: plant, solid: true}
  - {x: 16.5, y: 16.5, texture: plant, solid: true}
  - {x: 27.5, y: 13.5, texture: plant, solid: true}
  - {x: 27.5, y: 15.5, texture: plant, solid: true}
  - {x: 2.5, y: 2.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 7.5, y: 12.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 13.5, y: 24.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 15.5, y: 4.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 21.5, y: 16.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 26.5, y: 26.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}

lights:
  - {x: 13.5, y: 14.5, z: 0.7, colour: [1, 0.8, 0.5], radius: 4}
  - {x: 15.5, y: 14.5, z: 0.7, colour: [1, 0.8, 0.5], radius: 4}

meshes:
  - {model: pine, x: 10.5, y: 3.5, rotation: 79, scale: 1.4}
  - {model: pine, x: 10.5, y: 5.5, rotation: 5, scale: 1}
  - {model: pine, x: 18.5, y: 23.5, rotation: 85, scale: 1}
  - {model: pine, x: 18.5, y: 25.5, rotation: 11, scale: 1.1}
  - {model: obelisk, x: 3.5, y: 13.5}
  - {model: obelisk, x: 3.5, y: 15.5}
  - {model: obelisk, x: 25.5, y: 13.5}
  - {model: obelisk, x: 25.5, y: 15.5}
  - {model: bench, x: 8.17, y: 5.5, rotation: 0, solid: true}
  - {model: bench, x: 20.83, y: 23.5, rotation: 180, solid: true}
