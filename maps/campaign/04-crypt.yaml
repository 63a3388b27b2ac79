# Level 4. The chapel's gold door leads on to the bell tower, but its key lies at the far end of the
# catacombs, which run in one loop from the graveyard's side round to the chapel again. Each part has
# its own colour: violet rotunda, green galleries, red hall, blue cistern, golden tomb. The first
# lurker sits alone in candlelight; the later ones sit among gargoyles.
title: The Crypt
briefing: "Go down through the chapel and find the gold key to the bell tower. Some statues wake when you come near, so shoot them from afar."
debriefing: "The dead are quiet again. The bell tower's stair leads up to the walls."
music: night

sky: mountains
day: {hour: 19.6, seconds: 0}
fog: {colour: [1, 1, 0.9], start: 1, end: 36}
ambient: [0.28, 0.29, 0.34]

tiles:
  1: {wall: grey-stone}
  2: {wall: mossy, height: 1.2} # the graveyard's wall
  3: {wall: grey-stone, height: 1.4} # mausoleums
  4: {storeys: [cracked-stone, grey-stone], height: 1.4}
  5: {wall: grey-stone, height: 2} # the chapel
  6: {storeys: [stained-glass, grey-stone]}
  7: {storeys: [grey-stone, stained-glass, grey-stone]}
  8: {storeys: [grey-stone, grey-stone, stained-glass, grey-stone]}
  9: {storeys: [banner-blue, grey-stone]}
  10: {storeys: [grey-stone, grey-stone, grey-stone, stained-glass, grey-stone]} # the bell tower
  11: {wall: crypt-wall}
  12: {wall: cracked-stone}
  13: {wall: purple-stone}
  14: {wall: blue-stone}
  15: {wall: mossy}
  16: {wall: bookshelf}
  17: {wall: eagle}
  18: {wall: banner-red}
  19: {wall: red-brick}
  20: {wall: railings, see_through: true}
  21: {wall: wood, height: 0.25, floor: marble, ceil: coffers} # pews
  22: {wall: sandstone-frieze, height: 0.26, ceil: grey-stone} # slabs and coffins
  23: {wall: mossy, height: 0.1} # plinths keep players out of the models on them
  24: {wall: blue-stone, height: 0.08, ceil: grey-stone}
  25: {floor: gravel}
  26: {floor: marble, ceil: coffers}
  27: {floor: carpet, ceil: coffers}
  28: {floor: planks, ceil: beams}
  29: {floor: flagstones, ceil: grey-stone}
  30: {floor: cobbles, ceil: grey-stone}
  31: {floor: marble, ceil: grey-stone}
  32: {floor: water, ceil: grey-stone}
  33: {floor: quay, ceil: grey-stone}
  34: {door: door, floor: flagstones, ceil: grey-stone}
  35: {door: door, storeys: [stained-glass, grey-stone], height: 3, floor: flagstones}
  36: {door: door, wall: grey-stone, height: 1.4, floor: flagstones}
  37: {door: door, storeys: [eagle, grey-stone, stained-glass, grey-stone], height: 5, floor: flagstones}
  38: {door: silver-door, lock: silver, floor: flagstones, ceil: grey-stone}
  39: {door: gold-door, lock: gold, wall: grey-stone, height: 2, floor: flagstones, ceil: grey-stone}
  40: {wall: marble, height: 0.26, ceil: beams}
  41: {wall: sandstone}
  42: {wall: sandstone-frieze}

map:
  width: 48
  height: 57
  floor: grass
  content:
    - [ 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 1, 1, 1,16,16,16,16,16,16,16,16, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 1] # 0
    - [ 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,20, 0, 0, 0,20, 0, 0, 0, 0, 2, 1,28,28,28,16,28,28,28,28,28,28,16, 1, 1, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 1] # 1
    - [ 2, 0,23, 0, 0, 0, 0, 3, 3, 3, 3, 3, 0, 0, 0,20, 0,23, 0,20, 0, 0, 0, 0, 2, 1,28,28,28,17,28,28,28,28,28,28,16, 1, 1, 2, 0, 0,23, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 1] # 2
    - [ 2, 0, 0, 0, 0, 0, 0, 3,29,29,29, 3, 0, 0, 0,20, 0,25, 0,20, 0, 0, 0, 8, 8, 1,28,28,28,16,28,28,28,28,28,28,16, 1, 1, 2, 0, 0, 0, 0, 0, 3, 3, 3, 0, 0, 0, 0, 0, 0, 2, 1, 1] # 3
    - [ 2, 0, 0, 0, 0, 0, 0, 3,29,29,29, 3, 0, 0, 0, 0, 0,25, 0, 0, 0, 0, 0, 8, 8, 5, 6, 5, 5, 6, 5, 5,34, 5, 5, 6, 5, 5, 5, 5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 1] # 4
    - [ 2, 0, 0, 0, 0, 0, 0, 3,29,29,29, 3, 0, 0, 0, 0, 0,25, 0, 0, 0, 0, 0, 0, 7,26,26,26,26,26,26,26,26,26,26,26,26,26,26, 5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,10,10,10,10,10,10] # 5
    - [ 2, 0, 0, 0, 0, 0, 0, 3, 3, 4, 3, 3, 0, 0, 0, 0, 0,25, 0, 0, 0, 0, 0, 0, 7,26,26,26,21,26,21,26,26,26,26,26,26,26,26, 6, 0, 0, 0, 0,25,25,25,25,25, 0, 0,10,28,28,28,28,10] # 6
    - [ 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,25, 0,25,25,25,25,25, 7,26,26,26,21,26,21,26,26,26,26,27,27,27,27, 9, 0, 0, 0, 0,25,25,25,25,25, 0, 0,10,28,28,28,28,10] # 7
    - [ 2,25,25,25,25,25,25,25,25,25,25,25,25,25,25,25,25,25,25,25,25,25,25,25,35,27,27,27,27,27,27,27,27,27,27,27,27,27,27,39,25,25,25,25,25,25,23,25,25,25,25,37,28,28,28,28,10] # 8
    - [ 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,25, 0,25,25,25,25,25, 7,26,26,26,21,26,21,26,26,26,26,27,27,27,27, 9, 0, 0, 0, 0,25,25,25,25,25, 0, 0,10,28,28,28,28,10] # 9
    - [ 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,25, 0, 0, 0, 0, 0, 0, 7,26,26,26,21,26,21,26,26,26,26,26,26,26,26, 6, 0, 0, 0, 0,25,25,25,25,25, 0, 0,10,28,28,28,28,10] # 10
    - [ 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 3, 3, 3, 3, 3, 0,25, 0, 0, 0, 0, 0, 0, 7,26,26,26,26,26,26,26,26,26,26,26,26,26,26, 5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,10,10,10,10,10,10] # 11
    - [ 2, 0,20,20, 0,20,20, 0, 0, 0, 3,29,29,29,29, 3, 0,25, 0, 0, 0, 0, 0, 8, 8, 5, 6, 5, 5, 6, 5, 5,34, 5, 5, 6, 5,34, 5, 5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 1] # 12
    - [ 2, 0, 0, 0, 0, 0,20, 0, 0, 0, 3,29,29,29,29,36,25,25, 0, 0, 0, 0, 0, 8, 8,11,11,11,11, 1,31,31,31,31,31, 1, 1,29,29, 2, 0, 0, 0, 0, 0, 3, 3, 3, 0, 0, 0, 0, 0, 0, 2, 1, 1] # 13
    - [ 2, 0, 0, 0,23, 0,20, 0, 0, 0, 3,29,29,29,29, 3, 0, 0, 0, 0, 0, 0, 0, 0, 2,11,29,29,34,31,31,31,31,31,31,31, 1,29,29, 2, 0, 0,23, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 1] # 14
    - [ 2, 0, 0, 0, 0, 0,20, 0, 0, 0, 3, 3, 3, 3, 3, 3, 0, 0, 0, 0, 0, 0,23, 0, 2,11,29,29,11,31,31,31,31,31,31,31, 1,29,29, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 1] # 15
    - [ 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2,11,29,29,11,31,31,31,31,31,31,31, 1,29,29, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 1] # 16
    - [ 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,11,29,29,11,31,31,31,31,31,31,31, 1,29,29, 1, 1, 1,41,41,41,41,41,41,17,17,41,41,41,41,41,41, 1] # 17
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,11,29,29,11, 1,31,31,31,31,31, 1, 1,29,29, 1, 1, 1,41,41,41,31,31,31,31,31,31,31,31,41,41,41, 1] # 18
    - [ 1, 1,11,11,11,11,11,11,11,30,11,11,11,11,11,30,11,11,11,11,11,11, 1, 1, 1,11,29,29,11, 1, 1,18,17,18, 1, 1, 1,29,29, 1, 1, 1,41,41,31,31,31,31,31,31,31,31,31,31,41,41, 1] # 19
    - [ 1, 1,11,30,30,30,30,30,30,30,30,30,30,30,30,30,30,30,30,30,30,13,13,13,13,11,34,11,11,13,13,13, 1, 1, 1, 1, 1,29,29,29,29,29,39,31,31,31,31,31,31,31,31,31,31,31,31,41, 1] # 20
    - [ 1, 1,11,30,30,30,30,30,30,30,30,30,30,30,30,30,30,30,30,30,30,13,13,13,31,31,31,31,31,13,13,13, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,41,31,31,31,42,31,22,22,31,42,31,31,31,41, 1] # 21
    - [ 1, 1,11,30,30,11,11,11,11,11,11,11,11,29,29,11,11,11,30,30,30,13,13,31,31,31,31,31,31,31,13,13, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,41,31,31,31,31,31,22,22,31,31,31,31,31,41, 1] # 22
    - [ 1, 1,11,30,30,11, 1,11,29,29,29,29,29,29,29,29,11,11,30,30,30,13,31,31,31,31,31,31,31,31,31,13, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,41,31,31,31,31,31,31,31,31,31,31,31,31,41, 1] # 23
    - [ 1, 1,11,30,30,11, 1,11,29,29,29,22,22,29,29,29,11,11,30,30,30,11,31,31,31,31,31,31,31,31,31,13,14,14,14,14,14, 1, 1, 1, 1, 1,41,31,31,31,42,31,42,31,31,31,31,31,31,41, 1] # 24
    - [ 1, 1,30,30,30,11, 1,11,29,29,29,22,22,29,29,29,11,11,30,30,30,34,31,31,31,31,22,31,31,31,31,38,33,33,32,32,14, 1, 1, 1, 1, 1,41,41,31,31,31,31,31,31,31,31,31,31,41,41, 1] # 25
    - [ 1, 1,11,30,30,11, 1,11,29,29,29,29,29,29,29,29,11,11,30,30,30,11,31,31,31,31,31,31,31,31,31,13,14,14,32,32,14, 1, 1, 1, 1, 1,41,41,41,31,31,31,31,31,31,31,31,41,41,41, 1] # 26
    - [ 1, 1,11,30,30,11, 1,11,11,29,29,11,11,11,11,11,11,11,30,30,30,13,31,31,31,31,31,31,31,31,31,13, 1,14,32,32,14, 1, 1, 1, 1, 1,41,41,41,41,41,41,41,41,11,29,29,11,11,41, 1] # 27
    - [ 1, 1,30,30,30,11, 1, 1,30,30,30,30,30,30,30,30,30,30,30,30,30,13,13,31,31,31,31,31,31,31,13,13, 1,14,32,32,14, 1,15,15,15,15,15,15, 1, 1, 1, 1, 1, 1,11,29,29,29,11, 1, 1] # 28
    - [ 1, 1,11,30,30,11, 1, 1,30,30,30,30,30,30,30,30,30,30,30,30,30,13,13,13,31,31,31,31,31,13,13,13, 1,14,32,32,14, 1,15,32,32,32,32,15, 1, 1, 1, 1, 1, 1,11,29,29,29,11, 1, 1] # 29
    - [ 1, 1,11,30,30,11, 1,11,11, 1,12, 1,11,30,11,11,11,30,11,11,11,13,13,13,13,11,11,11,13,13,13,13, 1,14,32,32,14, 1,15,32,32,32,32,15, 1, 1, 1, 1, 1, 1,11,29,29,29,11, 1, 1] # 30
    - [ 1, 1,11,11,34,11, 1, 1, 1,29,29,29,29, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,14,32,32,14, 1,15,32,32,32,32,15, 1, 1, 1, 1, 1, 1,11,29,29,29,11, 1, 1] # 31
    - [ 1, 1,31,31,31,31,31, 1, 1,29,29,29,29, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,14,14,14,14,14,33,33,14,14,14,14,15,14,14,14,14,14,14,14,14,14,14,14,34,14,14, 1, 1] # 32
    - [ 1, 1,31,31,31,31,31, 1, 1,29,29,29,29, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,14,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,14, 1, 1] # 33
    - [ 1, 1,31,31,31,31,31, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,15,15,15,15,15,15,15,15,15, 1,14,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,14, 1, 1] # 34
    - [ 1,19,19,18,34,18,19,19, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,15,28,28,28,28,28,28,28,15,14,14,33,33,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,33,33,14, 1, 1] # 35
    - [ 1,19,29,29,29,29,29,19, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,15,28,28,28,28,28,28,28,38,33,33,33,33,32,32,15,32,32,32,32,15,32,32,32,32,15,32,32,32,32,15,32,32,33,33,14, 1, 1] # 36
    - [19,19,29,29,29,29,29,19,19,19,19,19,19,19,19,15,15,15,15,15,28,28,28,28,28,28,28,15,14,14,33,33,32,32,15,32,32,32,32,15,32,32,32,32,15,32,32,32,32,15,32,32,33,33,14, 1, 1] # 37
    - [19,19,29,29,29,29,29,29,29,29,29,29,19,19,19,28,28,28,28,28,28,28,28,40,40,28,28,15, 1,14,33,33,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,33,33,14, 1, 1] # 38
    - [19,19,29,29,29,29,29,29,29,29,29,29,29,19,19,28,28,28,28,28,28,28,28,28,28,28,28,15, 1,14,33,33,32,32,32,32,32,32,32,32,32,24,24,32,32,32,32,32,32,32,32,32,33,33,14, 1, 1] # 39
    - [19,29,29,29,29,29,29,29,29,29,29,29,29,29,19,28,28,28,40,28,28,28,28,28,28,28,28,15, 1,14,33,33,32,32,32,32,32,32,32,32,32,24,24,32,32,32,32,32,32,32,32,32,33,33,14, 1, 1] # 40
    - [19,29,29,29,29,29,29,29,29,29,29,29,29,29,34,28,28,28,28,28,28,28,28,28,28,28,28,15, 1,14,33,33,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,33,33,14, 1, 1] # 41
    - [19,29,29,29,29,29,29,29,29,29,29,29,29,29,19,28,28,28,40,28,28,28,28,28,28,28,28,15, 1,14,33,33,32,32,15,32,32,32,32,15,32,32,32,32,15,32,32,32,32,15,32,32,33,33,14, 1, 1] # 42
    - [19,29,29,29,29,29,31,31,31,31,31,29,29,29,19,28,28,28,28,28,28,28,15,15,15,15,15,15, 1,14,33,33,32,32,15,32,32,32,32,15,32,32,32,32,15,32,32,32,32,15,32,32,33,33,14, 1, 1] # 43
    - [19,29,29,29,29,29,31,31,31,31,31,29,29,29,19,28,28,28,28,28,28,28,15, 1, 1, 1, 1, 1, 1,14,33,33,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,32,33,33,14, 1, 1] # 44
    - [19,19,29,29,29,29,31,31,31,31,31,29,29,19,19,15,15,15,15,15,15,15,15, 1, 1, 1, 1, 1, 1,14,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,14, 1, 1] # 45
    - [19,19,19,29,29,29,31,31,31,31,31,29,19,19,19, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,14,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,33,14, 1, 1] # 46
    - [19,19,19,19,19,19,19,18,17,18,19,19,19,19,19, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14, 1, 1] # 47

spawns:
  - {x: 8.5, y: 1.5, angle: 90}

exits:
  - {x: 8, y: 56}

secrets:
  - {x: 6, y: 9} # a crack in the domed mausoleum, beside a torch
  - {x: 2, y: 29} # the eagle among the vestry's books
  - {x: 30, y: 10} # a crack at the end of the south gallery, with bones before it
  - {x: 32, y: 40} # the one mossy stone in the cistern's north wall

enemies:
  # The graveyard
  - {x: 3.5, y: 13.5, angle: 0, kind: hound}
  - {x: 2.5, y: 13.5, angle: 0, kind: hound}
  - {x: 14.5, y: 17.5, angle: 180, kind: hound, difficulty: normal}
  - {x: 15.5, y: 18.5, angle: 180, kind: hound, difficulty: hard}
  - {x: 13.5, y: 21.5, angle: 180, kind: guard, patrol: [[6.5, 21.5]]}
  - {x: 13.5, y: 13.5, angle: 90, kind: guard}
  - {x: 2.5, y: 20.5, angle: 0, kind: guard, difficulty: normal}
  - {x: 15.5, y: 20.5, angle: 180, kind: guard, difficulty: hard}
  # The chapel
  - {x: 6.5, y: 32.5, angle: 270, kind: guard}
  - {x: 10.5, y: 33.5, angle: 90, kind: guard}
  - {x: 5.5, y: 36.5, angle: 270, kind: guard, difficulty: normal}
  - {x: 8.5, y: 37.5, angle: 90, kind: gunner}
  - {x: 11.5, y: 36.5, angle: 270, kind: guard, difficulty: hard}
  # The reliquary, with the first lurker
  - {x: 18.5, y: 32.5, angle: 180, kind: lurker}
  # The rotunda
  - {x: 29.5, y: 27.5, angle: 180, kind: lurker}
  - {x: 26.5, y: 23.5, angle: 180, kind: guard}
  - {x: 27.5, y: 26.5, angle: 180, kind: guard, difficulty: normal}
  - {x: 26.5, y: 28.5, angle: 180, kind: gunner, difficulty: hard}
  # The galleries
  - {x: 19.5, y: 9.5, angle: 0, kind: lurker}
  - {x: 30.5, y: 13.5, angle: 180, kind: lurker, difficulty: normal}
  - {x: 28.5, y: 2.5, angle: 90, kind: lurker, difficulty: hard}
  - {x: 21.5, y: 5.5, angle: 90, kind: guard, patrol: [[21.5, 14.5]]}
  - {x: 24.5, y: 14.5, angle: 270, kind: guard, difficulty: normal}
  - {x: 24.5, y: 9.5, angle: 90, kind: hound}
  - {x: 25.5, y: 9.5, angle: 90, kind: hound}
  - {x: 29.5, y: 9.5, angle: 90, kind: hound, difficulty: hard}
  # The hall of watchers
  - {x: 46.5, y: 9.5, angle: 180, kind: lurker}
  - {x: 44.5, y: 10.5, angle: 180, kind: lurker}
  - {x: 46.5, y: 5.5, angle: 180, kind: lurker, difficulty: normal}
  - {x: 44.5, y: 1.5, angle: 90, kind: lurker, difficulty: normal}
  - {x: 39.5, y: 12.5, angle: 270, kind: lurker, difficulty: hard}
  # The embalmers' hall
  - {x: 40.5, y: 24.5, angle: 270, kind: gunner}
  - {x: 39.5, y: 20.5, angle: 270, kind: guard}
  - {x: 43.5, y: 20.5, angle: 270, kind: guard, difficulty: normal}
  - {x: 36.5, y: 22.5, angle: 0, kind: guard, difficulty: normal}
  - {x: 41.5, y: 23.5, angle: 270, kind: guard, difficulty: hard}
  # The cistern
  - {x: 39.5, y: 53.5, angle: 270, kind: marksman}
  - {x: 45.5, y: 51.5, angle: 270, kind: marksman, difficulty: normal}
  - {x: 34.5, y: 42.5, angle: 270, kind: guard, patrol: [[34.5, 49.5]]}
  - {x: 45.5, y: 43.5, angle: 270, kind: guard, difficulty: normal}
  - {x: 33.5, y: 47.5, angle: 0, kind: lurker}
  - {x: 41.5, y: 47.5, angle: 270, kind: gunner, difficulty: hard}
  - {x: 46.5, y: 52.5, angle: 180, kind: lurker, difficulty: hard}
  # The founder's tomb
  - {x: 18.5, y: 46.5, angle: 0, kind: lurker}
  - {x: 18.5, y: 51.5, angle: 0, kind: lurker, difficulty: normal}
  - {x: 23.5, y: 49.5, angle: 0, kind: gunner}
  - {x: 22.5, y: 44.5, angle: 90, kind: guard, difficulty: hard}
  # The bell tower and its yard
  - {x: 9.5, y: 49.5, angle: 270, kind: gunner}
  - {x: 3.5, y: 52.5, angle: 295, kind: marksman}
  - {x: 12.5, y: 47.5, angle: 270, kind: hound}
  - {x: 4.5, y: 46.5, angle: 270, kind: hound}
  - {x: 13.5, y: 50.5, angle: 270, kind: hound, difficulty: normal}
  - {x: 13.5, y: 52.5, angle: 245, kind: marksman, difficulty: hard}

pickups:
  # The graveyard
  - {x: 8.5, y: 4.5, kind: shotgun}
  - {x: 13.5, y: 11.5, kind: ammo}
  - {x: 12.5, y: 11.5, kind: treasure}
  - {x: 1.5, y: 17.5, kind: treasure}
  - {x: 15.5, y: 3.5, kind: health}
  # The domed mausoleum
  - {x: 4.5, y: 9.5, kind: rifle}
  - {x: 3.5, y: 8.5, kind: treasure}
  - {x: 3.5, y: 10.5, kind: treasure}
  # The chapel
  - {x: 8.5, y: 36.5, kind: chaingun}
  - {x: 5.5, y: 38.5, kind: health}
  # The vestry
  - {x: 2.5, y: 35.5, kind: ammo}
  - {x: 1.5, y: 34.5, kind: treasure}
  # Behind the vestry
  - {x: 1.5, y: 26.5, kind: treasure}
  - {x: 3.5, y: 26.5, kind: treasure}
  - {x: 2.5, y: 26.5, kind: health}
  - {x: 2.5, y: 27.5, kind: ammo}
  # The reliquary, with the first lurker
  - {x: 17.5, y: 31.5, kind: treasure}
  - {x: 17.5, y: 33.5, kind: treasure}
  # The rotunda
  - {x: 29.5, y: 26.5, kind: treasure}
  - {x: 22.5, y: 29.5, kind: health}
  # The galleries
  - {x: 23.5, y: 11.5, kind: ammo}
  - {x: 26.5, y: 13.5, kind: health}
  - {x: 28.5, y: 8.5, kind: treasure}
  - {x: 20.5, y: 3.5, kind: treasure}
  # The robbers' hole
  - {x: 33.5, y: 9.5, kind: treasure}
  - {x: 33.5, y: 12.5, kind: treasure}
  - {x: 33.5, y: 10.5, kind: ammo}
  - {x: 33.5, y: 11.5, kind: health}
  # The shrine, with the launcher
  - {x: 33.5, y: 4.5, kind: launcher}
  - {x: 32.5, y: 6.5, kind: health}
  - {x: 32.5, y: 2.5, kind: clip}
  # The hall of watchers
  - {x: 45.5, y: 8.5, kind: silver-key}
  - {x: 43.5, y: 1.5, kind: treasure}
  - {x: 46.5, y: 8.5, kind: treasure}
  # The embalmers' hall
  - {x: 36.5, y: 25.5, kind: rifle}
  - {x: 35.5, y: 23.5, kind: ammo}
  - {x: 44.5, y: 21.5, kind: health}
  - {x: 35.5, y: 21.5, kind: health}
  # The cistern
  - {x: 46.5, y: 53.5, kind: treasure}
  - {x: 46.5, y: 30.5, kind: treasure}
  - {x: 40.5, y: 30.5, kind: health}
  - {x: 36.5, y: 53.5, kind: health}
  - {x: 46.5, y: 41.5, kind: ammo}
  # The drain
  - {x: 29.5, y: 39.5, kind: treasure}
  - {x: 29.5, y: 42.5, kind: treasure}
  - {x: 29.5, y: 40.5, kind: ammo}
  - {x: 29.5, y: 41.5, kind: health}
  # The founder's tomb
  - {x: 19.5, y: 49, kind: gold-key}
  - {x: 18.5, y: 48.5, kind: treasure}
  - {x: 18.5, y: 49.5, kind: treasure}
  - {x: 25.5, y: 44.5, kind: health}
  - {x: 20.5, y: 39.5, kind: ammo}
  # The bell tower and its yard
  - {x: 11.5, y: 40.5, kind: health}
  - {x: 14.5, y: 53.5, kind: treasure}

sprites:
  # The graveyard
  - {x: 6.5, y: 3.5, texture: gravestone, solid: true}
  - {x: 6.5, y: 5.5, texture: gravestone, solid: true}
  - {x: 4.5, y: 4.5, texture: gravestone, solid: true}
  - {x: 10.5, y: 4.5, texture: gravestone, solid: true}
  - {x: 10.5, y: 6.5, texture: gravestone, solid: true}
  - {x: 10.5, y: 8.5, texture: gravestone, solid: true}
  - {x: 4.5, y: 6.5, texture: gravestone, solid: true}
  - {x: 6.5, y: 13.5, texture: gravestone, solid: true}
  - {x: 6.5, y: 15.5, texture: gravestone, solid: true}
  - {x: 10.5, y: 13.5, texture: gravestone, solid: true}
  - {x: 10.5, y: 19.5, texture: gravestone, solid: true}
  - {x: 12.5, y: 19.5, texture: gravestone, solid: true}
  - {x: 12.5, y: 22.5, texture: gravestone, solid: true}
  - {x: 5.5, y: 19.5, texture: gravestone, solid: true}
  - {x: 5.5, y: 21.5, texture: gravestone, solid: true}
  - {x: 14.5, y: 8.5, texture: gravestone, solid: true}
  - {x: 14.5, y: 2.5, texture: gravestone, solid: true}
  - {x: 2.5, y: 21.5, texture: gravestone, solid: true}
  - {x: 14.5, y: 19.5, texture: gravestone, solid: true}
  - {x: 11.5, y: 7.5, texture: dead-tree, uDiv: 0.5, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 5.5, y: 14.5, texture: dead-tree, uDiv: 0.5, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 11.5, y: 20.5, texture: dead-tree, uDiv: 0.5, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 3.5, y: 22.5, texture: dead-tree, uDiv: 0.5, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 9.5, y: 11.5, texture: bones}
  - {x: 14.5, y: 13.5, texture: bones}
  - {x: 7.5, y: 10.5, texture: torch, solid: true}
  - {x: 12.5, y: 16.5, texture: torch, solid: true}
  - {x: 6.5, y: 23.5, texture: brazier, solid: true}
  - {x: 10.5, y: 23.5, texture: brazier, solid: true}
  # The chapel
  - {x: 6.5, y: 26.5, texture: pillar, solid: true}
  - {x: 10.5, y: 26.5, texture: pillar, solid: true}
  - {x: 6.5, y: 34.5, texture: pillar, solid: true}
  - {x: 10.5, y: 34.5, texture: pillar, solid: true}
  - {x: 8.5, y: 27.5, texture: chandelier}
  - {x: 8.5, y: 32.5, texture: chandelier}
  - {x: 7.5, y: 38.5, texture: candelabra, solid: true}
  - {x: 9.5, y: 38.5, texture: candelabra, solid: true}
  - {x: 11.5, y: 31.5, texture: candelabra, solid: true}
  # The vestry
  - {x: 1.5, y: 30.5, texture: candelabra, solid: true}
  - {x: 1.5, y: 32.5, texture: crate, solid: true}
  # The reliquary, with the first lurker
  - {x: 18.5, y: 30.5, texture: candelabra, solid: true}
  - {x: 18.5, y: 34.5, texture: candelabra, solid: true}
  - {x: 16.5, y: 31.5, texture: bones}
  - {x: 16.5, y: 32.5, texture: chandelier}
  # The rotunda
  - {x: 23.5, y: 24.5, texture: pillar, solid: true}
  - {x: 23.5, y: 28.5, texture: pillar, solid: true}
  - {x: 27.5, y: 24.5, texture: pillar, solid: true}
  - {x: 27.5, y: 28.5, texture: pillar, solid: true}
  - {x: 25.5, y: 22.5, texture: green-light}
  - {x: 29.5, y: 25.5, texture: gargoyle, solid: true}
  - {x: 24.5, y: 30.5, texture: gargoyle, solid: true}
  - {x: 26.5, y: 30.5, texture: gargoyle, solid: true}
  # The galleries
  - {x: 21, y: 19.5, texture: green-light}
  - {x: 29, y: 19.5, texture: green-light}
  - {x: 21, y: 11.5, texture: green-light}
  - {x: 29, y: 11.5, texture: green-light}
  - {x: 21, y: 4, texture: green-light}
  - {x: 26.5, y: 4, texture: green-light}
  - {x: 23.5, y: 8.5, texture: candelabra, solid: true}
  - {x: 26.5, y: 15.5, texture: candelabra, solid: true}
  - {x: 30.5, y: 3.5, texture: torch, solid: true}
  - {x: 19.5, y: 15.5, texture: gargoyle, solid: true}
  - {x: 30.5, y: 17.5, texture: gargoyle, solid: true}
  - {x: 25.5, y: 2.5, texture: gargoyle, solid: true}
  - {x: 21.5, y: 16.5, texture: bones}
  - {x: 28.5, y: 15.5, texture: bones}
  - {x: 23.5, y: 4.5, texture: bones}
  - {x: 26.5, y: 9.5, texture: bones}
  - {x: 21.5, y: 6.5, texture: bones}
  # The robbers' hole
  - {x: 29.5, y: 10.5, texture: bones}
  # The shrine, with the launcher
  - {x: 33.5, y: 4.5, texture: chandelier}
  # The hall of watchers
  - {x: 42.5, y: 1.5, texture: brazier, solid: true}
  - {x: 38.5, y: 11.5, texture: brazier, solid: true}
  - {x: 44.5, y: 13.5, texture: brazier, solid: true}
  - {x: 46.5, y: 7.5, texture: gargoyle, solid: true}
  - {x: 44.5, y: 6.5, texture: gargoyle, solid: true}
  - {x: 46.5, y: 11.5, texture: gargoyle, solid: true}
  - {x: 40.5, y: 1.5, texture: gargoyle, solid: true}
  - {x: 38.5, y: 8.5, texture: gargoyle, solid: true}
  - {x: 45.5, y: 3.5, texture: gargoyle, solid: true}
  - {x: 41.5, y: 6.5, texture: pillar, solid: true}
  - {x: 41.5, y: 10.5, texture: pillar, solid: true}
  - {x: 43.5, y: 8.5, texture: bones}
  - {x: 40.5, y: 4.5, texture: bones}
  # The embalmers' hall
  - {x: 41.5, y: 17.5, texture: chandelier}
  - {x: 39.5, y: 22.5, texture: chandelier}
  - {x: 44.5, y: 15.5, texture: barrel, solid: true}
  - {x: 44.5, y: 16.5, texture: barrel, solid: true}
  - {x: 35.5, y: 20.5, texture: barrel, solid: true}
  - {x: 42.5, y: 26.5, texture: barrel, solid: true}
  - {x: 38.5, y: 15.5, texture: crate, solid: true}
  - {x: 41.5, y: 26.5, texture: crate, solid: true}
  - {x: 43.5, y: 19.5, texture: bones}
  # The cistern
  - {x: 33.5, y: 51.5, texture: torch, solid: true}
  - {x: 33.5, y: 53.5, texture: torch, solid: true}
  - {x: 33.5, y: 44.5, texture: gargoyle, solid: true}
  - {x: 46.5, y: 36.5, texture: gargoyle, solid: true}
  - {x: 46.5, y: 48.5, texture: gargoyle, solid: true}
  # The founder's tomb
  - {x: 13.5, y: 38.5, texture: torch, solid: true}
  - {x: 18.5, y: 47.5, texture: candelabra, solid: true}
  - {x: 18.5, y: 50.5, texture: candelabra, solid: true}
  - {x: 18.5, y: 45.5, texture: gargoyle, solid: true}
  - {x: 19.5, y: 53.5, texture: gargoyle, solid: true}
  - {x: 23.5, y: 43.5, texture: gargoyle, solid: true}
  # The bell tower and its yard
  - {x: 6.5, y: 50.5, texture: brazier, solid: true}
  - {x: 10.5, y: 50.5, texture: brazier, solid: true}
  - {x: 8.5, y: 54, texture: chandelier}
  - {x: 5.5, y: 42.5, texture: gravestone, solid: true}
  - {x: 11.5, y: 42.5, texture: gravestone, solid: true}
  - {x: 4.5, y: 49.5, texture: gravestone, solid: true}
  - {x: 12.5, y: 49.5, texture: gravestone, solid: true}
  - {x: 14.5, y: 44.5, texture: gravestone, solid: true}
  - {x: 2.5, y: 44.5, texture: gravestone, solid: true}
  - {x: 1.5, y: 52.5, texture: dead-tree, uDiv: 0.5, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 15.5, y: 52.5, texture: dead-tree, uDiv: 0.5, vDiv: 0.45, vMove: 610, solid: true}

lights:
  # The graveyard
  - {x: 7.5, y: 10.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 4}
  - {x: 12.5, y: 16.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 4}
  - {x: 6.5, y: 23.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 6, intensity: 1.3}
  - {x: 10.5, y: 23.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 6, intensity: 1.3}
  - {x: 8.5, y: 23, z: 0.7, colour: [1, 0.82, 0.55], radius: 3}
  - {x: 8.5, y: 4.5, z: 0.4, colour: [0.55, 0.7, 0.95], radius: 7, intensity: 1.1}
  - {x: 8.5, y: 15.5, z: 0.4, colour: [0.55, 0.7, 0.95], radius: 7, intensity: 1.1}
  - {x: 14.5, y: 4.5, z: 0.4, colour: [0.55, 0.7, 0.95], radius: 7, intensity: 1.1}
  - {x: 3.5, y: 17.5, z: 0.4, colour: [0.55, 0.7, 0.95], radius: 7, intensity: 1.1}
  - {x: 3.5, y: 4.5, z: 0.4, colour: [0.55, 0.7, 0.95], radius: 7, intensity: 1.1}
  - {x: 13.5, y: 20.5, z: 0.4, colour: [0.55, 0.7, 0.95], radius: 7, intensity: 1.1}
  - {x: 13.5, y: 12.5, z: 0.7, colour: [0.4, 1, 0.55], radius: 3, intensity: 0.8}
  # The domed mausoleum
  - {x: 4.5, y: 9.5, z: 0.7, colour: [1, 0.78, 0.3], radius: 3}
  # The chapel
  - {x: 8.5, y: 27.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 6}
  - {x: 8.5, y: 32.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 6}
  - {x: 7.5, y: 38.5, z: 0.7, colour: [1, 0.82, 0.55], radius: 4, intensity: 0.8}
  - {x: 9.5, y: 38.5, z: 0.7, colour: [1, 0.82, 0.55], radius: 4, intensity: 0.8}
  - {x: 11.5, y: 31.5, z: 0.7, colour: [1, 0.82, 0.55], radius: 3, intensity: 0.7}
  # The vestry
  - {x: 1.5, y: 30.5, z: 0.7, colour: [1, 0.82, 0.55], radius: 5}
  # Behind the vestry
  - {x: 2.5, y: 27.5, z: 0.7, colour: [1, 0.78, 0.3], radius: 3}
  # The reliquary, with the first lurker
  - {x: 18.5, y: 30.5, z: 0.7, colour: [1, 0.82, 0.55], radius: 5, intensity: 1.1}
  - {x: 18.5, y: 34.5, z: 0.7, colour: [1, 0.82, 0.55], radius: 5, intensity: 1.1}
  - {x: 16.5, y: 32.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 4.5}
  - {x: 14.5, y: 26.5, z: 0.7, colour: [0.7, 0.35, 1], radius: 4, intensity: 1.2}
  - {x: 18.5, y: 27, z: 0.7, colour: [0.7, 0.35, 1], radius: 4}
  # The rotunda
  - {x: 25.5, y: 26.5, z: 0.8, colour: [0.7, 0.35, 1], radius: 7, intensity: 1.5}
  - {x: 25.5, y: 30.5, z: 0.7, colour: [0.8, 0.9, 1], radius: 3}
  - {x: 25.5, y: 22.5, z: 0.6, colour: [0.4, 1, 0.55], radius: 3}
  # The galleries
  - {x: 21, y: 19.5, z: 0.6, colour: [0.4, 1, 0.55], radius: 5.5}
  - {x: 29, y: 19.5, z: 0.6, colour: [0.4, 1, 0.55], radius: 5.5}
  - {x: 21, y: 11.5, z: 0.6, colour: [0.4, 1, 0.55], radius: 5.5}
  - {x: 29, y: 11.5, z: 0.6, colour: [0.4, 1, 0.55], radius: 5.5}
  - {x: 21, y: 4, z: 0.6, colour: [0.4, 1, 0.55], radius: 5.5}
  - {x: 26.5, y: 4, z: 0.6, colour: [0.4, 1, 0.55], radius: 5.5}
  - {x: 23.5, y: 8.5, z: 0.7, colour: [1, 0.82, 0.55], radius: 5}
  - {x: 26.5, y: 15.5, z: 0.7, colour: [1, 0.82, 0.55], radius: 5}
  - {x: 30.5, y: 3.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 4}
  # The robbers' hole
  - {x: 32.5, y: 11, z: 0.7, colour: [1, 0.78, 0.3], radius: 4}
  # The shrine, with the launcher
  - {x: 33.5, y: 4.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 4}
  # The hall of watchers
  - {x: 45.5, y: 8.5, z: 0.7, colour: [0.85, 0.92, 1], radius: 4, intensity: 1.5}
  - {x: 42.5, y: 1.5, z: 0.7, colour: [1, 0.36, 0.26], radius: 7, intensity: 1.4}
  - {x: 38.5, y: 11.5, z: 0.7, colour: [1, 0.36, 0.26], radius: 7, intensity: 1.4}
  - {x: 44.5, y: 13.5, z: 0.7, colour: [1, 0.36, 0.26], radius: 7, intensity: 1.4}
  - {x: 38.5, y: 4.5, z: 0.7, colour: [1, 0.36, 0.26], radius: 5}
  - {x: 41.5, y: 13.5, z: 0.7, colour: [1, 0.82, 0.55], radius: 3}
  # The embalmers' hall
  - {x: 41.5, y: 17.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 6}
  - {x: 39.5, y: 22.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 6}
  - {x: 36.5, y: 26.5, z: 0.7, colour: [0.5, 0.78, 1], radius: 4, intensity: 1.3}
  # The cistern
  - {x: 27.5, y: 35, z: 0.7, colour: [0.5, 0.78, 1], radius: 5}
  - {x: 40, y: 33.5, z: 0.7, colour: [0.5, 0.78, 1], radius: 7, intensity: 1.4}
  - {x: 34.5, y: 38.5, z: 0.7, colour: [0.5, 0.78, 1], radius: 7, intensity: 1.4}
  - {x: 45.5, y: 38.5, z: 0.7, colour: [0.5, 0.78, 1], radius: 7, intensity: 1.4}
  - {x: 34.5, y: 46.5, z: 0.7, colour: [0.5, 0.78, 1], radius: 7, intensity: 1.4}
  - {x: 45.5, y: 46.5, z: 0.7, colour: [0.5, 0.78, 1], radius: 7, intensity: 1.4}
  - {x: 40, y: 50.5, z: 0.7, colour: [0.5, 0.78, 1], radius: 7, intensity: 1.4}
  - {x: 34.5, y: 31.5, z: 0.7, colour: [0.5, 0.78, 1], radius: 7, intensity: 1.4}
  - {x: 45.5, y: 31.5, z: 0.7, colour: [0.5, 0.78, 1], radius: 7, intensity: 1.4}
  - {x: 45.5, y: 52.5, z: 0.7, colour: [0.5, 0.78, 1], radius: 7, intensity: 1.4}
  - {x: 40, y: 42, z: 0.95, colour: [0.6, 1, 1], radius: 6, intensity: 1.3}
  - {x: 33.5, y: 51.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 4}
  - {x: 33.5, y: 53.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 4}
  # The drain
  - {x: 33.5, y: 40.5, z: 0.7, colour: [0.4, 1, 0.55], radius: 2.5, intensity: 0.9}
  - {x: 30.5, y: 41, z: 0.7, colour: [1, 0.78, 0.3], radius: 4}
  # The founder's tomb
  - {x: 29.5, y: 52.5, z: 0.7, colour: [1, 0.78, 0.3], radius: 4}
  - {x: 13.5, y: 38.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 4}
  - {x: 20.5, y: 40.5, z: 0.7, colour: [1, 0.78, 0.3], radius: 4}
  - {x: 18.5, y: 47.5, z: 0.7, colour: [1, 0.78, 0.3], radius: 6}
  - {x: 18.5, y: 50.5, z: 0.7, colour: [1, 0.78, 0.3], radius: 6}
  - {x: 25.5, y: 50.5, z: 0.7, colour: [1, 0.78, 0.3], radius: 6}
  - {x: 21.5, y: 44, z: 0.7, colour: [1, 0.78, 0.3], radius: 6}
  # The bell tower and its yard
  - {x: 6.5, y: 50.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 6, intensity: 1.3}
  - {x: 10.5, y: 50.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 6, intensity: 1.3}
  - {x: 8.5, y: 43.5, z: 0.3, colour: [0.55, 0.7, 0.95], radius: 7, intensity: 0.8}
  - {x: 2.5, y: 50.5, z: 0.3, colour: [0.55, 0.7, 0.95], radius: 7, intensity: 0.8}
  - {x: 14.5, y: 50.5, z: 0.3, colour: [0.55, 0.7, 0.95], radius: 7, intensity: 0.8}
  - {x: 8.5, y: 54, z: 0.6, colour: [1, 0.82, 0.55], radius: 4}
  - {x: 8.5, y: 50, z: 0.7, colour: [1, 0.82, 0.55], radius: 3}

meshes:
  # The graveyard
  - {model: obelisk, x: 2.5, y: 17.5, z: 0.1}
  - {model: obelisk, x: 14.5, y: 4.5, z: 0.1, scale: 0.7}
  - {model: dome, x: 4.5, y: 9.5, z: 1.4, scale: [4.4, 4.4, 3]}
  - {model: hip-roof, texture: copper-roof, x: 13.5, y: 13, z: 1.4, scale: [5.4, 6.4, 1.2]}
  - {model: pine, x: 2.5, y: 2.5, rotation: 4, scale: 1.4}
  - {model: pine, x: 15.5, y: 22.5, rotation: 60, scale: 1.3}
  - {model: pine, x: 18.5, y: 3.5, rotation: 54, scale: 1.9}
  - {model: pine, x: 18.5, y: 8.5, rotation: 54, scale: 1.6}
  - {model: pine, x: 18.5, y: 18.5, rotation: 54, scale: 2}
  - {model: pine, x: 0.5, y: 13.5, rotation: 0, scale: 1.7}
  - {model: pine, x: 0.5, y: 5.5, rotation: 0, scale: 1.9}
  # The chapel
  - {model: hip-roof, texture: copper-roof, x: 8.5, y: 32.5, z: 2, rotation: 90, scale: [15, 9.4, 3]}
  - {model: spire, x: 4, y: 24, z: 4, scale: [2.4, 2.4, 3]}
  - {model: spire, x: 13, y: 24, z: 4, scale: [2.4, 2.4, 3]}
  # The cistern
  - {model: fountain, x: 40, y: 42, z: 0.05, scale: 0.8}
  # The bell tower and its yard
  - {model: statue, x: 8.5, y: 46.5, z: 0.1, rotation: 270, scale: 0.8}
  - {model: spire, x: 8.5, y: 54, z: 5, scale: [7.6, 6.6, 6]}
  - {model: pine, x: 2.5, y: 42.5, scale: 1.4}
  - {model: pine, x: 14.5, y: 42.5, rotation: 40, scale: 1.2}
