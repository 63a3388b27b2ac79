# For two. A ring of corridors runs around an open yard, where the launcher lies in view of four
# doors and two grilles. The map is the same after half a turn; the north is lit cyan, the south
# amber.
title: Foundry

sky: sunset
ambient: [0.46, 0.42, 0.52]

tiles:
  1: {wall: steel-panel}
  2: {wall: steel-light}
  3: {storeys: [steel-panel, red-brick], height: 1.6}
  4: {storeys: [steel-light, red-brick, red-brick, steel-panel]} # chimneys
  5: {door: steel-door}
  6: {door: steel-door, wall: red-brick, height: 1.6}
  7: {wall: railings, see_through: true} # shots pass, players do not
  8: {floor: cobbles, ceil: sky}

map:
  width: 17
  height: 17
  floor: steel-floor
  ceil: ceiling-panels
  content:
    - [1,1,1,1,1,2,1,1,1,1,1,2,1,1,1,1,1] # 0
    - [1,0,0,0,0,0,0,0,0,1,0,0,0,0,0,0,1] # 1
    - [1,0,0,0,0,0,0,0,0,5,0,0,0,0,0,0,2] # 2
    - [2,0,0,0,1,2,1,0,0,1,0,0,1,1,0,0,1] # 3
    - [1,0,0,0,1,3,3,3,6,3,3,3,3,1,0,0,1] # 4
    - [1,0,0,0,3,3,8,8,8,8,8,8,3,1,0,0,1] # 5
    - [1,1,5,1,3,4,8,8,8,8,8,8,7,0,0,0,2] # 6
    - [1,0,0,0,3,8,8,4,8,8,8,8,3,1,0,0,1] # 7
    - [2,0,0,0,6,8,8,8,8,8,8,8,6,0,0,0,2] # 8
    - [1,0,0,1,3,8,8,8,8,4,8,8,3,0,0,0,1] # 9
    - [2,0,0,0,7,8,8,8,8,8,8,4,3,1,5,1,1] # 10
    - [1,0,0,1,3,8,8,8,8,8,8,3,3,0,0,0,1] # 11
    - [1,0,0,1,3,3,3,3,6,3,3,3,1,0,0,0,1] # 12
    - [1,0,0,1,1,0,0,1,0,0,1,2,1,0,0,0,2] # 13
    - [2,0,0,0,0,0,0,5,0,0,0,0,0,0,0,0,1] # 14
    - [1,0,0,0,0,0,0,1,0,0,0,0,0,0,0,0,1] # 15
    - [1,1,1,1,1,2,1,1,1,1,1,2,1,1,1,1,1] # 16

initial:
  pos: [1.5, 1.5]
  dir: [0.94, 0.34]

spawns:
  - {x: 1.5, y: 1.5, angle: 20}
  - {x: 1.5, y: 7.5, angle: 270}
  - {x: 15.5, y: 9.5, angle: 90}
  - {x: 15.5, y: 15.5, angle: 270}

pickups:
  - {x: 8.5, y: 8.5, kind: launcher}
  - {x: 6.5, y: 13.5, kind: shotgun}
  - {x: 10.5, y: 3.5, kind: shotgun}
  - {x: 2.5, y: 4.5, kind: chaingun}
  - {x: 14.5, y: 12.5, kind: chaingun}
  - {x: 2.5, y: 11.5, kind: rifle}
  - {x: 14.5, y: 5.5, kind: rifle}
  - {x: 1.5, y: 15.5, kind: health}
  - {x: 15.5, y: 1.5, kind: health}
  - {x: 5.5, y: 3.5, kind: ammo}
  - {x: 11.5, y: 13.5, kind: ammo}

sprites:
  - {x: 3.5, y: 1.5, texture: crate, solid: true}
  - {x: 5.5, y: 11.5, texture: crate, solid: true}
  - {x: 11.5, y: 5.5, texture: crate, solid: true}
  - {x: 13.5, y: 15.5, texture: crate, solid: true}

lights:
  - {x: 1.5, y: 4.5, colour: [0.5, 0.85, 1], radius: 4.5}
  - {x: 1.5, y: 12.5, colour: [0.5, 0.85, 1], radius: 4.5}
  - {x: 4.5, y: 2.5, colour: [0.5, 0.85, 1], radius: 4.5}
  - {x: 4.5, y: 15.5, colour: [0.5, 0.85, 1], radius: 4.5}
  - {x: 8.5, y: 2.5, colour: [0.5, 0.85, 1], radius: 4.5}
  - {x: 8.5, y: 14.5, colour: [1, 0.65, 0.3], radius: 4.5}
  - {x: 12.5, y: 1.5, colour: [1, 0.65, 0.3], radius: 4.5}
  - {x: 12.5, y: 14.5, colour: [1, 0.65, 0.3], radius: 4.5}
  - {x: 15.5, y: 4.5, colour: [1, 0.65, 0.3], radius: 4.5}
  - {x: 15.5, y: 12.5, colour: [1, 0.65, 0.3], radius: 4.5}
  - {x: 8.5, y: 8.5, z: 1.4, colour: [1, 0.7, 0.45], radius: 6, intensity: 1.3}
