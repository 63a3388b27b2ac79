title: "Every key"
eye_height: 0.6
sky: {sides: [sunset, a.png, mountains, b.jpg]}
fog: {colour: [0, 0, 0], start: 1, end: 9}
ambient: 0.2
day: {hour: 7, seconds: 60}
weather: {snow: 1, wind: [1, 0], cover: 0.5}
textures:
  own: {image: art/a.png, specular: 2, glow: b.bmp}
tiles:
  12: {floor: grass, ceil: sky}
  13: {wall: fence, see_through: true, height: 0.5}
  15: {door: own, storeys: [1, [1, 0, 0]]}
map: {width: 2, height: 3, contents: [[12, 13, 15], [0, 2, 0]]}
doors: [{x: 1, y: 1, texture: 6}]
spawns: [{x: 0.5, y: 0.5, angle: 90, team: red}]
flags: [{x: 0.5, y: 0.5, team: red}, {x: 1.5, y: 0.5, team: blue}]
pickups: [{x: 1.5, y: 0.5, kind: ammo}]
lights: [{x: 1, y: 1, z: 1, colour: [1, 0, 0], radius: 3, intensity: 2, night_only: true}]
meshes: [{model: m.obj, texture: own, x: 1, y: 1, rotation: [0, 0, 9], scale: 2}, {model: car, x: 0, y: 0}]
