# A castle's courtyard on a winter afternoon, which shows what lies beyond a plain map. A day passes
# in eight minutes, so wait for the lamps and windows to light.
title: Winter Courtyard

sky: mountains
day: {hour: 15.5, seconds: 480}
weather: {snow: 0.4, wind: [0.2, 0.5], cover: 0.42}
fog: {colour: [0.72, 0.78, 0.88], start: 12, end: 90}
ambient: [0.24, 0.26, 0.34]
eye_height: 0.55

# This map's own art is in the folder beside it. A server sends it to whoever joins.
textures:
  mosaic: {image: courtyard/mosaic.png, specular: courtyard/mosaic.specular.png}
  slates: {image: courtyard/slates.png, specular: courtyard/slates.specular.png}

tiles:
  1: {wall: mossy} # tile 1 also surrounds the map
  2: {storeys: [sandstone, sandstone-frieze]}
  3: {storeys: [sandstone-window, sandstone-frieze]}
  4: {storeys: [sandstone-ivy, sandstone-frieze]}
  5: {storeys: [sandstone, sandstone-window, sandstone-frieze]} # towers
  6: {storeys: [sandstone-window, sandstone-window, sandstone-window, sandstone-frieze]} # the keep
  7: {door: door, storeys: [sandstone-window, sandstone-frieze]}
  8: {wall: grey-stone, height: 2}
  9: {wall: hedge, height: 0.4}
  10: {wall: railings, see_through: true}
  11: {wall: fence, see_through: true, floor: grass}
  12: {wall: bookshelf}
  13: {wall: stained-glass}
  14: {wall: eagle}
  15: {wall: banner-red}
  16: {wall: banner-blue}
  17: {wall: interior-wall}
  18: {wall: [0.72, 0.69, 0.62], height: 0.1} # a flat colour, under the fountain
  19: {door: door, floor: marble, ceil: coffers}
  20: {floor: grass}
  21: {floor: mosaic}
  22: {floor: marble, ceil: coffers}
  23: {floor: flagstones, ceil: beams} # the cloisters, where no snow falls
  24: {wall: sandstone, height: 0.1} # plinths keep players out of the models on them
  25: {door: door, storeys: [sandstone-window, sandstone-window, sandstone-window, sandstone-frieze]}

map:
  width: 27
  height: 23
  floor: cobbles
  content:
    - [ 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 6, 6, 6, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8] # 0
    - [ 8,12,12,12,12,12,12, 8, 8,13,13,14,13,13, 8, 8,17,17,17,17,17,17, 8] # 1
    - [ 8,12,22,22,22,22,12, 8, 8,22,22,22,22,22, 8, 8,22,22,22,22,22,17, 8] # 2
    - [ 8,12,22,22,22,22,12, 8,15,22,22,22,22,22,16, 8,22,22,22,22,22,17, 8] # 3
    - [ 8,12,22,22,22,22,22,19,22,22,22,22,22,22,22,19,22,22,22,22,22,17, 8] # 4
    - [ 8,12,22,22,22,22,12, 8,15,22,22,22,22,22,16, 8,22,22,22,22,22,17, 8] # 5
    - [ 8, 5, 5,22, 5, 5, 2, 3, 6, 6, 6,25, 6, 6, 6, 3, 2, 5, 5,22, 5, 5, 8] # 6
    - [ 8, 5, 5, 7, 5, 5,20,20,20, 0, 0,21, 0, 0,20,20,20, 5, 5, 7, 5, 5, 8] # 7
    - [ 8, 4,20, 0,20,20,20,24,20, 0, 0,21, 0, 0,20,24,20,20,20, 0,20, 4, 8] # 8
    - [ 8, 3,20, 0,20,20,20,20,20, 0, 0,21, 0, 0,20,20,20,20,20, 0,20, 3, 8] # 9
    - [ 8, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 8] # 10
    - [ 8, 3,23,23, 0,20,20,20,20, 0, 0, 0, 0, 0,20,20,20,20, 0,23,23, 3, 8] # 11
    - [ 8, 2,23,23, 0,20,24,20,20, 0,21,21,21, 0,20,20,20,20, 0,23,23, 2, 8] # 12
    - [ 8, 3,23,23, 0,20,20,20,20, 0,21,18,21, 0,20,20,20,20, 0,23,23, 3, 8] # 13
    - [ 8, 2,23,23, 0,20,20,20,20, 0,21,21,21, 0,20,20,20,20, 0,23,23, 2, 8] # 14
    - [ 8, 3, 0,23, 0,20,20,20,20, 0, 0, 0, 0, 0,20,20,20,20, 0,23, 0, 3, 8] # 15
    - [ 8, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 8] # 16
    - [ 8, 4,20,20,20,20,20,20,20, 0, 0, 0, 0, 0,20,20,20,20,20,20,20, 4, 8] # 17
    - [ 8, 2,20,20,20,20, 9, 9,20,20, 0, 0, 0,20,20, 9, 9,20,20,24,20, 2, 8] # 18
    - [ 8, 2,20,20,20,20,20,20,20,20, 0, 0, 0,20,20,20,20,20,20,20,20, 2, 8] # 19
    - [ 8, 5, 5,10,10,10,10,10,10,10,10, 0,10,10,10,10,10,10,10,10, 5, 5, 8] # 20
    - [ 8, 5, 5,20,20,20,20,20,20,20,20, 0,20,20,20,20,20,20,20,20, 5, 5, 8] # 21
    - [ 1,20,20,20,24,20,20,20,20,20,20, 0,20,20,20,11,11,11,11,20,20,20, 1] # 22
    - [ 1,20,20,20,20,20,20,20,20,20,20, 0,20,20,20,11,20,20,20,20,24,20, 1] # 23
    - [ 1,20,24,20,20,20,20,20,20,20,20,24,20,20,20,11,11,11,11,20,20,20, 1] # 24
    - [ 1,20,20,20,20,20,20,20,24,20,20,20,20,20,20,20,20,20,20,20,20,20, 1] # 25
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 26

initial:
  pos: [18.5, 11.5]
  dir: [-1, 0]

spawns:
  - {x: 18.5, y: 11.5, angle: 180}
  - {x: 2.5, y: 2.5, angle: 45}
  - {x: 3.5, y: 20.5, angle: 270}
  - {x: 15.5, y: 2.5, angle: 180}
  - {x: 15.5, y: 20.5, angle: 180}
  - {x: 22.5, y: 7.5, angle: 90}

pickups:
  - {x: 2.5, y: 11.5, kind: launcher}
  - {x: 4.5, y: 4.5, kind: shotgun}
  - {x: 24.5, y: 6.5, kind: shotgun}
  - {x: 10.5, y: 19.5, kind: shotgun}
  - {x: 4.5, y: 18.5, kind: chaingun}
  - {x: 16.5, y: 11.5, kind: chaingun}
  - {x: 10.5, y: 3.5, kind: rifle}
  - {x: 21.5, y: 17.5, kind: rifle}
  - {x: 2.5, y: 16.5, kind: health}
  - {x: 13.5, y: 20.5, kind: health}
  - {x: 23.5, y: 16.5, kind: health}
  - {x: 5.5, y: 17.5, kind: ammo}
  - {x: 13.5, y: 2.5, kind: ammo}
  - {x: 25.5, y: 20.5, kind: ammo}

sprites:
  - {x: 11.5, y: 3.5, texture: pillar, solid: true}
  - {x: 11.5, y: 19.5, texture: pillar, solid: true}
  - {x: 13.5, y: 3.5, texture: pillar, solid: true}
  - {x: 13.5, y: 19.5, texture: pillar, solid: true}
  - {x: 15.5, y: 3.5, texture: pillar, solid: true}
  - {x: 15.5, y: 19.5, texture: pillar, solid: true}
  - {x: 7.5, y: 9.5, texture: torch, solid: true}
  - {x: 7.5, y: 13.5, texture: torch, solid: true}
  - {x: 3.5, y: 3.5, texture: chandelier}
  - {x: 3.5, y: 11.5, texture: chandelier}
  - {x: 3.5, y: 18.5, texture: chandelier}
  - {x: 2.5, y: 9.5, texture: armour, solid: true}
  - {x: 2.5, y: 13.5, texture: armour, solid: true}
  - {x: 12.5, y: 16.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 18.5, y: 3.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}

lights:
  - {x: 9.5, y: 9.5, z: 1.45, colour: [1, 0.8, 0.5], radius: 5, night_only: true}
  - {x: 9.5, y: 13.5, z: 1.45, colour: [1, 0.8, 0.5], radius: 5, night_only: true}
  - {x: 17.5, y: 9.5, z: 1.45, colour: [1, 0.8, 0.5], radius: 5, night_only: true}
  - {x: 17.5, y: 13.5, z: 1.45, colour: [1, 0.8, 0.5], radius: 5, night_only: true}
  - {x: 7.5, y: 9.5, z: 0.7, colour: [1, 0.5, 0.2], radius: 3.5}
  - {x: 7.5, y: 13.5, z: 0.7, colour: [1, 0.5, 0.2], radius: 3.5}
  - {x: 3.5, y: 3.5, z: 0.6, colour: [1, 0.85, 0.65], radius: 5.5, intensity: 0.8}
  - {x: 3.5, y: 11.5, z: 0.6, colour: [1, 0.85, 0.65], radius: 5.5, intensity: 0.8}
  - {x: 3.5, y: 18.5, z: 0.6, colour: [1, 0.85, 0.65], radius: 5.5, intensity: 0.8}
  - {x: 13.5, y: 11.5, z: 1.3, colour: [0.3, 0.65, 1], radius: 3.5, night_only: true}

meshes:
  - {model: courtyard/spire.obj, texture: slates, x: 7, y: 2, z: 3, scale: 2}
  - {model: courtyard/spire.obj, texture: slates, x: 7, y: 5, z: 3, scale: 2}
  - {model: courtyard/spire.obj, texture: slates, x: 7, y: 18, z: 3, scale: 2}
  - {model: courtyard/spire.obj, texture: slates, x: 7, y: 21, z: 3, scale: 2}
  - {model: courtyard/spire.obj, texture: slates, x: 21, y: 2, z: 3, scale: 2}
  - {model: courtyard/spire.obj, texture: slates, x: 21, y: 21, z: 3, scale: 2}
  - {model: courtyard/spire.obj, texture: slates, x: 6.5, y: 11.5, z: 5}
  - {model: street-lamp, x: 9.5, y: 9.5, solid: true}
  - {model: street-lamp, x: 9.5, y: 13.5, solid: true}
  - {model: street-lamp, x: 17.5, y: 9.5, solid: true}
  - {model: street-lamp, x: 17.5, y: 13.5, solid: true}
  - {model: pine, x: 8.5, y: 7.5, rotation: 37, scale: 1.2}
  - {model: pine, x: 8.5, y: 15.5, rotation: 11, scale: 1.1}
  - {model: pine, x: 12.5, y: 6.5, rotation: 42, scale: 1.2}
  - {model: pine, x: 18.5, y: 19.5, rotation: 53, scale: 1.3}
  - {model: pine, x: 22.5, y: 4.5, rotation: 36, scale: 1.1}
  - {model: pine, x: 23.5, y: 20.5, rotation: 21, scale: 1.1}
  - {model: pine, x: 24.5, y: 2.5, rotation: 4, scale: 1.4}
  - {model: pine, x: 25.5, y: 8.5, rotation: 89, scale: 1.4}
  - {model: obelisk, x: 24.5, y: 11.5}
  - {model: bench, x: 19.83, y: 2.5, rotation: 180, solid: true}
  - {model: bench, x: 19.83, y: 20.5, rotation: 180, solid: true}
  - {model: fountain, x: 13.5, y: 11.5}
