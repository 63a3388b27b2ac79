# Level 5. The keep's gate has a silver door and a gold one, and the bailey before it is the hub of
# two loops that can be walked in either order. The west one, under blue banners, takes the long wall
# to the silver key among the statues. The east one, under red banners, ends at the gunner who carries
# the gold key. Each key opens a short way back to the bailey.
title: The Ramparts
briefing: "The keep's gate needs two keys. Blue banners lead to the silver one. Red banners lead to the gunner who carries the gold one. Watch for marksmen on the walls."
debriefing: "The walls are yours. Hammers ring inside the keep."
music: night

sky: mountains
day: {hour: 4.2, seconds: 0}
weather: {snow: 0.4, wind: [0.3, 0.8], cover: 0.62}
fog: {colour: [0.8, 0.85, 0.9], start: 14, end: 90}
ambient: [0.27, 0.28, 0.34]

tiles:
  1: {wall: [0.03, 0.04, 0.07], height: 0.01} # the dark below the walls
  2: {wall: grey-stone, height: 0.3} # parapets
  3: {wall: grey-stone, height: 0.62}
  4: {wall: grey-stone, height: 2}
  5: {storeys: [grey-stone, grey-stone, stone-cornice]} # towers
  6: {storeys: [banner-blue, grey-stone]}
  7: {storeys: [banner-red, grey-stone]}
  8: {storeys: [banner-blue, grey-stone, stone-cornice]}
  9: {storeys: [banner-red, grey-stone, stone-cornice]}
  10: {storeys: [grey-stone, grey-stone, grey-stone, stone-windows, grey-stone, stone-cornice]} # the keep
  11: {storeys: [eagle, grey-stone, stained-glass, stone-windows, grey-stone, stone-cornice]}
  12: {storeys: [wood, timber-cornice]} # the garrison's houses
  13: {storeys: [cracked-stone, grey-stone]}
  14: {wall: bookshelf}
  15: {wall: eagle}
  16: {wall: railings, see_through: true}
  17: {wall: planks, height: 0.7} # stacked timber
  18: {wall: grey-stone, height: 1.1} # buttresses, for cover
  19: {wall: fence, see_through: true}
  20: {wall: grey-stone, height: 0.1} # plinths keep players out of the models on them
  21: {wall: wood, height: 0.24, ceil: beams} # tables
  22: {floor: flagstones}
  23: {floor: grass}
  24: {floor: planks, ceil: beams}
  25: {floor: planks, ceil: beams, lining: wood}
  26: {floor: carpet, ceil: beams}
  27: {floor: flagstones, ceil: beams}
  28: {door: door, wall: timber-cornice, height: 2, floor: planks}
  29: {door: door, storeys: [stained-glass, stone-cornice], height: 3, floor: planks}
  30: {door: door, storeys: [eagle, stained-glass, stone-windows, grey-stone, stone-cornice], height: 6, floor: flagstones}
  31: {door: silver-door, lock: silver, wall: grey-stone, height: 2}
  32: {door: gold-door, lock: gold, wall: grey-stone, height: 2}
  33: {door: silver-door, lock: silver}
  34: {door: door, wall: grey-stone, height: 1.1}
  35: {storeys: [cracked-stone, grey-stone, stone-cornice]}

map:
  width: 56
  height: 57
  floor: cobbles
  content:
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 0
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5] # 1
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 5,24,24,24,24,24,24,24,24, 5] # 2
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,10,10,10,10,10,10,26,26,26,26,26,10,10,10,10,10,10, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 5,24,24,24,24,24,24,24,24, 5] # 3
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 1,10,10,10,10,10,10,26,26,26,26,26,10,10,10,10,10,10, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 5,24,24,24,24,24,24,24,24, 5] # 4
    - [ 5, 5, 5, 5, 5, 5, 5, 5, 5,23,23,23,23,23,23,23,23,23, 4, 4,10,10,10,10,10,10,26,26,26,26,26,10,10,10,10,10,10, 1, 3, 2, 3, 2, 3, 2, 3, 2, 3, 5,14,14,14,14,15,14,14,14, 5] # 5
    - [ 5,25,25,25,25,25,25,25, 5,23,23,20,23,23,23,23,20,23, 4, 4,10,10,10,10,10,10,26,26,26,26,26,10,10,10,10,10,10, 4, 4, 0, 0, 0, 0, 0, 0, 0, 0, 5,24,24,24,24,24,24,24,24, 5] # 6
    - [ 5,25,21,25,25,25,25,25, 5,23,23,23,23,23,23,23,23,23, 4, 4,10,10,10,10,10,10,11,10,30,10,11,10,10,10,10,10,10, 4, 4, 0, 0, 0, 0, 0, 0, 0, 0, 5,24,24,26,26,26,26,21,24, 5] # 7
    - [ 5,25,25,25,25,25,25,25, 5,23,23,23,23,23,23,23,23,23, 4, 4,10,10,10, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0,10,10,10, 4, 4, 0, 0, 0, 0, 0, 0, 0, 0, 9,24,24,26,26,26,26,24,24, 5] # 8
    - [ 5,25,25,25,25,25,25,25,29,22,22,22,22,22,23,23,23,23, 4, 4,10,10,10, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0,10,10,10, 4, 4, 0, 0, 0, 0, 0, 0, 0, 0,29,24,24,26,26,26,26,24,24, 5] # 9
    - [ 5,25,25,25,25,25,25,25, 5,23,23,23,23,22,23,23,23,23, 4, 4, 0, 0, 0, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0, 0, 0, 0, 4, 4, 0, 0, 0, 0, 0, 0, 0, 0, 9,24,24,26,26,26,26,24,24, 5] # 10
    - [ 5,25,25,25,25,25,25,25, 5,23,23,23,23,22,23,23,23,23, 4, 4, 0, 0, 0, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0, 0, 0, 0, 4, 4, 0, 0, 0, 0, 0, 0, 0, 0, 5,24,24,26,26,26,26,24,24, 5] # 11
    - [ 5,25,25,25,25,25,25,25, 5,23,23,23,23,22,23,23,23,23, 4, 4, 0, 0, 0, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0, 0, 0, 0, 4, 4, 0, 0,17,17, 0, 0, 0, 0, 5,24,24,24,24,24,24,24,24, 5] # 12
    - [ 5, 5, 5, 8,29, 8, 5, 5, 5,23,23,23,22,22,22,22,22,23, 4, 4, 0, 0, 0, 0,18, 0, 0,22,22,22, 0, 0,18, 0, 0, 0, 0, 4, 4, 0, 0, 0, 0, 0, 0, 0, 0, 5, 5, 5, 5, 9,29, 9, 5, 5, 5] # 13
    - [ 1, 1, 2,22,22,22, 2, 1, 4,23,23,23,22,22,22,22,22,20, 4, 4, 0, 0, 0, 0,18, 0, 0,22,22,22, 0, 0,18, 0, 0, 0, 0, 4, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 1, 2,22,22,22, 2, 1, 1] # 14
    - [ 1, 1, 3,22,22,22, 3, 1, 4,23,23,23,22,22,22,22,22,23, 4, 4, 0, 0, 0, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0, 0, 0, 0, 4, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 1, 3,22,22,22, 3, 1, 1] # 15
    - [ 1, 1, 2,22,22,22, 2, 1, 4,23,23,23,23,22,23,23,23,23, 4, 4, 0, 0, 0, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0, 0, 0, 0, 4, 4, 0, 0, 0, 0, 0,17,17, 0, 0, 4, 1, 2,22,22,22, 2, 1, 1] # 16
    - [ 1, 1, 3,22,22,22, 3, 1, 4,23,23,23,23,22,23,23,23,23, 4, 4, 0, 0, 0, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0, 0, 0, 0, 4, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 1, 3,22,22,22, 3, 1, 1] # 17
    - [ 1, 1, 2,22,22,22, 2, 1, 4,23,20,23,23,22,23,23,23,23, 4, 4, 0, 0, 0, 0,20, 0, 0,22,22,22, 0, 0,20, 0, 0, 0, 0, 4, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 1, 2,22,22,22, 2, 1, 1] # 18
    - [ 1, 1, 3,22,22,18, 3, 1, 4,23,23,23,23,22,23,23,23,23, 4, 4, 0, 0, 0, 0, 0, 0,18,22,22,22, 0,18, 0, 0, 0, 0, 0, 4, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 1, 3,22,22,22, 3, 1, 1] # 19
    - [ 1, 1, 2,22,22,22, 2, 1, 4,23,23,23,23,22,23,23,23,23, 4, 4, 0, 0, 0, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0, 0, 0, 0, 4, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 3, 2,22,22,22, 2, 3, 2] # 20
    - [ 1, 1, 3,22,22,22, 3, 1, 4, 4, 4, 4, 4,31, 4, 4, 4, 4, 4, 4, 0,20, 0, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0, 0,20, 0, 4, 4, 0,20, 0, 0, 0, 0, 0, 0, 0, 4, 2,22,22,22,22,22,22, 3] # 21
    - [ 1, 1, 2,22,22,22, 2, 1, 1, 1, 1, 4, 0, 0, 0, 4, 1, 1, 1, 4, 0, 0, 0, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0, 0, 0, 0, 4, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 3,22,22,22,22,22,22, 2] # 22
    - [ 1, 1, 3,22,22,22, 3, 1, 1, 1, 1, 4, 0, 0, 0, 4, 4, 4, 4, 4, 4, 4, 4, 5, 5, 5, 4, 4, 4,32, 4, 5, 5, 5, 4, 4, 4, 4, 4, 4, 4, 4, 4,32, 4, 4, 4, 4, 4, 2,22,22,22,22,22,22, 3] # 23
    - [ 1, 1, 2,18,22,22, 2, 1, 1, 1, 1, 4, 0, 0, 0, 4,27,27,27,27, 4, 1, 1, 5, 5, 5,22,22,22,22,22, 5, 5, 5, 4,27,27,27,27,12,24,24,24,24,24,24,24,24,12, 3,22,22, 5, 5,22,22, 2] # 24
    - [ 1, 1, 3,22,22,22, 3, 1, 1, 1, 1, 4, 0, 0, 0,13,27,27,27,27, 4, 1, 1, 5, 5, 5,22,22,22,22,22, 5, 5, 5, 4,27,27,27,27, 7,24,24,24,24,24,24,24,24,12, 2,22,22, 5, 5,22,22, 3] # 25
    - [ 1, 1, 2,22,22,22, 2, 1, 1, 1, 1, 4, 0, 0, 0, 4,27,27,27,27, 4, 1, 1, 5, 5, 5,22,22,22,22,22, 5, 5, 5, 4,27,27,27,27,12,24,24,24,24,24,24,24,24,12, 3,22,22, 5, 5,22,22, 2] # 26
    - [ 3, 2, 3,22,22,22, 3, 1, 1, 1, 1, 4, 0, 0, 0, 4, 4, 4, 4, 4, 4, 4, 4, 5, 8, 5,16,33,16,16,16, 5, 9, 5, 4, 4, 4, 4, 4, 4,24,24,24,24,24,24,24,24,12, 2,22,22,22,22,22,22, 3] # 27
    - [ 2,22,22,22,22,22, 2, 1, 4, 4, 4, 4, 0, 0, 0, 4, 4, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0, 0, 0, 0, 0, 0,12,24,24,24,24,24,24,24,24,12, 3,22,22,22,22,22,22, 2] # 28
    - [ 3,22,22,22,22,22, 3, 1, 4, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0, 0, 0,20, 0, 0,12,24,24,24,24,24,24,24,24,12, 2,22,22,22,22,22,22, 3] # 29
    - [ 2,22,22,22,22,22, 2, 1, 4, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0, 0, 0, 0, 0, 0,12,24,24,24,24,24,24,24,24,12, 3, 2,22,22,22, 2, 3, 2] # 30
    - [ 3,22,22,22,22,22, 3, 1, 4, 0, 0,17, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0, 0, 0, 0, 0, 0,28,24,24,24,24,24,24,24,24,12, 1, 3,22,22,22, 3, 1, 1] # 31
    - [ 2,22,22,22,22,22, 2, 1, 4, 0, 0,17, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,22,22,22,17,17, 0, 0, 0, 0, 0, 0, 0,12,24,24,24,24,24,24,24,24,12, 1, 2,22,22,22, 2, 1, 1] # 32
    - [ 3, 2, 3,22,22,22, 3, 1, 4, 0, 0,17, 0, 0, 0, 0, 0, 4, 0, 0,23,23,23,23,23, 0, 0,22,22,22, 0, 0,23,23,23,23,23, 0, 0,12,24,24,24,24,24,24,24,24,12, 1, 3,22,22,22, 3, 1, 1] # 33
    - [ 1, 1, 2,22,22,22, 2, 1, 4, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0,23,20,23,23,23, 0, 0,22,22,22, 0, 0,23,23,23,23,23, 0, 0,12,24,24,24,24,24,24,24,24,12, 1, 2,22,22,22, 2, 1, 1] # 34
    - [ 1, 1, 3,22,22,18, 3, 1, 4, 0, 0, 0, 0,17,17,17, 0, 4, 0, 0,23,23,23,23,23, 0, 0,22,22,22, 0, 0,23,23,23,20,23, 0, 0, 4,12,12,12,12,12,12,12,12,12, 1, 3,22,22,22, 3, 1, 1] # 35
    - [ 1, 1, 2,22,22,22, 2, 1, 4, 0,20, 0, 0, 0, 0, 0, 0, 4, 0, 0,23,23,23,23,23, 0, 0,22,22,22, 0, 0,23,23,23,23,23, 0, 0, 4,23,23,23,23,19, 0, 0, 0, 5, 5, 5, 9,29, 9, 5, 5, 5] # 36
    - [ 1, 1, 3,22,22,22, 3, 1, 4, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0,23,23,23,23,23, 0, 0,22,22,22, 0, 0,23,23,23,23,23, 0, 0, 4,23,23,23,23,19, 0, 0, 0, 5,24,24,24,24,24,24,24, 5] # 37
    - [ 1, 1, 2,22,22,22, 2, 1, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 0, 0,23,23,23,20,23, 0, 0,22,22,22, 0, 0,23,20,23,23,23, 0, 0, 4,23,23,23,23,19, 0, 0, 0, 5,24,24,24,24,24,24,24, 5] # 38
    - [ 1, 1, 3,22,22,22, 3, 1,12,12,12,12,12,12,12,12,12,12, 0, 0,23,23,23,23,23, 0, 0,22,22,22, 0, 0,23,23,23,23,23, 0, 0, 4,19,19, 0,19,19, 0, 0, 0, 9,24,24,24,24,24,24,24, 5] # 39
    - [ 1, 1, 2,18,22,22, 2, 1,12,25,25,25,25,25,25,25,25,12, 0, 0, 0, 0, 0, 0, 0,17,17,22,22,22, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0,29,24,24,24,24,24,24,24, 5] # 40
    - [ 1, 1, 3,22,22,22, 3, 1,12,25,25,21,25,25,21,25,25,12, 0, 0, 0, 0, 0, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 9,24,24,24,24,24,24,24, 5] # 41
    - [ 1, 1, 2,22,22,22, 2, 1,12,25,25,25,25,25,25,25,25, 6,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22, 7, 0, 0, 0, 0, 0, 0, 0, 0, 5,24,24,24,24,24,24,24, 5] # 42
    - [ 1, 1, 3,22,22,22, 3, 1,12,25,25,25,25,25,25,25,25,28,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,28, 0, 0, 0, 0, 0, 0, 0, 0, 5,24,24,24,24,24,24,24, 5] # 43
    - [ 1, 1, 2,22,22,22, 2, 1,12,25,25,25,25,21,25,25,25, 6,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22, 7, 0, 0, 0, 0, 0, 0, 0, 0, 5, 5, 5, 5, 9, 5, 5, 5, 5] # 44
    - [ 1, 1, 3,22,22,22, 3, 1,12,25,25,25,25,25,25,25,25,12, 0, 0, 0, 0, 0, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0,12, 1, 1, 1, 1, 1, 1, 1, 1] # 45
    - [ 5, 5, 5, 8,29, 8, 5, 5, 5,12,12,28,12,12,12,12,12,12, 0,20, 0, 0, 0, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0,12, 1, 1, 1, 1, 1, 1, 1, 1] # 46
    - [ 5,27,27,27,27,27,27,27, 5,22,22,22,22,22,22,22,22,22,22,22, 4, 4, 4, 4, 5, 5, 8, 5,29, 5, 9, 5, 5, 4, 4, 4, 4, 4, 4, 4,12,12,12,12,12,12,12,12,12, 1, 1, 1, 1, 1, 1, 1, 1] # 47
    - [ 5,27,27,27,27,27,27,27, 5,22,22,22,22,22,22,22,22,22,22,22, 4, 4, 4, 4, 5,24,24,24,24,24,24,24, 5, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,18, 3, 2, 3, 2, 3, 2, 1, 1] # 48
    - [ 5,27,27,27,27,27,27,27, 8,22,22,22,22,22,22,22,22,22,22,22, 4, 4, 4, 4, 5,24,21,24,24,24,24,24, 5, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2,18,22,22,22,22,22, 3, 1, 1] # 49
    - [ 5,27,27, 5, 5,27,27,27,29,22,22,22,22,22,22,22,22,22,22,22, 4,24,24,24, 5,24,24,24,24,24,24,24, 5,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,18,22,22,22,22,22, 2, 1, 1] # 50
    - [ 5,27,27, 5, 5,27,27,27, 8,22,22,22,22,22,22,22,22,22,22,22, 4,24,24,24,35,24,24,24,24,24,24,24,29,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,34,22,22,22,22,22, 3, 1, 1] # 51
    - [ 5,27,27,27,27,27,27,27, 5,22,22,22,22,22,22,22,22,22,22,22, 4,24,24,24, 5,24,24,24,24,24,24,24, 5,22,22,22,22,22,22,22,22,22,22,22,22,22,22,22,18,22,22,22,22,22, 2, 1, 1] # 52
    - [ 5,27,27,27,27,27,27,27, 5, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 4, 4, 4, 5,24,24,21,24,24,24,24, 5, 2, 3, 2, 3, 2, 3,22,22,22, 3, 2, 3, 2, 3, 2,18,22,22,22,22,22, 3, 1, 1] # 53
    - [ 5, 5, 5, 5, 5, 5, 5, 5, 5, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 5,24,24,24,24,24,24,24, 5, 1, 1, 1, 1, 1, 2, 3, 2, 3, 2, 1, 1, 1, 1, 1,18, 3, 2, 3, 2, 3, 2, 1, 1] # 54
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 5, 5, 5, 9, 5, 9, 5, 5, 5, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 55

spawns:
  - {x: 51.5, y: 53.5, angle: 270}

exits:
  - {x: 2, y: 28}

secrets:
  - {x: 51, y: 24} # a crack in the gate tower
  - {x: 25, y: 15} # a crack beside the torch in the woodyard's lane
  - {x: 5, y: 52} # the eagle among the captain's books
  - {x: 25, y: 39} # the one banner in the storehouse

enemies:
  # The south walk
  - {x: 51.5, y: 41.5, angle: 270, kind: guard, patrol: [[51.5, 34.5]]}
  - {x: 52.5, y: 34.5, angle: 90, kind: guard}
  - {x: 50.5, y: 35.5, angle: 90, kind: hound, difficulty: normal}
  - {x: 50.5, y: 37.5, angle: 90, kind: guard, difficulty: hard}
  # The gate tower
  - {x: 53.5, y: 26.5, angle: 90, kind: guard}
  - {x: 49.5, y: 25.5, angle: 90, kind: guard}
  - {x: 52.5, y: 29.5, angle: 270, kind: guard, difficulty: normal}
  - {x: 52.5, y: 26.5, angle: 90, kind: gunner, difficulty: hard}
  # The bailey
  - {x: 41.5, y: 21.5, angle: 90, kind: guard, patrol: [[41.5, 35.5]]}
  - {x: 31.5, y: 22.5, angle: 90, kind: guard, patrol: [[31.5, 34.5]]}
  - {x: 30.5, y: 28.5, angle: 0, kind: gunner}
  - {x: 36.5, y: 22.5, angle: 0, kind: hound}
  - {x: 36.5, y: 34.5, angle: 0, kind: hound, difficulty: normal}
  - {x: 29.5, y: 22.5, angle: 0, kind: marksman, difficulty: normal}
  - {x: 29.5, y: 33.5, angle: 0, kind: marksman, difficulty: hard}
  - {x: 34.5, y: 33.5, angle: 0, kind: hound, difficulty: hard}
  # The mess hall
  - {x: 41.5, y: 10.5, angle: 90, kind: guard}
  - {x: 42.5, y: 13.5, angle: 270, kind: guard}
  - {x: 44.5, y: 10.5, angle: 90, kind: guard, difficulty: normal}
  - {x: 43.5, y: 9.5, angle: 90, kind: gunner, difficulty: hard}
  # The south terrace
  - {x: 52.5, y: 19.5, angle: 270, kind: lurker}
  - {x: 47.5, y: 17.5, angle: 0, kind: lurker, difficulty: hard}
  - {x: 50.5, y: 15.5, angle: 270, kind: hound, difficulty: normal}
  - {x: 51.5, y: 10.5, angle: 180, kind: guard}
  # The south-west tower
  - {x: 48.5, y: 3.5, angle: 90, kind: gunner}
  - {x: 52.5, y: 2.5, angle: 90, kind: guard, difficulty: normal}
  # The long wall
  - {x: 21.5, y: 4.5, angle: 0, kind: marksman}
  - {x: 15.5, y: 5.5, angle: 0, kind: marksman, difficulty: normal}
  - {x: 26.5, y: 4.5, angle: 0, kind: guard, patrol: [[34.5, 4.5]]}
  - {x: 29.5, y: 2.5, angle: 90, kind: guard, difficulty: normal}
  - {x: 16.5, y: 3.5, angle: 0, kind: marksman, difficulty: hard}
  # The north-west tower
  - {x: 7.5, y: 5.5, angle: 0, kind: guard}
  - {x: 8.5, y: 2.5, angle: 0, kind: hound}
  - {x: 6.5, y: 4.5, angle: 0, kind: hound, difficulty: hard}
  # The statue court
  - {x: 12.5, y: 15.5, angle: 270, kind: lurker}
  - {x: 16.5, y: 17.5, angle: 270, kind: lurker}
  - {x: 15.5, y: 11.5, angle: 90, kind: lurker, difficulty: normal}
  - {x: 19.5, y: 15.5, angle: 180, kind: lurker, difficulty: hard}
  # The woodyard
  - {x: 23.5, y: 13.5, angle: 0, kind: guard, difficulty: normal, patrol: [[33.5, 13.5]]}
  - {x: 37.5, y: 13.5, angle: 180, kind: hound}
  # The kennels
  - {x: 37.5, y: 42.5, angle: 0, kind: hound}
  - {x: 38.5, y: 41.5, angle: 0, kind: hound}
  - {x: 37.5, y: 46.5, angle: 0, kind: hound, difficulty: normal}
  - {x: 36.5, y: 43.5, angle: 0, kind: hound, difficulty: hard}
  - {x: 41.5, y: 46.5, angle: 270, kind: guard}
  # The east tower
  - {x: 38.5, y: 53.5, angle: 270, kind: guard}
  - {x: 42.5, y: 54.5, angle: 270, kind: guard, difficulty: normal}
  - {x: 40.5, y: 55.5, angle: 270, kind: gunner, difficulty: hard}
  # The east bastion
  - {x: 15.5, y: 51.5, angle: 0, kind: marksman}
  - {x: 28.5, y: 51.5, angle: 0, kind: guard, patrol: [[22.5, 51.5]]}
  - {x: 22.5, y: 54.5, angle: 0, kind: gunner, difficulty: normal}
  - {x: 27.5, y: 54.5, angle: 0, kind: guard}
  - {x: 21.5, y: 55.5, angle: 0, kind: marksman, difficulty: hard}
  # The captain's tower
  - {x: 7.5, y: 52.5, angle: 0, kind: guard}
  - {x: 6.5, y: 48.5, angle: 0, kind: lurker, difficulty: normal}
  # The drill yard, with the gunner who has the gold key
  - {x: 18.5, y: 42.5, angle: 180, kind: gunner, drops: gold-key}
  - {x: 14.5, y: 40.5, angle: 180, kind: guard}
  - {x: 19.5, y: 45.5, angle: 180, kind: guard, difficulty: normal}
  - {x: 20.5, y: 43.5, angle: 180, kind: hound, difficulty: hard}
  # The storehouse
  - {x: 32.5, y: 45.5, angle: 270, kind: guard}
  - {x: 26.5, y: 45.5, angle: 0, kind: guard, difficulty: hard}
  # The inner ward
  - {x: 11.5, y: 26.5, angle: 0, kind: gunner}
  - {x: 11.5, y: 31.5, angle: 0, kind: guard, difficulty: normal}
  - {x: 8.5, y: 24.5, angle: 0, kind: marksman}
  - {x: 12.5, y: 22.5, angle: 0, kind: guard}
  - {x: 12.5, y: 34.5, angle: 0, kind: hound}
  - {x: 8.5, y: 29.5, angle: 0, kind: lurker, difficulty: normal}
  - {x: 8.5, y: 32.5, angle: 0, kind: marksman, difficulty: hard}

pickups:
  # The top of the bell tower
  - {x: 51.5, y: 51.5, kind: shotgun}
  - {x: 49.5, y: 50.5, kind: clip}
  # The gate tower
  - {x: 50.5, y: 28.5, kind: chaingun}
  - {x: 48.5, y: 31.5, kind: health}
  - {x: 54.5, y: 28.5, kind: treasure}
  # The toll room
  - {x: 50.5, y: 21.5, kind: treasure}
  - {x: 52.5, y: 21.5, kind: treasure}
  - {x: 51.5, y: 21.5, kind: launcher}
  # The bailey
  - {x: 44.5, y: 28.5, kind: rifle}
  - {x: 38.5, y: 28.5, kind: health}
  - {x: 28.5, y: 38.5, kind: health}
  - {x: 46.5, y: 21.5, kind: ammo}
  # The keep's gate
  - {x: 26.5, y: 26.5, kind: health}
  - {x: 26.5, y: 30.5, kind: ammo}
  # The mess hall
  - {x: 40.5, y: 16.5, kind: health}
  - {x: 40.5, y: 12.5, kind: treasure}
  # The south terrace
  - {x: 50.5, y: 19.5, kind: treasure}
  # The south-west tower
  - {x: 47.5, y: 6.5, kind: ammo}
  - {x: 52.5, y: 1.5, kind: health}
  # The long wall
  - {x: 32.5, y: 1.5, kind: health}
  - {x: 28.5, y: 1.5, kind: treasure}
  # The north-west tower
  - {x: 6.5, y: 7.5, kind: health}
  - {x: 6.5, y: 1.5, kind: ammo}
  - {x: 12.5, y: 1.5, kind: treasure}
  # The statue court
  - {x: 14.5, y: 16.5, kind: silver-key}
  - {x: 5.5, y: 17.5, kind: treasure}
  # The woodyard
  - {x: 37.5, y: 15.5, kind: treasure}
  - {x: 33.5, y: 9.5, kind: ammo}
  # The powder store
  - {x: 24.5, y: 19.5, kind: ammo}
  - {x: 26.5, y: 19.5, kind: health}
  - {x: 25.5, y: 19.5, kind: treasure}
  - {x: 24.5, y: 17.5, kind: treasure}
  # The kennels
  - {x: 36.5, y: 40.5, kind: treasure}
  - {x: 46.5, y: 44.5, kind: health}
  # The east tower
  - {x: 39.5, y: 52.5, kind: launcher}
  - {x: 43.5, y: 55.5, kind: health}
  # The east bastion
  - {x: 25.5, y: 55.5, kind: ammo}
  - {x: 21.5, y: 50.5, kind: treasure}
  # The captain's tower
  - {x: 11.5, y: 55.5, kind: health}
  - {x: 6.5, y: 55.5, kind: treasure}
  # The captain's hoard
  - {x: 2.5, y: 50.5, kind: treasure}
  - {x: 2.5, y: 52.5, kind: treasure}
  - {x: 2.5, y: 54.5, kind: treasure}
  - {x: 3.5, y: 48.5, kind: health}
  # The drill yard, with the gunner who has the gold key
  - {x: 22.5, y: 47.5, kind: health}
  - {x: 7.5, y: 39.5, kind: ammo}
  # The storehouse
  - {x: 34.5, y: 44.5, kind: health}
  - {x: 27.5, y: 47.5, kind: treasure}
  # The quartermaster's cupboard
  - {x: 24.5, y: 35.5, kind: treasure}
  - {x: 26.5, y: 35.5, kind: treasure}
  - {x: 25.5, y: 35.5, kind: ammo}
  - {x: 24.5, y: 37.5, kind: health}
  # The inner ward
  - {x: 19.5, y: 20.5, kind: health}
  - {x: 19.5, y: 36.5, kind: health}
  - {x: 22.5, y: 26.5, kind: health}
  - {x: 10.5, y: 36.5, kind: treasure}

sprites:
  # The top of the bell tower
  - {x: 50.5, y: 49.5, texture: torch, solid: true}
  - {x: 52.5, y: 49.5, texture: torch, solid: true}
  - {x: 49.5, y: 53.5, texture: barrel, solid: true}
  - {x: 53.5, y: 53.5, texture: barrel, solid: true}
  - {x: 53.5, y: 52.5, texture: crate, solid: true}
  # The south walk
  - {x: 53.5, y: 40.5, texture: brazier, solid: true}
  - {x: 50.5, y: 33.5, texture: torch, solid: true}
  - {x: 50.5, y: 43.5, texture: crate, solid: true}
  - {x: 52.5, y: 36.5, texture: crate, solid: true}
  # The gate tower
  - {x: 51.5, y: 28.5, texture: chandelier}
  - {x: 54.5, y: 25.5, texture: armour, solid: true}
  - {x: 54.5, y: 31.5, texture: armour, solid: true}
  - {x: 50.5, y: 25.5, texture: torch, solid: true}
  - {x: 48.5, y: 29.5, texture: torch, solid: true}
  # The bailey
  - {x: 37.5, y: 28.5, texture: well, uDiv: 0.8, vDiv: 0.8, vMove: 125, solid: true}
  - {x: 46.5, y: 37.5, texture: barrel, solid: true}
  - {x: 46.5, y: 38.5, texture: barrel, solid: true}
  - {x: 45.5, y: 38.5, texture: barrel, solid: true}
  - {x: 28.5, y: 19.5, texture: barrel, solid: true}
  - {x: 28.5, y: 18.5, texture: crate, solid: true}
  - {x: 40.5, y: 31.5, texture: crate, solid: true}
  - {x: 41.5, y: 19.5, texture: brazier, solid: true}
  - {x: 41.5, y: 37.5, texture: brazier, solid: true}
  - {x: 35.5, y: 26.5, texture: brazier, solid: true}
  - {x: 35.5, y: 30.5, texture: brazier, solid: true}
  # The keep's gate
  - {x: 24.5, y: 28.5, texture: torch, solid: true}
  - {x: 24.5, y: 30.5, texture: torch, solid: true}
  # The mess hall
  - {x: 42.5, y: 11.5, texture: chandelier}
  - {x: 43.5, y: 14.5, texture: chandelier}
  - {x: 40.5, y: 9.5, texture: barrel, solid: true}
  - {x: 45.5, y: 16.5, texture: barrel, solid: true}
  # The south terrace
  - {x: 52.5, y: 12.5, texture: brazier, solid: true}
  - {x: 48.5, y: 19.5, texture: gargoyle, solid: true}
  - {x: 52.5, y: 16.5, texture: gargoyle, solid: true}
  # The south-west tower
  - {x: 47.5, y: 1.5, texture: torch, solid: true}
  - {x: 53.5, y: 7.5, texture: torch, solid: true}
  - {x: 53.5, y: 1.5, texture: crate, solid: true}
  - {x: 53.5, y: 2.5, texture: crate, solid: true}
  # The long wall
  - {x: 30.5, y: 1.5, texture: brazier, solid: true}
  - {x: 14.5, y: 3.5, texture: torch, solid: true}
  - {x: 22.5, y: 5.5, texture: torch, solid: true}
  - {x: 38.5, y: 5.5, texture: torch, solid: true}
  # The north-west tower
  - {x: 9.5, y: 4.5, texture: chandelier}
  - {x: 8.5, y: 7.5, texture: armour, solid: true}
  - {x: 10.5, y: 7.5, texture: armour, solid: true}
  # The statue court
  - {x: 20.5, y: 12.5, texture: torch, solid: true}
  - {x: 12.5, y: 17.5, texture: gargoyle, solid: true}
  - {x: 16.5, y: 15.5, texture: gargoyle, solid: true}
  - {x: 11.5, y: 11.5, texture: gargoyle, solid: true}
  - {x: 8.5, y: 15.5, texture: gargoyle, solid: true}
  # The woodyard
  - {x: 29.5, y: 10.5, texture: brazier, solid: true}
  - {x: 24.5, y: 14.5, texture: torch, solid: true}
  - {x: 37.5, y: 16.5, texture: barrel, solid: true}
  # The kennels
  - {x: 44.5, y: 45.5, texture: brazier, solid: true}
  - {x: 37.5, y: 41.5, texture: bones}
  - {x: 41.5, y: 43.5, texture: bones}
  - {x: 46.5, y: 40.5, texture: barrel, solid: true}
  - {x: 46.5, y: 47.5, texture: barrel, solid: true}
  # The east tower
  - {x: 40.5, y: 52.5, texture: chandelier}
  - {x: 43.5, y: 49.5, texture: crate, solid: true}
  - {x: 43.5, y: 50.5, texture: crate, solid: true}
  - {x: 42.5, y: 53.5, texture: crate, solid: true}
  - {x: 37.5, y: 55.5, texture: barrel, solid: true}
  - {x: 38.5, y: 55.5, texture: barrel, solid: true}
  - {x: 37.5, y: 51.5, texture: torch, solid: true}
  # The east bastion
  - {x: 28.5, y: 55.5, texture: brazier, solid: true}
  - {x: 22.5, y: 50.5, texture: brazier, solid: true}
  - {x: 14.5, y: 53.5, texture: torch, solid: true}
  - {x: 32.5, y: 53.5, texture: crate, solid: true}
  - {x: 18.5, y: 51.5, texture: crate, solid: true}
  # The captain's tower
  - {x: 9.5, y: 52, texture: chandelier}
  - {x: 6.5, y: 51.5, texture: candelabra, solid: true}
  - {x: 12.5, y: 48.5, texture: gargoyle, solid: true}
  # The drill yard, with the gunner who has the gold key
  - {x: 6.5, y: 40.5, texture: armour, solid: true}
  - {x: 6.5, y: 42.5, texture: armour, solid: true}
  - {x: 6.5, y: 44.5, texture: armour, solid: true}
  - {x: 10.5, y: 39.5, texture: brazier, solid: true}
  - {x: 19.5, y: 47.5, texture: brazier, solid: true}
  - {x: 22.5, y: 42.5, texture: torch, solid: true}
  # The storehouse
  - {x: 31.5, y: 41.5, texture: chandelier}
  - {x: 31.5, y: 45.5, texture: chandelier}
  - {x: 26.5, y: 43.5, texture: chandelier}
  - {x: 28.5, y: 41.5, texture: crate, solid: true}
  - {x: 28.5, y: 42.5, texture: crate, solid: true}
  - {x: 28.5, y: 45.5, texture: crate, solid: true}
  - {x: 28.5, y: 46.5, texture: crate, solid: true}
  - {x: 34.5, y: 47.5, texture: crate, solid: true}
  - {x: 33.5, y: 47.5, texture: crate, solid: true}
  - {x: 34.5, y: 40.5, texture: barrel, solid: true}
  - {x: 24.5, y: 47.5, texture: barrel, solid: true}
  - {x: 25.5, y: 47.5, texture: barrel, solid: true}
  # The inner ward
  - {x: 9.5, y: 26.5, texture: brazier, solid: true}
  - {x: 9.5, y: 30.5, texture: brazier, solid: true}
  - {x: 16.5, y: 21.5, texture: brazier, solid: true}
  - {x: 16.5, y: 35.5, texture: brazier, solid: true}
  - {x: 5.5, y: 28.5, texture: chandelier}
  - {x: 8.5, y: 27.5, texture: gargoyle, solid: true}

lights:
  # The top of the bell tower
  - {x: 50.5, y: 49.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 5}
  - {x: 52.5, y: 49.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 5}
  # The south walk
  - {x: 53.5, y: 40.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 6, intensity: 1.3}
  - {x: 50.5, y: 33.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 5}
  - {x: 51.5, y: 34.5, z: 0.7, colour: [1, 0.82, 0.55], radius: 3}
  - {x: 51.5, y: 46.5, z: 0.7, colour: [0.55, 0.72, 1], radius: 5, intensity: 0.7}
  # The gate tower
  - {x: 51.5, y: 28.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 6, intensity: 1.2}
  - {x: 50.5, y: 25.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 4, intensity: 0.9}
  - {x: 48.5, y: 29.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 4, intensity: 0.9}
  # The toll room
  - {x: 51.5, y: 22.5, z: 0.7, colour: [1, 0.78, 0.3], radius: 3}
  # The bailey
  - {x: 41.5, y: 19.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 41.5, y: 37.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 35.5, y: 26.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 35.5, y: 30.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 44.5, y: 28.5, z: 0.7, colour: [0.55, 0.72, 1], radius: 6, intensity: 0.7}
  - {x: 31.5, y: 20.5, z: 0.7, colour: [0.55, 0.72, 1], radius: 6, intensity: 0.7}
  - {x: 31.5, y: 36.5, z: 0.7, colour: [0.55, 0.72, 1], radius: 6, intensity: 0.7}
  # The keep's gate
  - {x: 24.5, y: 28.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 5}
  - {x: 24.5, y: 30.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 5}
  - {x: 29.5, y: 28.5, z: 0.7, colour: [0.85, 0.92, 1], radius: 4, intensity: 1.1}
  - {x: 43.5, y: 19, z: 0.7, colour: [1, 0.82, 0.55], radius: 3}
  - {x: 43.5, y: 38, z: 0.7, colour: [1, 0.82, 0.55], radius: 3}
  # The mess hall
  - {x: 42.5, y: 11.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 5}
  - {x: 43.5, y: 14.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 5}
  # The south terrace
  - {x: 52.5, y: 12.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 50.5, y: 10, z: 0.7, colour: [1, 0.82, 0.55], radius: 3}
  - {x: 50.5, y: 17.5, z: 0.7, colour: [0.55, 0.72, 1], radius: 5, intensity: 0.8}
  # The south-west tower
  - {x: 47.5, y: 1.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 6}
  - {x: 53.5, y: 7.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 6}
  # The long wall
  - {x: 30.5, y: 1.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 14.5, y: 3.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 6}
  - {x: 22.5, y: 5.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 6}
  - {x: 38.5, y: 5.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 6}
  - {x: 44.5, y: 4.5, z: 0.7, colour: [0.55, 0.72, 1], radius: 5, intensity: 0.7}
  # The north-west tower
  - {x: 9.5, y: 4.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 6}
  # The statue court
  - {x: 14.5, y: 15.5, z: 0.7, colour: [0.8, 0.9, 1], radius: 5, intensity: 1.4}
  - {x: 8.5, y: 13.5, z: 0.7, colour: [0.55, 0.72, 1], radius: 6, intensity: 0.9}
  - {x: 20.5, y: 12.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 5}
  # The woodyard
  - {x: 29.5, y: 10.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 6, intensity: 1.2}
  - {x: 24.5, y: 14.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 4}
  # The powder store
  - {x: 25.5, y: 18.5, z: 0.7, colour: [1, 0.78, 0.3], radius: 4}
  # The kennels
  - {x: 44.5, y: 45.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 40.5, y: 47, z: 0.7, colour: [1, 0.82, 0.55], radius: 3}
  - {x: 37.5, y: 42.5, z: 0.7, colour: [0.55, 0.72, 1], radius: 4, intensity: 0.7}
  # The east tower
  - {x: 40.5, y: 52.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 6, intensity: 1.2}
  - {x: 37.5, y: 51.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 4}
  # The east bastion
  - {x: 28.5, y: 55.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 22.5, y: 50.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 14.5, y: 53.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 5}
  - {x: 34.5, y: 52.5, z: 0.7, colour: [0.55, 0.72, 1], radius: 5, intensity: 0.7}
  # The captain's tower
  - {x: 9.5, y: 52, z: 0.6, colour: [1, 0.82, 0.55], radius: 6}
  - {x: 6.5, y: 51.5, z: 0.7, colour: [1, 0.82, 0.55], radius: 3, intensity: 0.7}
  # The captain's hoard
  - {x: 3.5, y: 52.5, z: 0.7, colour: [1, 0.78, 0.3], radius: 4}
  # The drill yard, with the gunner who has the gold key
  - {x: 10.5, y: 39.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 19.5, y: 47.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 22.5, y: 42.5, z: 0.7, colour: [1, 0.78, 0.3], radius: 5}
  - {x: 15.5, y: 43.5, z: 0.7, colour: [0.55, 0.72, 1], radius: 6, intensity: 0.8}
  - {x: 9.5, y: 45.5, z: 0.7, colour: [0.55, 0.72, 1], radius: 6, intensity: 0.8}
  # The storehouse
  - {x: 31.5, y: 41.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 5.5}
  - {x: 31.5, y: 45.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 5.5}
  - {x: 26.5, y: 43.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 5.5}
  # The quartermaster's cupboard
  - {x: 25.5, y: 36.5, z: 0.7, colour: [1, 0.78, 0.3], radius: 4}
  # The inner ward
  - {x: 9.5, y: 26.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 9.5, y: 30.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 16.5, y: 21.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 16.5, y: 35.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 20.5, y: 28.5, z: 0.7, colour: [0.55, 0.72, 1], radius: 6, intensity: 0.7}
  - {x: 15.5, y: 28.5, z: 0.7, colour: [0.55, 0.72, 1], radius: 6, intensity: 0.7}
  - {x: 5.5, y: 28.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 4}

meshes:
  # The gate tower
  - {model: hip-roof, x: 51.5, y: 28.5, z: 3, scale: [9.6, 9.6, 4]}
  # The bailey
  - {model: pine, x: 34.5, y: 21.5, rotation: 84, scale: 1.5}
  - {model: pine, x: 38.5, y: 23.5, rotation: 64, scale: 1.2}
  - {model: pine, x: 35.5, y: 35.5, rotation: 55, scale: 1.6}
  - {model: pine, x: 38.5, y: 33.5, rotation: 84, scale: 1.1}
  - {model: pine, x: 29.5, y: 36.5, rotation: 54, scale: 1.3}
  - {model: pine, x: 46.5, y: 19.5, rotation: 64, scale: 1.2}
  # The keep's gate
  - {model: spire, texture: roof-tiles, x: 25.5, y: 24.5, z: 3, scale: [5.6, 3.6, 3.5]}
  - {model: spire, texture: roof-tiles, x: 25.5, y: 32.5, z: 3, scale: [5.6, 3.6, 3.5]}
  # The mess hall
  - {model: hip-roof, x: 43, y: 13, z: 2, scale: [8.4, 10.4, 2]}
  # The south-west tower
  - {model: hip-roof, x: 50.5, y: 4.5, z: 3, scale: [9.6, 9.6, 4]}
  # The north-west tower
  - {model: hip-roof, x: 9.5, y: 4.5, z: 3, scale: [9.6, 9.6, 5]}
  # The statue court
  - {model: pine, x: 6.5, y: 11.5, rotation: 66, scale: 1.3}
  - {model: pine, x: 18.5, y: 10.5, rotation: 0, scale: 1.5}
  - {model: pine, x: 6.5, y: 16.5, rotation: 6, scale: 1.1}
  - {model: obelisk, x: 14.5, y: 17.5, z: 0.1}
  # The woodyard
  - {model: pine, x: 36.5, y: 10.5, rotation: 0, scale: 1.4}
  # The east tower
  - {model: hip-roof, x: 40.5, y: 52.5, z: 3, scale: [9.6, 9.6, 4]}
  # The east bastion
  - {model: spire, texture: roof-tiles, x: 25.5, y: 53, z: 3, scale: [3.4, 2.4, 2.5]}
  # The captain's tower
  - {model: hip-roof, x: 7.5, y: 52, z: 3, scale: [13.6, 10.6, 5]}
  # The drill yard, with the gunner who has the gold key
  - {model: pine, x: 21.5, y: 40.5, rotation: 30, scale: 1.3}
  # The storehouse
  - {model: hip-roof, x: 29.5, y: 44, z: 2, scale: [13, 10.2, 2]}
  # The inner ward
  - {model: hip-roof, x: 4, y: 28.5, z: 6, rotation: 90, scale: [17.6, 8.6, 4]}
  - {model: spire, texture: roof-tiles, x: 8.5, y: 21.5, z: 6, scale: [4.4, 3.6, 5]}
  - {model: spire, texture: roof-tiles, x: 8.5, y: 35.5, z: 6, scale: [4.4, 3.6, 5]}
  - {model: statue, x: 18.5, y: 24.5, z: 0.1, scale: 0.8}
  - {model: statue, x: 18.5, y: 32.5, z: 0.1, scale: 0.8}
  - {model: pine, x: 21.5, y: 21.5, rotation: 81, scale: 1.3}
  - {model: pine, x: 21.5, y: 35.5, rotation: 15, scale: 1.3}
