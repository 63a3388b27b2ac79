# All that is hard to carry through Tiled: twin tiles, a full palette, long numbers and odd text.
title: "[a] {b}: \"q\" & <c> #ff0000 é"
briefing: "123"
sky: {zenith: [0.123456, 0, 1]}
fog: {start: 1.2345678, end: 9}
textures: {shiny: {image: wood, specular: grass}}
tiles:
  1: {wall: shiny}
  12: {wall: 1}
  13: {}
  14: {door: door, height: 2}
  15: {door: fence, see_through: true, lock: gold}
  16: {door: door}
  17: {door: door}
  18: {storeys: [[0.333333, 0, 1], grass], height: 0.3333333, floor: [1, 0, 0]}
  19: {ceil: wood, lining: [0, 1, 0]}
  20: {wall: grass}
  1023: {wall: fence}
map: {width: 3, height: 7, content: [[1, 2, 12, 18, 20, 1023, 2], [0, 13, 19, 0, 0, 0, 0], [14, 15, 16, 17, 1, 1, 1]]}
initial: {pos: [1.9999999, 0.33333334], dir: [0.3, 2], plane: [-1, 0.15]}
spawns: [{x: 1.1234567, y: 1.0000001, angle: -1234.5678, team: red}]
exits: [{x: 0, y: 2, texture: 1}, {x: 0, y: 1, texture: 1, secret: true}]
secrets: [{x: 2, y: 4}]
enemies: [{x: 1.5, y: 3.3333333, kind: hound, drops: clip, patrol: [[1.6, 3.4], [1.7777777, 5.1234567]]}]
sprites: [{x: 1, y: 1, texture: shiny, uDiv: 3, vDiv: 0.07}, {x: 1, y: 2, texture: 3, uDiv: 10000, vMove: 0.001}]
lights: [{x: -4000.1234, y: 1e-7, z: 1e-20, colour: [0.3, 0.7, 0.999]}]
meshes: [{model: car, x: 1, y: 1, rotation: [10.123456, 0, 3599.999], scale: [1, 2, 3], texture: [1, 1, 1]}]
