# A texture and a model of the map's own, from the folder beside it.
textures:
  tiled: {image: art/tiles.png, specular: art/tiles.specular.png}
tiles:
  1: {wall: tiled}
meshes:
  - {model: art/pyramid.obj, texture: art/tiles.png, x: 3, y: 3.5, rotation: 30}
map:
  floor: planks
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
