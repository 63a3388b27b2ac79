title: “Hall” #1
briefing: &a !b c
sky: "#80a0ff"
tiles:
  2: {wall: "#f80", floor: Grass }
  3:
    wall: #ff8800
map: {width: 1, height: 2, ceil: Sky, content: [[0, 2]]}
spawns: [{x: 0.5, y: 0.5}]
exits: [{x: 0, y: 1, secret: yes}]
meshes: [{model: ‘art\..\m.obj’, materials: no, x: 0, y: 0}]
