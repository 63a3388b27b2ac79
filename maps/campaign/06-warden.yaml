# Level 6. The way winds up the page: round the foundry for the silver key, through the armoury, and
# along a gallery to a quiet room. The set fights are the casting hall, the forge and the armoury.
# The Warden waits on the roof, where the pillars stop his rockets and the supplies lie along the
# parapet, so that fetching them means leaving cover. He carries the key to his hoard and the exit.
title: The Warden
briefing: "Find the silver key in the foundry, then climb through the armoury to the roof. The Warden holds the gold key. Keep the pillars between you and his rockets."
debriefing: "The Warden lies broken in the snow, and his garrison flees down the mountain. The storm clears, and the sun rises on a free Hollowcrag."
music: battle

sky: mountains
day: {hour: 5.85, seconds: 0}
weather: {snow: 1, wind: [1.2, 3], cover: 0.7}
fog: {colour: [0.62, 0.85, 1], start: 9, end: 64}
ambient: [0.34, 0.32, 0.33]

tiles:
  1: {wall: [0.3, 0.28, 0.34], height: 0.01} # the drop round the roof
  2: {wall: grey-stone}
  3: {wall: red-brick}
  4: {wall: steel-panel}
  5: {wall: steel-light}
  6: {wall: cracked-stone}
  7: {wall: banner-red}
  8: {wall: bookshelf}
  9: {wall: wood}
  10: {storeys: [red-brick, warehouse-windows, warehouse-cornice]} # the foundry from outside
  11: {storeys: [steel-panel, red-brick], height: 6} # chimneys
  12: {wall: grey-stone, height: 2}
  13: {storeys: [grey-stone, grey-stone, stained-glass, grey-stone]} # towers
  14: {storeys: [banner-red, grey-stone, stained-glass, grey-stone]}
  15: {storeys: [banner-red, grey-stone]}
  16: {storeys: [grey-stone, banner-red]} # the roof's pillars
  17: {wall: grey-stone, height: 0.3} # parapets
  18: {wall: grey-stone, height: 0.62}
  19: {wall: railings, see_through: true, floor: cobbles, ceil: red-brick} # furnace grates
  20: {wall: [1, 0.8, 0.2], height: 0.06, ceil: steel-floor} # molten iron
  21: {wall: [1, 0.4, 0.06], height: 0.03, ceil: red-brick}
  22: {wall: steel-floor, height: 0.28, ceil: beams}
  23: {wall: cobbles, height: 0.7} # slag heaps
  24: {wall: grey-stone, height: 0.1} # plinths keep players out of the models on them
  25: {floor: cobbles}
  26: {floor: cobbles, ceil: beams}
  27: {floor: quay, ceil: steel-floor}
  28: {floor: pavement, ceil: steel-floor}
  29: {ceil: beams}
  30: {floor: carpet, ceil: coffers}
  31: {floor: marble, ceil: coffers}
  32: {floor: marble}
  33: {door: steel-door, floor: steel-floor, ceil: steel-floor}
  34: {door: steel-door, storeys: [warehouse-windows, warehouse-cornice], height: 3, floor: steel-floor}
  35: {door: door, ceil: beams}
  36: {door: door, wall: grey-stone, height: 2}
  37: {door: silver-door, lock: silver, floor: steel-floor, ceil: steel-floor}
  38: {door: gold-door, lock: gold, storeys: [eagle, stained-glass, grey-stone], height: 4}

map:
  width: 60
  height: 52
  floor: flagstones
  content:
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,13,13,13,13,14,13,13,13,14,13,13,13,13, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 0
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,13,31,31,31,31,31,30,31,31,31,31,31,13, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 1
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,13,31,31,31,31,31,30,31,31,31,31,31,13, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 2
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,13,31,31,31,31,31,30,31,31,31,31,31,13, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 3
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,13,31,31,31,31,31,30,31,31,31,31,31,13, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 4
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,13,31,31,31,31,31,30,31,31,31,31,31,13, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 5
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,13,13,13, 1,18,17,18,17,13,13,13,13,13,14,38,14,13,13,13,13,13,17,18,17,18, 1,13,13,13, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 6
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,13,13,13,18,17, 0, 0, 0, 0, 0,24, 0, 0, 0, 0, 0, 0, 0,24, 0, 0, 0, 0, 0,17,18,13,13,13, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 7
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,13,13,13,17, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,17,13,13,13, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 8
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,18,17, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,17,18, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 9
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,18,17, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,17,18, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 10
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,17, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,17, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 11
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,18, 0, 0, 0, 0, 0, 0, 0, 0,16,16, 0, 0, 0, 0, 0, 0, 0,16,16, 0, 0, 0, 0, 0, 0, 0, 0,18, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 12
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,17, 0, 0, 0, 0, 0, 0, 0, 0,16,16, 0, 0, 0, 0, 0, 0, 0,16,16, 0, 0, 0, 0, 0, 0, 0, 0,17, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 13
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,18, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,18, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 14
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,17, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,32,32,32,32,32, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,17, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 15
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,18, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,32,32,32,32,32, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,18, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 16
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,17, 0, 0, 0, 0,16,16, 0, 0, 0,16,32,32,32,32,32,32,32,16, 0, 0, 0,16,16, 0, 0, 0, 0,17, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 17
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,18, 0, 0, 0, 0,16,16, 0, 0, 0, 0,32,32,32,32,32,32,32, 0, 0, 0, 0,16,16, 0, 0, 0, 0,18, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 18
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,17, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,32,32,32,32,32, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,17, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 19
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,18, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,32,32,32,32,32, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,18, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 20
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,17, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,17, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 21
    - [ 1, 2, 2, 2, 2, 2, 1, 1, 1, 1, 1,18, 0, 0, 0, 0, 0, 0, 0, 0,16,16, 0, 0, 0, 0, 0, 0, 0,16,16, 0, 0, 0, 0, 0, 0, 0, 0,18, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 22
    - [ 1, 2,29,29,29, 2, 1, 1, 1, 1, 1,17, 0, 0, 0, 0, 0, 0, 0, 0,16,16, 0, 0, 0, 0, 0, 0, 0,16,16, 0, 0, 0, 0, 0, 0, 0, 0,17, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 23
    - [ 1, 2,29,29,29, 2, 1, 1, 1, 1, 1,18, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,18, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 24
    - [ 1, 2,29,29,29, 2, 1, 1, 1, 1, 1,17,18, 0, 0, 0, 0, 0, 0, 0, 0, 0,16, 0, 0, 0, 0, 0,16, 0, 0, 0, 0, 0, 0, 0, 0, 0,18,17, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 25
    - [ 1, 2, 2, 6, 2, 2, 2, 2, 2, 2, 2, 2,17,18, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,18,17, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 26
    - [ 1, 2,29,29,29,29,29,29,29,29,29,13,13,13,18, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,18,13,13,13, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 27
    - [ 1, 2,29,29,29,29,29,29,29,29,29,13,13,13,17,18, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,18,17,13,13,13, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 28
    - [ 1, 2,29,29,29,29,29,29,29,29,29,13,13,13, 1,12,12,12,12,12,12,12,12,12,15,36,15,12,12,12,12,12,12,12,12,12, 1,13,13,13, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 29
    - [ 1, 2,29,29,29, 2, 2, 2,29,29,29,12,12,12,12,12,12,12,12,12, 2,30,30,30,30,30,30,30,30,30, 8, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 30
    - [ 1, 2,29,29,29, 2, 1, 2,29,29,29,29,29,29,29,29,29,29,29,29, 7,30,30,30,30,30,30,30,30,30, 8, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 31
    - [ 1, 2,29,29,29, 2, 1, 2,29,29,29,29,29,29,29,29,29,29,29,29,35,30,30,30,30,30,30,30,30,30, 8, 1, 1, 1, 1, 1, 1, 1, 1, 1,10,12,12,12,12,12,12,12,12,12,12,12] # 32
    - [ 1, 2,29,29,29, 2, 1, 2,29,29,29,29,29,29,29,29,29,29,29,29, 7,30,30,30,30,30,30,30,30,30, 8, 1, 1, 1, 1, 1, 1, 3, 3, 3,10,25,25,25,25,25,25,25,25,25,25,12] # 33
    - [ 1, 2,29,29,29, 2, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 8, 8, 8, 8, 8, 8, 8, 8, 8, 3, 3, 3, 3, 3, 3, 3,26,26,26,10,25,25,25,25,25,25,25,25,25,25,12] # 34
    - [ 1, 4, 5,33, 5, 4, 4, 4, 4, 4, 5, 4, 4, 4, 4, 4, 5, 4, 4, 4, 4, 4, 5, 4, 4, 4, 3,26,26,26,26,26,26,26,26,26,26,26,26,26,34,25,25,25,25,25,25,25,25,25,25,12] # 35
    - [ 1, 4,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28, 4, 3,26,26,26,26,26,26, 4,26,26,26,26,26,26,10,25,25,25,25,25,25,25,25,25,25,12] # 36
    - [ 1, 4,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28, 4, 3,26,26,26,26,22,26,26,26,22,26,26,26,26,10,25,25,25,25,23,25,25,25,25,25,12] # 37
    - [ 1, 4,28,28,28,28,28, 9, 9, 9,28,28, 9, 9, 9,28,28, 9, 9, 9,28,28,28,28,28, 4, 5,27,27,27,26,26,26,26,26,26,26,26,26,26,10,25,25,25,23,23,25,25,25,25,25,12] # 38
    - [ 1, 4,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28, 4, 3,27,27,27,26,26,26, 4,26,26,26, 4,26,26,10,25,25,25,25,25,25,25,25,25,25,12] # 39
    - [ 1, 4,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28, 5, 5,27,27,27,26,26,26,26,26,26,26,26,26,26,10,11,25,25,25,25,25,25,11,25,25,12] # 40
    - [ 1, 4,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28, 4, 3,26,26,26,26,22,26,26,26,22,26,26,26,26,10,11,25,25,25,25,25,25,25,25,25,12] # 41
    - [ 1, 4,28,28,28,28,28, 9, 9, 9,28,28, 9, 9, 9,28,28, 9, 9, 9,28,28,28,28,28, 4, 3,26,26,26,26,26,26, 4,26,26,26,26,26,26,10,25,25,25,25,25,25,25,25,25,25,12] # 42
    - [ 1, 4,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28, 4, 3,26,26,26,26,26,26,26,26,26,26,26,26,26,10,25,25,25,25,25,25,25,25,25,25,12] # 43
    - [ 1, 4,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28, 4, 3, 3, 3, 3, 3, 3, 3, 3, 4,27, 4, 3, 3, 3,10,25,25,23,23,23,25,25,25,25,25,12] # 44
    - [ 1, 4, 4, 4, 4, 5, 4, 7, 4, 4, 4, 5, 4, 4, 4, 4, 4, 4, 4, 4, 5,37, 5, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4,37, 4, 4, 4, 4,10,25,25,25,23,25,25,25,25,25,25,12] # 45
    - [ 1, 1, 1, 1, 1, 4,28,28,28,28, 4, 1, 1, 1, 4,27,27,27, 4,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27, 4,10,25,25,25,25,25,25,25,25,25,25,12] # 46
    - [ 1, 1, 1, 1, 1, 4,28,28,28,28, 4, 1, 1, 1, 4,27,27,27, 3,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27, 4,10,25,25,25,25,25,25,25,25,25,25,12] # 47
    - [ 1, 1, 1, 1, 1, 4,28,28,28,28, 4, 1, 1, 1, 4,27,27,27, 4,27,27,27, 3,27,27,27,27,27,27,27,27,27,27,27,27, 3,27,27,27, 4,10,25,25,25,25,25,11,11,25,25,25,12] # 48
    - [ 1, 1, 1, 1, 1, 4, 4, 4, 4, 4, 4, 1, 1, 1, 4, 4, 4, 4, 4,27,27,27,27,20,20,20,20,20,27,27,20,20,20,20,20,27,27,27,27, 4,10,10,34,10,10,10,10,10,10,10,10,10] # 49
    - [12,12,12,12,12,12,12,12,12,10, 3, 3, 3, 3, 3, 3, 3, 3, 3,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27, 4, 3,26,26,26,26,26,26,26,26,26,26, 3] # 50
    - [12,25,25,25,25,25,25,25,11,10,26,26,26,26,26,26,26,26, 3,27,27,27,27,27,27,27,27, 3,19,19, 3,27,27,27,27,27,27,27,27, 4, 3,26,26,26,26,26,26,26,26,26,26, 3] # 51
    - [12,25,25,25,24,25,25,25,25,10,26,26,26,26,26,26,26,26,33,27,27,27,27, 3,27,27,27,19,21,21,19,27,27,27, 3,27,27,27,27, 4, 3,26,26,26,26,26,26,26,26,26,26, 3] # 52
    - [12,25,25,25,25,25,25,25,25,10,26,26,26,26,26,26,26,26, 3,27,27,27,27,27,27,27,27, 3,19,19, 3,27,27,27,27,27,27,27,27, 4, 3, 3,19, 3, 3,19, 3, 3,26,26,26, 3] # 53
    - [12,25,25,25,25,25,25,25,25,10,26,26,26, 3, 3,26,26,26, 3,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27, 4, 1, 3,21, 3, 3,21, 3, 3,26,26,26, 3] # 54
    - [12,25,25,25,25,25,25,25,25,34,26,26,26, 3, 3,26,26,26, 3,27,27,27,27,20,20,20,20,20,27,27,20,20,20,20,20,27,27,27,27, 4, 3, 3,19, 3, 3,19, 3, 3,26,26,26, 3] # 55
    - [12,25,25,25,25,25,25,25,25,10,26,26,26, 3, 3,26,26,26, 3,27,27,27, 3,27,27,27,27,27,27,27,27,27,27,27,27, 3,27,27,27, 5,26,26,26,26,26,26,26,26,26,26,26, 3] # 56
    - [12,25,25,25,25,25,25,25,25,10,26,26,26,26,26,26,26,26, 3,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,33,26,26,26,26,26,26,26,26,26,26,26, 3] # 57
    - [12,25,25,25,25,25,25,25,11,10,26,26,26,26,26,26,26,26, 3,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27, 5,26,26,26,26,26,26,26,26,26,26,26, 3] # 58
    - [12,12,12,12,12,12,12,12,12,10, 3, 3, 3, 3, 3, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3] # 59

spawns:
  - {x: 55.5, y: 1.5, angle: 90}

exits:
  - {x: 0, y: 25}

secrets:
  - {x: 47, y: 18} # the one brick panel in the casting hall's west wall
  - {x: 45, y: 7} # the one banner in the armoury
  - {x: 26, y: 3} # a crack in the gallery, beside a torch

enemies:
  # The coal store
  - {x: 52.5, y: 14.5, angle: 270, kind: guard}
  - {x: 57.5, y: 15.5, angle: 270, kind: guard}
  - {x: 55.5, y: 16.5, angle: 0, kind: hound}
  - {x: 54.5, y: 16.5, angle: 180, kind: hound, difficulty: normal}
  - {x: 57.5, y: 12.5, angle: 180, kind: guard, difficulty: hard}
  # The casting hall
  - {x: 52.5, y: 32.5, angle: 270, kind: gunner}
  - {x: 47.5, y: 33.5, angle: 270, kind: gunner, difficulty: hard}
  - {x: 47.5, y: 25.5, angle: 90, kind: guard, patrol: [[47.5, 31.5]]}
  - {x: 57.5, y: 26.5, angle: 270, kind: guard}
  - {x: 54.5, y: 36.5, angle: 270, kind: guard}
  - {x: 51.5, y: 25.5, angle: 270, kind: guard, difficulty: normal}
  - {x: 57.5, y: 37.5, angle: 270, kind: marksman, difficulty: hard}
  - {x: 50.5, y: 36.5, angle: 270, kind: hound, difficulty: normal}
  - {x: 53.5, y: 37.5, angle: 270, kind: hound, difficulty: normal}
  # The furnaces
  - {x: 57.5, y: 48.5, angle: 270, kind: guard, patrol: [[57.5, 49.5], [51.5, 49.5], [57.5, 49.5]]}
  - {x: 53.5, y: 48.5, angle: 0, kind: hound}
  - {x: 51.5, y: 47.5, angle: 90, kind: hound, difficulty: normal}
  - {x: 51.5, y: 43.5, angle: 90, kind: gunner}
  - {x: 52.5, y: 49.5, angle: 0, kind: guard, difficulty: hard}
  # The slag yard
  - {x: 33.5, y: 47.5, angle: 0, kind: marksman}
  - {x: 34.5, y: 43.5, angle: 0, kind: marksman, difficulty: normal}
  - {x: 41.5, y: 46.5, angle: 0, kind: guard}
  - {x: 39.5, y: 43.5, angle: 0, kind: hound}
  - {x: 36.5, y: 48.5, angle: 0, kind: hound, difficulty: normal}
  - {x: 36.5, y: 46.5, angle: 0, kind: gunner, difficulty: hard}
  # The forge
  - {x: 39.5, y: 30.5, angle: 90, kind: gunner}
  - {x: 42.5, y: 36.5, angle: 180, kind: guard}
  - {x: 36.5, y: 29.5, angle: 90, kind: guard, difficulty: normal}
  - {x: 41.5, y: 27.5, angle: 90, kind: lurker}
  - {x: 35.5, y: 27.5, angle: 90, kind: lurker, difficulty: normal}
  - {x: 42.5, y: 32.5, angle: 90, kind: gunner, difficulty: hard}
  # The armoury
  - {x: 40.5, y: 11.5, angle: 90, kind: gunner}
  - {x: 40.5, y: 6.5, angle: 90, kind: gunner, difficulty: normal}
  - {x: 40.5, y: 3.5, angle: 90, kind: marksman}
  - {x: 37.5, y: 15.5, angle: 90, kind: guard}
  - {x: 43.5, y: 10.5, angle: 90, kind: guard, difficulty: normal}
  - {x: 43.5, y: 5.5, angle: 90, kind: hound}
  - {x: 37.5, y: 6.5, angle: 90, kind: guard, difficulty: hard}
  - {x: 37.5, y: 5.5, angle: 90, kind: hound, difficulty: hard}
  # The gallery
  - {x: 33.5, y: 13.5, angle: 180, kind: lurker}
  - {x: 31.5, y: 17.5, angle: 0, kind: lurker, difficulty: hard}
  - {x: 28.5, y: 8.5, angle: 270, kind: guard}
  - {x: 32.5, y: 11.5, angle: 270, kind: guard, difficulty: hard}
  # The roof
  - {x: 10.5, y: 25.5, angle: 0, kind: warden, deaf: true, drops: gold-key}
  - {x: 10.5, y: 19.5, angle: 0, kind: guard, deaf: true}
  - {x: 10.5, y: 31.5, angle: 0, kind: guard, deaf: true}
  - {x: 9.5, y: 22.5, angle: 0, kind: hound, difficulty: normal, deaf: true}
  - {x: 9.5, y: 28.5, angle: 0, kind: hound, difficulty: normal, deaf: true}
  - {x: 8.5, y: 33.5, angle: 0, kind: marksman, difficulty: hard, deaf: true}
  - {x: 9.5, y: 17.5, angle: 0, kind: gunner, difficulty: hard, deaf: true}

pickups:
  # The yard
  - {x: 55.5, y: 4.5, kind: shotgun}
  - {x: 53.5, y: 2.5, kind: clip}
  # The coal store
  - {x: 52.5, y: 15.5, kind: chaingun}
  - {x: 56.5, y: 17.5, kind: health}
  # The casting hall
  - {x: 46.5, y: 19.5, kind: health}
  - {x: 55.5, y: 19.5, kind: health}
  - {x: 58.5, y: 33.5, kind: health}
  - {x: 52.5, y: 37.5, kind: ammo}
  - {x: 58.5, y: 23.5, kind: ammo}
  - {x: 46.5, y: 37.5, kind: treasure}
  # The paymaster's safe
  - {x: 47.5, y: 16.5, kind: launcher}
  - {x: 46.5, y: 15.5, kind: treasure}
  - {x: 48.5, y: 15.5, kind: treasure}
  # The furnaces
  - {x: 51.5, y: 42.5, kind: rifle}
  - {x: 56.5, y: 50.5, kind: health}
  # The slag yard
  - {x: 48.5, y: 50.5, kind: health}
  - {x: 33.5, y: 44.5, kind: ammo}
  - {x: 33.5, y: 49.5, kind: treasure}
  # The forge
  - {x: 39.5, y: 27.5, kind: silver-key}
  - {x: 43.5, y: 39.5, kind: health}
  - {x: 35.5, y: 28.5, kind: health}
  - {x: 43.5, y: 33.5, kind: ammo}
  - {x: 42.5, y: 27.5, kind: treasure}
  # The armoury
  - {x: 42.5, y: 21.5, kind: launcher}
  - {x: 38.5, y: 24.5, kind: ammo}
  - {x: 44.5, y: 4.5, kind: ammo}
  - {x: 36.5, y: 22.5, kind: health}
  - {x: 40.5, y: 2.5, kind: health}
  - {x: 36.5, y: 8.5, kind: treasure}
  # The officers' locker
  - {x: 48.5, y: 7.5, kind: ammo}
  - {x: 48.5, y: 8.5, kind: health}
  - {x: 48.5, y: 6.5, kind: treasure}
  - {x: 48.5, y: 9.5, kind: treasure}
  # The gallery
  - {x: 27.5, y: 7.5, kind: treasure}
  # The mason's hole
  - {x: 23.5, y: 2.5, kind: treasure}
  - {x: 23.5, y: 4.5, kind: treasure}
  - {x: 23.5, y: 3.5, kind: ammo}
  - {x: 24.5, y: 2.5, kind: health}
  # The quiet room
  - {x: 33.5, y: 23.5, kind: health}
  - {x: 33.5, y: 24.5, kind: health}
  - {x: 33.5, y: 25.5, kind: health}
  - {x: 33.5, y: 26.5, kind: ammo}
  - {x: 33.5, y: 27.5, kind: ammo}
  # The roof
  - {x: 16.5, y: 12.5, kind: health}
  - {x: 19.5, y: 38.5, kind: health}
  - {x: 8.5, y: 18.5, kind: health}
  - {x: 8.5, y: 32.5, kind: health}
  - {x: 27.5, y: 17.5, kind: health}
  - {x: 27.5, y: 33.5, kind: health}
  - {x: 19.5, y: 12.5, kind: ammo}
  - {x: 16.5, y: 38.5, kind: ammo}
  - {x: 11.5, y: 13.5, kind: ammo}
  - {x: 24.5, y: 37.5, kind: ammo}
  # The hoard
  - {x: 2.5, y: 21.5, kind: treasure}
  - {x: 2.5, y: 23.5, kind: treasure}
  - {x: 3.5, y: 22.5, kind: treasure}
  - {x: 4.5, y: 21.5, kind: treasure}
  - {x: 4.5, y: 23.5, kind: treasure}
  - {x: 2.5, y: 27.5, kind: treasure}
  - {x: 2.5, y: 29.5, kind: treasure}
  - {x: 3.5, y: 28.5, kind: treasure}
  - {x: 4.5, y: 27.5, kind: treasure}
  - {x: 4.5, y: 29.5, kind: treasure}

sprites:
  # The yard
  - {x: 53.5, y: 8.5, texture: brazier, solid: true}
  - {x: 57.5, y: 8.5, texture: brazier, solid: true}
  - {x: 58.5, y: 1.5, texture: barrel, solid: true}
  - {x: 58.5, y: 2.5, texture: barrel, solid: true}
  - {x: 51.5, y: 1.5, texture: crate, solid: true}
  # The coal store
  - {x: 58.5, y: 10.5, texture: crate, solid: true}
  - {x: 58.5, y: 11.5, texture: crate, solid: true}
  - {x: 51.5, y: 10.5, texture: crate, solid: true}
  - {x: 58.5, y: 17.5, texture: barrel, solid: true}
  - {x: 57.5, y: 17.5, texture: barrel, solid: true}
  - {x: 51.5, y: 13.5, texture: barrel, solid: true}
  - {x: 53.5, y: 10.5, texture: torch, solid: true}
  - {x: 51.5, y: 17.5, texture: torch, solid: true}
  - {x: 58.5, y: 14.5, texture: torch, solid: true}
  # The casting hall
  - {x: 52.5, y: 29, texture: brazier, solid: true}
  - {x: 58.5, y: 19.5, texture: barrel, solid: true}
  - {x: 58.5, y: 20.5, texture: barrel, solid: true}
  - {x: 46.5, y: 38.5, texture: barrel, solid: true}
  - {x: 46.5, y: 28.5, texture: crate, solid: true}
  - {x: 58.5, y: 28.5, texture: crate, solid: true}
  # The furnaces
  - {x: 54.5, y: 42.5, texture: brazier, solid: true}
  - {x: 54.5, y: 45.5, texture: brazier, solid: true}
  - {x: 58.5, y: 50.5, texture: torch, solid: true}
  - {x: 50.5, y: 50.5, texture: torch, solid: true}
  - {x: 58.5, y: 44.5, texture: barrel, solid: true}
  - {x: 54.5, y: 50.5, texture: barrel, solid: true}
  # The slag yard
  - {x: 41.5, y: 48.5, texture: brazier, solid: true}
  - {x: 34.5, y: 41.5, texture: brazier, solid: true}
  - {x: 36.5, y: 41.5, texture: brazier, solid: true}
  - {x: 46.5, y: 50.5, texture: brazier, solid: true}
  - {x: 43.5, y: 50.5, texture: crate, solid: true}
  - {x: 33.5, y: 50.5, texture: crate, solid: true}
  # The forge
  - {x: 35.5, y: 30.5, texture: brazier, solid: true}
  - {x: 43.5, y: 30.5, texture: brazier, solid: true}
  - {x: 43.5, y: 38.5, texture: brazier, solid: true}
  - {x: 35.5, y: 35.5, texture: brazier, solid: true}
  - {x: 39.5, y: 35.5, texture: chandelier}
  - {x: 37.5, y: 27.5, texture: gargoyle, solid: true}
  - {x: 43.5, y: 27.5, texture: gargoyle, solid: true}
  # The armoury
  - {x: 36.5, y: 7.5, texture: armour, solid: true}
  - {x: 36.5, y: 13.5, texture: armour, solid: true}
  - {x: 36.5, y: 19.5, texture: armour, solid: true}
  - {x: 44.5, y: 8.5, texture: armour, solid: true}
  - {x: 44.5, y: 14.5, texture: armour, solid: true}
  - {x: 44.5, y: 18.5, texture: armour, solid: true}
  - {x: 36.5, y: 24.5, texture: armour, solid: true}
  - {x: 44.5, y: 24.5, texture: crate, solid: true}
  - {x: 43.5, y: 24.5, texture: crate, solid: true}
  - {x: 44.5, y: 2.5, texture: crate, solid: true}
  - {x: 40.5, y: 21.5, texture: chandelier}
  - {x: 40.5, y: 16, texture: chandelier}
  - {x: 40.5, y: 11, texture: chandelier}
  - {x: 40.5, y: 4.5, texture: chandelier}
  # The gallery
  - {x: 27.5, y: 2.5, texture: torch, solid: true}
  - {x: 27.5, y: 10.5, texture: torch, solid: true}
  - {x: 33.5, y: 8.5, texture: torch, solid: true}
  - {x: 32.5, y: 13.5, texture: chandelier}
  - {x: 32.5, y: 18.5, texture: chandelier}
  - {x: 31.5, y: 13.5, texture: gargoyle, solid: true}
  - {x: 33.5, y: 17.5, texture: gargoyle, solid: true}
  - {x: 27.5, y: 6.5, texture: gargoyle, solid: true}
  # The quiet room
  - {x: 30.5, y: 24.5, texture: candelabra, solid: true}
  - {x: 30.5, y: 26.5, texture: candelabra, solid: true}
  - {x: 32.5, y: 25.5, texture: chandelier}
  - {x: 30.5, y: 29.5, texture: armour, solid: true}
  - {x: 33.5, y: 29.5, texture: armour, solid: true}
  # The roof
  - {x: 7.5, y: 23.5, texture: brazier, solid: true}
  - {x: 7.5, y: 27.5, texture: brazier, solid: true}
  - {x: 14.5, y: 12.5, texture: brazier, solid: true}
  - {x: 21.5, y: 12.5, texture: brazier, solid: true}
  - {x: 14.5, y: 38.5, texture: brazier, solid: true}
  - {x: 21.5, y: 38.5, texture: brazier, solid: true}
  - {x: 28.5, y: 22.5, texture: brazier, solid: true}
  - {x: 28.5, y: 28.5, texture: brazier, solid: true}
  # The hoard
  - {x: 3.5, y: 22.5, texture: chandelier}
  - {x: 3.5, y: 28.5, texture: chandelier}
  - {x: 1.5, y: 24.5, texture: candelabra, solid: true}
  - {x: 1.5, y: 26.5, texture: candelabra, solid: true}
  - {x: 1.5, y: 20.5, texture: armour, solid: true}
  - {x: 1.5, y: 30.5, texture: armour, solid: true}

lights:
  # The yard
  - {x: 53.5, y: 8.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 5}
  - {x: 57.5, y: 8.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 5}
  # The coal store
  - {x: 53.5, y: 10.5, z: 0.7, colour: [1, 0.82, 0.55], radius: 6}
  - {x: 51.5, y: 17.5, z: 0.7, colour: [1, 0.82, 0.55], radius: 6}
  - {x: 58.5, y: 14.5, z: 0.7, colour: [1, 0.82, 0.55], radius: 6}
  # The casting hall
  - {x: 52.5, y: 29, z: 0.7, colour: [1, 0.55, 0.22], radius: 4, intensity: 2}
  - {x: 49.5, y: 24.5, z: 0.6, colour: [1, 0.55, 0.22], radius: 6, intensity: 1.3}
  - {x: 49.5, y: 27, z: 0.6, colour: [1, 0.55, 0.22], radius: 6, intensity: 1.3}
  - {x: 49.5, y: 31, z: 0.6, colour: [1, 0.55, 0.22], radius: 6, intensity: 1.3}
  - {x: 49.5, y: 33.5, z: 0.6, colour: [1, 0.55, 0.22], radius: 6, intensity: 1.3}
  - {x: 55.5, y: 24.5, z: 0.6, colour: [1, 0.55, 0.22], radius: 6, intensity: 1.3}
  - {x: 55.5, y: 27, z: 0.6, colour: [1, 0.55, 0.22], radius: 6, intensity: 1.3}
  - {x: 55.5, y: 31, z: 0.6, colour: [1, 0.55, 0.22], radius: 6, intensity: 1.3}
  - {x: 55.5, y: 33.5, z: 0.6, colour: [1, 0.55, 0.22], radius: 6, intensity: 1.3}
  - {x: 46.5, y: 21.5, z: 0.7, colour: [0.85, 0.92, 1], radius: 4, intensity: 1.2}
  - {x: 57.5, y: 38, z: 0.7, colour: [0.7, 0.88, 1], radius: 5}
  - {x: 52.5, y: 20.5, z: 0.7, colour: [0.7, 0.88, 1], radius: 5}
  - {x: 50.5, y: 37.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 5}
  # The paymaster's safe
  - {x: 47.5, y: 16.5, z: 0.7, colour: [1, 0.78, 0.3], radius: 3}
  # The furnaces
  - {x: 56.5, y: 42.5, z: 0.4, colour: [1, 0.55, 0.22], radius: 5, intensity: 1.3}
  - {x: 52.5, y: 42.5, z: 0.4, colour: [1, 0.55, 0.22], radius: 5, intensity: 1.3}
  - {x: 54.5, y: 42.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 2, intensity: 1.5}
  - {x: 56.5, y: 45.5, z: 0.4, colour: [1, 0.55, 0.22], radius: 5, intensity: 1.3}
  - {x: 52.5, y: 45.5, z: 0.4, colour: [1, 0.55, 0.22], radius: 5, intensity: 1.3}
  - {x: 54.5, y: 45.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 2, intensity: 1.5}
  - {x: 58.5, y: 50.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 5}
  - {x: 50.5, y: 50.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 5}
  # The slag yard
  - {x: 41.5, y: 48.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 5}
  - {x: 34.5, y: 41.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 6}
  - {x: 36.5, y: 41.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 6}
  - {x: 46.5, y: 50.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 6}
  # The forge
  - {x: 39.5, y: 28.5, z: 0.7, colour: [0.85, 0.92, 1], radius: 4, intensity: 1.4}
  - {x: 35.5, y: 30.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.5}
  - {x: 43.5, y: 30.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.5}
  - {x: 43.5, y: 38.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.5}
  - {x: 35.5, y: 35.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.5}
  - {x: 39.5, y: 35.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 5}
  - {x: 44.5, y: 35.5, z: 0.7, colour: [0.85, 0.92, 1], radius: 3}
  # The armoury
  - {x: 40.5, y: 21.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 6, intensity: 1.2}
  - {x: 40.5, y: 16, z: 0.6, colour: [1, 0.82, 0.55], radius: 6, intensity: 1.2}
  - {x: 40.5, y: 11, z: 0.6, colour: [1, 0.82, 0.55], radius: 6, intensity: 1.2}
  - {x: 40.5, y: 4.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 6, intensity: 1.2}
  - {x: 37, y: 10.5, z: 0.7, colour: [0.7, 0.88, 1], radius: 5}
  - {x: 37, y: 16.5, z: 0.7, colour: [0.7, 0.88, 1], radius: 5}
  - {x: 37, y: 22.5, z: 0.7, colour: [0.7, 0.88, 1], radius: 5}
  - {x: 44, y: 11.5, z: 0.7, colour: [0.7, 0.88, 1], radius: 5}
  - {x: 44, y: 5.5, z: 0.7, colour: [0.7, 0.88, 1], radius: 5}
  - {x: 37, y: 3.5, z: 0.7, colour: [0.7, 0.88, 1], radius: 5}
  - {x: 44, y: 19.5, z: 0.7, colour: [0.7, 0.88, 1], radius: 5}
  # The officers' locker
  - {x: 47.5, y: 8, z: 0.7, colour: [1, 0.78, 0.3], radius: 4}
  # The gallery
  - {x: 27.5, y: 2.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 6}
  - {x: 27.5, y: 10.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 6}
  - {x: 33.5, y: 8.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 6}
  - {x: 32.5, y: 13.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 5}
  - {x: 32.5, y: 18.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 5}
  # The mason's hole
  - {x: 24.5, y: 3.5, z: 0.7, colour: [1, 0.78, 0.3], radius: 3}
  # The quiet room
  - {x: 30.5, y: 24.5, z: 0.7, colour: [1, 0.82, 0.55], radius: 4, intensity: 0.7}
  - {x: 30.5, y: 26.5, z: 0.7, colour: [1, 0.82, 0.55], radius: 4, intensity: 0.7}
  - {x: 32.5, y: 25.5, z: 0.6, colour: [1, 0.82, 0.55], radius: 6}
  # The roof
  - {x: 7.5, y: 23.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 7.5, y: 27.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 14.5, y: 12.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 21.5, y: 12.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 14.5, y: 38.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 21.5, y: 38.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 28.5, y: 22.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 28.5, y: 28.5, z: 0.7, colour: [1, 0.55, 0.22], radius: 7, intensity: 1.3}
  - {x: 11.5, y: 25.5, z: 1.5, colour: [1, 0.7, 0.5], radius: 7, intensity: 0.8}
  # The hoard
  - {x: 3.5, y: 22.5, z: 0.6, colour: [1, 0.78, 0.3], radius: 5, intensity: 1.4}
  - {x: 3.5, y: 28.5, z: 0.6, colour: [1, 0.78, 0.3], radius: 5, intensity: 1.4}
  - {x: 1.5, y: 24.5, z: 0.7, colour: [1, 0.82, 0.55], radius: 3}
  - {x: 1.5, y: 26.5, z: 0.7, colour: [1, 0.82, 0.55], radius: 3}

meshes:
  # The yard
  - {model: pine, x: 52.5, y: 4.5, scale: 1.2}
  # The roof
  - {model: spire, x: 7.5, y: 12.5, z: 4, scale: [3.6, 3.6, 4]}
  - {model: spire, x: 7.5, y: 38.5, z: 4, scale: [3.6, 3.6, 4]}
  - {model: spire, x: 28.5, y: 12.5, z: 4, scale: [3.6, 3.6, 4]}
  - {model: spire, x: 28.5, y: 38.5, z: 4, scale: [3.6, 3.6, 4]}
  # The hoard
  - {model: dome, x: 3.5, y: 25.5, z: 4, scale: [7, 9, 7]}
  - {model: statue, x: 7.5, y: 21.5, z: 0.1}
  - {model: statue, x: 7.5, y: 29.5, z: 0.1}
