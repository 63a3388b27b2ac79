# The campaign's second level: a hub with a loop on either side. The west loop, through the kitchen,
# the stores, the cellar and the kennels, comes back with the silver key. The east loop, through the
# library and the chapel, comes back with the gold key, which opens the door behind the high table.
# The hall and the chapel have tall walls under a black sky, which passes for a vault.
title: The Great Hall
briefing: "The way on is the gold door at the head of the hall. Search beyond the kitchen for the silver key, then beyond the library for the gold one."
debriefing: "The Warden is not at home. A stair leads out to the gardens."
music: castle

sky: {zenith: [0.01, 0.008, 0.006], horizon: [0.07, 0.05, 0.035]}
ambient: [0.35, 0.32, 0.31]

tiles:
  1: {wall: grey-stone} # tile 1 also surrounds the map
  # The hall
  2: {wall: grey-stone, height: 7}
  3: {storeys: [grey-stone, banner-red, grey-stone], height: 7}
  4: {storeys: [grey-stone, grey-stone, stained-glass, grey-stone], height: 7}
  5: {storeys: [banner-red, grey-stone, banner-red, grey-stone], height: 7}
  6: {storeys: [sandstone, sandstone, sandstone-frieze, sandstone], height: 7} # piers
  7: {door: door, wall: grey-stone, height: 7}
  8: {door: silver-door, lock: silver, storeys: [banner-blue, grey-stone], height: 7}
  9: {door: gold-door, lock: gold, storeys: [eagle, stained-glass, grey-stone], height: 7}
  10: {door: gold-door, lock: gold, wall: grey-stone, height: 7}
  11: {floor: flagstones, ceil: sky}
  12: {floor: carpet, ceil: sky}
  13: {wall: planks, height: 0.28, ceil: sky} # long tables
  # The chapel
  14: {wall: blue-stone, height: 5}
  15: {storeys: [blue-stone, stained-glass, blue-stone], height: 5}
  16: {storeys: [stained-glass, stained-glass, stained-glass, blue-stone], height: 5}
  17: {door: door, wall: blue-stone, height: 5}
  18: {floor: marble, ceil: sky}
  19: {wall: wood, height: 0.25, ceil: sky} # pews
  20: {wall: marble, height: 0.2, ceil: sky}
  # Walls of the low rooms
  21: {wall: cracked-stone}
  22: {wall: wood}
  23: {wall: red-brick}
  24: {wall: blue-stone}
  25: {wall: banner-red}
  26: {wall: banner-blue}
  27: {wall: mossy}
  28: {wall: bookshelf}
  29: {wall: shop-shelves}
  30: {wall: interior-wall}
  31: {wall: wallpaper}
  32: {wall: wallpaper-picture}
  33: {wall: purple-stone}
  34: {wall: coloured-stone}
  35: {wall: railings, see_through: true, floor: gravel, ceil: grey-stone}
  36: {wall: planks, height: 0.28} # tables
  37: {wall: planks, height: 0.28, ceil: beams}
  38: {wall: planks, height: 0.28, ceil: coffers}
  39: {door: door}
  # Floors
  40: {floor: planks}
  41: {ceil: beams}
  42: {floor: cobbles}
  43: {floor: gravel, ceil: grey-stone}
  44: {floor: cobbles, ceil: red-brick}
  45: {floor: marble, ceil: coffers}
  46: {floor: carpet, ceil: coffers}
  47: {floor: planks, ceil: coffers}

map:
  width: 55
  height: 55
  floor: flagstones
  ceil: beams
  content:
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 0
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,46, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 1
    - [ 1,27,27,27,27,27,27,27,27,27,27,27,27,27,27, 1, 1, 1, 1, 1, 1, 1, 1,33,33,25,33,46,33,25,33,33, 1, 1, 1, 1, 1, 1, 1, 1,14,14,14,14,14,14,16,16,16,14,14,14,14,14,14] # 2
    - [ 1,27,27,27,43,43,43,43,43,43,35,43,43,27,27, 1, 1, 1, 1, 1, 1, 1, 1,33,45,45,46,46,46,45,45,33, 1, 1, 1, 1, 1, 1, 1, 1,14,14,14,14,14,18,18,20,18,18,14,14,14,14,14] # 3
    - [ 1,27,27,43,43,43,43,43,43,43,35,43,43,43,27, 1, 1, 1, 1, 1,33,33,25,33,45,45,46,46,46,45,45,33,25,33,33, 1, 1, 1, 1, 1,14,14,14,14,18,18,18,18,18,18,18,14,14,14,14] # 4
    - [ 1,27,43,43,43,43,43,43,43,43,43,43,43,43,27, 1, 1, 1, 1, 1,33,33,45,45,45,45,46,46,46,45,45,45,45,33,33,24,24,24,24,24,14,14,14,15,18,18,18,18,18,18,18,15,14,14,14] # 5
    - [ 1,27,43,43,43,43,35,35,35,35,43,43,43,43,27, 1, 1, 1,33,33,33,45,45,45,45,45,45,46,45,45,45,45,45,45,33,24,45,45,45,45,14,14,14,14,18,18,18,12,18,18,18,14,14,14,14] # 6
    - [ 1,27,43,43,43,43,35,43,43,43,43,43,43,43,27, 1, 1, 1,33,45,45,45,45,45,33,45,45,46,45,45,33,45,45,45,33,24,45,45,45,45,14,14,18,18,18,18,18,12,18,18,18,18,18,14,14] # 7
    - [ 1,27,43,43,43,43,35,43,43,43,43,43,43,43,27, 1, 1, 1,33,45,45,45,45,45,45,45,45,46,45,45,45,45,45,45,33,26,45,45,45,45,45,17,18,18,18,18,18,12,18,18,18,18,18,14,14] # 8
    - [ 1,27,43,43,43,43,43,43,43,43,43,43,43,43,27, 1, 1, 1,25,45,45,45,45,45,45,45,45,46,45,45,45,45,45,45,33,24,45,45,45,45,14,15,18,18,18,18,18,12,18,18,18,18,18,15,14] # 9
    - [ 1,27,43,43,43,43,43,43,43,43,43,43,43,27,27, 1, 1, 1,33,45,45,45,45,45,45,45,45,46,45,45,45,45,45,45,33,24,45,45,45,45,14,14,18,18,18,18,18,12,18,18,18,18,18,14,14] # 10
    - [ 1,27,27,27,39,27,27,27,27,27,27,39,27,27,27,22,22, 1,33,45,45,45,45,45,33,45,45,46,45,45,33,45,45,45,33,24,45,45,45,45,14,14,18,18,18,18,18,12,18,18,18,18,18,14,14] # 11
    - [27,27,27,43,43,43,27,27,27,22,40,40,40,40,40,40,22, 1,33,33,33,45,45,45,45,45,45,46,45,45,45,45,45,45,33,24, 0, 0,24,24,14,14,18,14,18,19,19,12,19,19,18,14,18,14,14] # 12
    - [27,43,43,43,43,43,43,43,27,22,40,40,40,40,40,40,22, 1, 1, 1,33,33,45,45,45,45,45,46,45,45,45,45,45,33,33, 1, 0, 0, 1, 0,14,15,18,18,18,18,18,12,18,18,18,18,18,15,14] # 13
    - [27,43,35,43,43,43,35,43,27,22,40,40,40,40,36,40,22, 1, 1, 1,33,33,33,33,33,33,33,39,33,33,33,33,33,33,33, 1, 0, 0,21, 0,14,14,18,18,18,18,18,12,18,18,18,18,18,14,14] # 14
    - [27,27,27,43,43,43,27,27,27,22,40,40,40,40,36,40,22, 1, 1, 1, 1, 1, 1, 1,33,45,45,46,45,45,33, 1, 1, 1, 1, 1, 0, 0, 1, 0,14,14,18,18,18,19,19,12,19,19,18,18,18,14,14] # 15
    - [27,43,43,43,43,43,43,43,27,22,40,40,40,40,40,40,22, 1, 1, 1, 1, 1, 1, 1,33,45,45,46,45,45,33, 1, 1, 1, 1, 1, 0, 0, 1, 1,14,15,18,18,18,18,18,12,18,18,18,18,18,15,14] # 16
    - [27,43,35,43,43,43,35,43,27,22,40,40,40,40,40,40,22, 1, 1, 1, 1, 1, 1, 1,33,45,45,46,45,45,33, 1, 1, 1, 1, 1, 0, 0, 1, 1,14,14,18,18,18,18,18,12,18,18,18,18,18,14,14] # 17
    - [27,27,27,43,43,43,27,27,27,22,22,22,22,22, 0, 0,22, 1, 1, 1, 1, 1, 1, 1,33,45,45,46,45,45,33, 1, 1, 1, 1, 1, 0, 0, 1, 1,14,14,18,14,18,19,19,12,19,19,18,14,18,14,14] # 18
    - [27,43,43,43,43,43,43,43,27, 1, 1, 1, 1, 1, 0, 0, 1, 1, 1, 1, 2, 4, 2, 4, 2, 5, 2, 9, 2, 5, 2, 4, 2, 4, 2, 1, 0, 0, 1, 1,14,15,18,18,18,18,18,12,18,18,18,18,18,15,14] # 19
    - [27,43,35,43,43,43,35,43,27, 1, 1, 1, 1, 1, 0, 0, 1, 1, 1, 1, 2,11,11,12,12,12,12,12,12,12,12,12,11,11, 2, 1, 0, 0,26, 1,14,14,18,18,18,18,18,12,18,18,18,18,18,14,14] # 20
    - [27,27,27,43,43,43,27,27,27, 1, 1, 1, 1, 1, 0, 0, 1, 1, 1, 1, 4,11,11,12,12,12,12,12,12,12,12,12,11,11, 4, 1, 0, 0, 1, 1,14,14,18,18,18,18,18,12,18,18,18,18,18,14,14] # 21
    - [ 1,27,43,43,43,43,43,27, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 1, 2,11,11,12,12,12,12,12,12,12,12,12,11,11, 2, 1, 0, 0, 1, 1,14,14,14,14,14,15,14,17,14,15,14,14,14,14,14] # 22
    - [ 1,27,43,43,43,43,43,27, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 8,11,11,11,11,13,13,13,13,13,11,11,11,11,10, 0, 0, 0, 1, 1, 1, 1, 1,24,24,45,45,45,45,45,24,24, 1, 1, 1] # 23
    - [ 1,27,43,43,43,43,43,27, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 1, 4,11,11,11,11,11,12,12,12,11,11,11,11,11, 4, 1, 0, 0, 1, 1, 1, 1, 1,24,45,45,45,45,45,45,45,24, 1, 1, 1] # 24
    - [ 1,27,27,27,39,27,27,27, 1, 1, 1, 1, 1, 1, 1, 1,26, 1, 1, 1, 2,11,11,11,11,11,12,12,12,11,11,11,11,11, 2, 1, 1, 1, 1, 1, 1, 1, 1,26,45,45,45,45,45,45,45,24, 1, 1, 1] # 25
    - [ 1,44,44,44,44,44,44,44, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 3,11,11, 6,11,11,12,12,12,11,11, 6,11,11, 3, 1, 1, 1, 1, 1, 1, 1, 1,24,45,45,45,45,45,45,45,26, 1, 1, 1] # 26
    - [ 1,44,44,44,44,44,44,44, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2,11,11,11,11,11,12,12,12,11,11,11,11,11, 2, 1, 1, 1, 1, 1, 1, 1, 1,24,45,45,45,45,45,45,45,24, 1, 1, 1] # 27
    - [ 1,44,44,44,44,44,44,44, 1,44,44,44,44, 1, 1, 1, 1, 1, 1, 1, 4,11,11,11,11,13,12,12,12,13,11,11,11,11, 4, 1, 1, 1, 1, 1, 1, 1, 1,24,24,45,45,45,45,45,45,24, 1, 1, 1] # 28
    - [ 1,44,44,44,44,44,44,44, 1,44,44,44,44, 1, 1, 1, 1, 1, 1, 1, 2,11,11,11,11,13,12,12,12,13,11,11,11,11, 2, 1, 1, 1, 1, 1, 1,22,22,22,22,22,31,31,31,39,31,31,31,31,31] # 29
    - [ 1,44,44, 1, 1,44,44,44,21,44,44,44,44, 1, 1, 1, 1, 1, 1, 1, 3,11,11,11,11,13,12,12,12,13,11,11,11,11, 3, 1, 1, 1, 1, 1, 1,22,47,47,47,47,31,46,46,46,46,46,46,46,31] # 30
    - [ 1,44,44,44,44,44,44,44, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2,11,11,11,11,13,12,12,12,13,11,11,11,11, 2, 1, 1, 1, 1, 1, 1,22,47,47,47,47,31,46,46,46,46,46,46,46,31] # 31
    - [ 1,44,44,44,44,44,44,44, 1,23,23,23,34,34,34,34,34,23,23,23, 4,11,11, 6,11,11,12,12,12,11,11, 6,11,11, 4,30,30,30,30,30, 1,22,47,47,47,47,32,46,46,46,46,46,38,46,31] # 32
    - [ 1,44, 1,44,44, 1, 1,44, 1,23,41,41,34,41,41,41,34,41,41,23, 2,11,11,11,11,11,12,12,12,11,11,11,11,11, 2,30,47,47,47,30, 1,22,47,47,47,47,31,46,46,46,46,46,46,46,31] # 33
    - [ 1,44,44,44,44,44,44,44, 1,23,41,41,41,41,41,41,41,41,41,23, 2,11,11,11,11,13,12,12,12,13,11,11,11,11, 2,30,47,46,47,30, 1,22,22,22,22,22,31,46,46,46,46,46,46,46,31] # 34
    - [ 1,44,44,44,44,44,44,44, 1,23,41,41,41,41,41,41,41,41,41,41, 7,11,11,11,11,13,12,12,12,13,11,11,11,11, 8,47,47,46,47,30, 1,28,28,28,28,28,28,28,28,28,28,39,28,28,28] # 35
    - [ 1,44,44, 1, 1,44,44,44, 1,23,41,41,41,37,37,37,41,41,41,23, 4,11,11,11,11,13,12,12,12,13,11,11,11,11, 4,30,47,46,47,30,30,28,28,28,47,47,47,47,47,47,47,46,47,47,28] # 36
    - [ 1,44,44,44,44,44,44,44, 1,29,41,41,41,41,41,41,41,41,41,23, 2,11,11,11,11,13,12,12,12,13,11,11,11,11, 2,30,47,46,47,47,30,28,47,47,47,47,47,47,47,47,47,46,47,47,28] # 37
    - [ 1,44,44,44,44,44,44,44, 1,29,41,41,41,41,41,41,41,41,41,23, 3,11,11, 6,11,11,12,12,12,11,11, 6,11,11, 3,30,47,46,47,30,30,28,47,47,47,47,47,47,47,47,47,46,47,47,28] # 38
    - [ 1, 1, 1,39, 1, 1, 1, 1, 1,29,41,41,41,37,37,37,41,41,41,23, 2,11,11,11,11,11,12,12,12,11,11,11,11,11, 2,30,47,46,47,30, 1,28,47,47,47,28,28,28,28,47,47,46,47,28,28] # 39
    - [ 1, 1,44,44,44,44, 1, 1, 1,23,41,41,41,41,41,41,41,41,41,23, 4,11,11,11,11,11,12,12,12,11,11,11,11,11, 4,30,47,46,47,30,30,28,47,47,47,47,47,47,47,47,47,46,47,28,28] # 40
    - [ 1, 1,44,44,44,44, 1, 1, 1,23,41,41,41,41,41,41,41,41,41,23, 2, 2, 2, 2, 2, 5, 2, 7, 2, 5, 2, 2, 2, 2, 2,30,47,46,47,47,30,28,47,47,47,47,47,47,47,47,47,46,47,28,28] # 41
    - [ 1, 1,44,44,44,44, 1, 1, 1,23,23,23,39,23,23,23,23,23,23,23, 1, 1,24,24,24,26,24,46,24,26,24,24,24, 1, 1,30,47,46,47,30,30,28,28,28,28,28,28,28,28,47,47,46,47,28,28] # 42
    - [22,22,22,39,22,22,22,22,22,22,22,29,40,40,40,40,40,40,40,29, 1, 1,24,24,45,45,45,46,45,45,45,24,24, 1, 1,30,47,46,47,30,28,28,47,47,47,38,38,47,47,47,47,46,47,47,28] # 43
    - [22,42,42,42,42,42,42,42,42,42,42,29,40,40,40,40,40,40,40,29, 1, 1,24,45,45,45,45,46,45,45,45,45,24, 1, 1,30,47,46,47,30,30,47,47,47,47,47,47,47,47,47,47,46,47,47,28] # 44
    - [22,42,42,42,42,42,42,42,42,42,42,29,29,29,29,29,40,40,40,29, 1, 1,26,45,45,45,45,46,45,45,45,45,24, 1, 1,30,47,46,47,39,47,46,46,46,46,46,46,46,46,46,46,46,47,47,28] # 45
    - [22,22,22,22,22,42,42,22,42,42,42,22,40,40,40,40,40,40,40,29, 1, 1,24,45,45,45,45,46,45,45,45,45,26, 1, 1,30,47,46,47,30,30,47,47,47,47,47,47,47,38,38,47,47,47,47,28] # 46
    - [22,42,42,42,42,42,42,22,42,42,42,39,40,40,40,40,40,40,40,29, 1, 1,24,45,45,45,45,46,45,45,45,45,24, 1, 1,30,47,47,47,30,28,28,47,47,47,47,47,47,47,47,47,47,47,47,28] # 47
    - [22,42,42,42,42,42,42,22,42,42,42,22,40,40,40,40,40,40,40,29, 1, 1,24,24,45,45,45,46,45,45,45,24,24, 1, 1,30,30,30,30,30, 1,28,47,47,28,47,47,28,47,47,28,47,47,47,28] # 48
    - [22,42,42,22,22,42,42,22,42,42,42,29,29,29,29,29,22,29,29,29, 1, 1,24,24,24,26,24,39,24,26,24,24,24, 1, 1, 1, 1, 1, 1, 1, 1,28,47,47,28,47,47,28,47,47,28,47,47,47,28] # 49
    - [22,42,42,22,22,42,42,42,42,42,42,22, 1,22,40,40,40,40,40,22, 1, 1, 1, 1,24, 0, 0, 0, 0, 0,24, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,28,47,47,28,47,47,28,47,47,28,47,47,47,28] # 50
    - [22,42,42,42,42,42,42,42,42,42,42,22, 1,22,40,40,40,40,40,22, 1, 1, 1, 1,24, 0, 0, 0, 0, 0,24, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,28,47,47,28,47,47,28,47,47,28,47,47,47,28] # 51
    - [22,42,42,42,42,42,42,42,42,42,22,22, 1,22,40,40,40,40,40,22, 1, 1, 1, 1,24, 0, 0, 0, 0, 0,24, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,28,47,47,47,47,47,47,47,47,47,47,47,47,28] # 52
    - [22,42,42,42,42,42,42,42,42,22,22,22, 1,22,22,22,22,22,22,22, 1, 1, 1, 1,24, 0, 0, 0, 0, 0,24, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,28,28,28,28,28,28,28,28,28,28,28,28,28,28] # 53
    - [22,22,22,22,22,22,22,22,22,22,22,22, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,24,24,24,24,24,24,24, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 54

spawns:
  - {x: 53.5, y: 27.5, angle: 180}

exits:
  - {x: 0, y: 27}

secrets:
  - {x: 49, y: 16} # the one bare panel among the shelves
  - {x: 30, y: 8} # a crack between two barrels
  - {x: 32, y: 46} # the only picture
  - {x: 14, y: 38} # a crack near the torch

enemies:
  # The entrance hall
  - {x: 44.5, y: 24.5, angle: 90, kind: guard}
  # The hall
  - {x: 29.5, y: 24.5, angle: 90, kind: guard}
  - {x: 22.5, y: 28.5, angle: 180, kind: guard}
  - {x: 25.5, y: 32.5, angle: 0, kind: guard, difficulty: normal, patrol: [[33.5, 32.5]]}
  - {x: 27.5, y: 22.5, angle: 180, kind: guard, difficulty: hard}
  - {x: 21.5, y: 24.5, angle: 0, kind: guard, difficulty: hard}
  # The kitchen
  - {x: 35.5, y: 14.5, angle: 180, kind: guard}
  - {x: 38.5, y: 10.5, angle: 270, kind: guard}
  - {x: 40.5, y: 16.5, angle: 270, kind: hound, difficulty: normal}
  - {x: 40.5, y: 11.5, angle: 180, kind: guard, difficulty: hard}
  # The pantry
  - {x: 47.5, y: 13.5, angle: 90, kind: guard, deaf: true}
  # The stores
  - {x: 48.5, y: 5.5, angle: 0, kind: guard, patrol: [[51.5, 5.5], [51.5, 2.5], [48.5, 2.5]]}
  - {x: 45.5, y: 3.5, angle: 90, kind: guard, difficulty: normal}
  - {x: 52.5, y: 7.5, angle: 180, kind: hound}
  - {x: 52.5, y: 3.5, angle: 90, kind: hound, difficulty: hard}
  # The cellar: the first gunner, alone among thick piers, with the chaingun behind him
  - {x: 28.5, y: 5.5, angle: 0, kind: gunner}
  # The kennels: a pack at the end of the run, and another in the pens
  - {x: 12.5, y: 4.5, angle: 0, kind: hound}
  - {x: 13.5, y: 3.5, angle: 0, kind: hound}
  - {x: 12.5, y: 5.5, angle: 0, kind: hound, difficulty: normal}
  - {x: 13.5, y: 1.5, angle: 90, kind: hound, difficulty: hard}
  - {x: 4.5, y: 7.5, angle: 0, kind: hound}
  - {x: 7.5, y: 9.5, angle: 270, kind: hound, difficulty: normal}
  - {x: 4.5, y: 12.5, angle: 0, kind: hound}
  - {x: 5.5, y: 11.5, angle: 270, kind: hound, difficulty: hard}
  # The kennelman's room, and the way back to the hall
  - {x: 16.5, y: 13.5, angle: 180, kind: guard}
  - {x: 23.5, y: 15.5, angle: 180, kind: guard, difficulty: normal}
  # The gallery
  - {x: 45.5, y: 37.5, angle: 180, kind: guard, patrol: [[40.5, 37.5]]}
  # The library: aisles to the south, and a gunner in the reading room
  - {x: 46.5, y: 47.5, angle: 270, kind: guard}
  - {x: 50.5, y: 45.5, angle: 180, kind: guard, difficulty: normal, deaf: true}
  - {x: 52.5, y: 52.5, angle: 180, kind: guard}
  - {x: 37.5, y: 51.5, angle: 0, kind: gunner}
  - {x: 40.5, y: 44.5, angle: 90, kind: guard, difficulty: normal}
  - {x: 49.5, y: 52.5, angle: 180, kind: hound, difficulty: hard}
  - {x: 37.5, y: 45.5, angle: 90, kind: hound, difficulty: hard}
  # The chapel: hounds burst from the side aisles, and the key lies before the altar
  - {x: 24.5, y: 46.5, angle: 90, kind: guard, difficulty: normal}
  - {x: 7.5, y: 47.5, angle: 0, kind: gunner}
  - {x: 9.5, y: 44.5, angle: 0, kind: guard, difficulty: normal}
  - {x: 11.5, y: 43.5, angle: 0, kind: hound}
  - {x: 11.5, y: 51.5, angle: 0, kind: hound}
  - {x: 9.5, y: 52.5, angle: 0, kind: hound, difficulty: hard}
  - {x: 8.5, y: 50.5, angle: 0, kind: guard, difficulty: hard}
  # The vestry, and the way back to the hall
  - {x: 20.5, y: 36.5, angle: 180, kind: guard}
  # The audience chamber
  - {x: 7.5, y: 27.5, angle: 0, kind: gunner, difficulty: normal}
  - {x: 6.5, y: 23.5, angle: 0, kind: guard}
  - {x: 6.5, y: 31.5, angle: 0, kind: guard}
  - {x: 9.5, y: 20.5, angle: 90, kind: hound}
  - {x: 8.5, y: 32.5, angle: 270, kind: gunner, difficulty: hard}

pickups:
  # The porch
  - {x: 51.5, y: 27.5, kind: shotgun}
  # The entrance hall
  - {x: 47.5, y: 23.5, kind: clip}
  # The hall
  - {x: 40.5, y: 23.5, kind: health}
  - {x: 22.5, y: 27.5, kind: treasure}
  - {x: 29.5, y: 33.5, kind: ammo}
  # The kitchen
  - {x: 33.5, y: 18.5, kind: health}
  # The pantry
  - {x: 46.5, y: 12.5, kind: health}
  - {x: 43.5, y: 17.5, kind: treasure}
  - {x: 52.5, y: 14.5, kind: treasure}
  - {x: 52.5, y: 18.5, kind: treasure}
  - {x: 52.5, y: 16.5, kind: health}
  - {x: 51.5, y: 15.5, kind: ammo}
  # The stores
  - {x: 53.5, y: 3.5, kind: treasure}
  - {x: 47.5, y: 2.5, kind: clip}
  # The cellar
  - {x: 41.5, y: 2.5, kind: health}
  - {x: 42.5, y: 5.5, kind: ammo}
  - {x: 26.5, y: 4.5, kind: chaingun}
  - {x: 27.5, y: 7.5, kind: health}
  - {x: 28.5, y: 9.5, kind: treasure}
  - {x: 28.5, y: 12.5, kind: treasure}
  - {x: 30.5, y: 12.5, kind: treasure}
  - {x: 29.5, y: 11.5, kind: ammo}
  # The kennels
  - {x: 20.5, y: 7.5, kind: treasure}
  - {x: 17.5, y: 1.5, kind: treasure}
  - {x: 23.5, y: 6.5, kind: clip}
  - {x: 3.5, y: 11.5, kind: silver-key}
  - {x: 3.5, y: 4.5, kind: health}
  - {x: 12.5, y: 3.5, kind: health}
  # The kennelman's room, and the way back to the hall
  - {x: 12.5, y: 14.5, kind: ammo}
  - {x: 16.5, y: 10.5, kind: health}
  - {x: 24.5, y: 14.5, kind: treasure}
  # The gallery
  - {x: 47.5, y: 37.5, kind: treasure}
  # The library
  - {x: 52.5, y: 45.5, kind: health}
  - {x: 41.5, y: 43.5, kind: health}
  - {x: 45.5, y: 41.5, kind: health}
  - {x: 49.5, y: 42.5, kind: ammo}
  - {x: 52.5, y: 53.5, kind: treasure}
  - {x: 37.5, y: 42.5, kind: treasure}
  # The study
  - {x: 30.5, y: 42.5, kind: treasure}
  - {x: 33.5, y: 42.5, kind: treasure}
  - {x: 30.5, y: 45.5, kind: treasure}
  - {x: 32.5, y: 42.5, kind: ammo}
  - {x: 31.5, y: 42.5, kind: health}
  - {x: 30.5, y: 52.5, kind: clip}
  # The chapel
  - {x: 27.5, y: 44.5, kind: health}
  - {x: 24.5, y: 50.5, kind: ammo}
  - {x: 5.5, y: 47.5, kind: gold-key}
  - {x: 3.5, y: 45.5, kind: treasure}
  - {x: 3.5, y: 49.5, kind: treasure}
  - {x: 7.5, y: 52.5, kind: health}
  # The vestry, and the way back to the hall
  - {x: 6.5, y: 38.5, kind: ammo}
  - {x: 13.5, y: 39.5, kind: treasure}
  - {x: 15.5, y: 39.5, kind: treasure}
  # The audience chamber
  - {x: 17.5, y: 25.5, kind: health}
  - {x: 17.5, y: 29.5, kind: ammo}
  - {x: 9.5, y: 19.5, kind: treasure}

sprites:
  # The porch
  - {x: 50.5, y: 26.5, texture: torch, solid: true}
  - {x: 50.5, y: 28.5, texture: torch, solid: true}
  # The entrance hall
  - {x: 43.5, y: 25.5, texture: armour, solid: true}
  - {x: 43.5, y: 29.5, texture: armour, solid: true}
  - {x: 46.5, y: 25.5, texture: pillar, solid: true}
  - {x: 46.5, y: 29.5, texture: pillar, solid: true}
  - {x: 45.5, y: 27.5, texture: chandelier}
  # The hall
  - {x: 26.5, y: 27.5, texture: chandelier, uDiv: 0.4, vDiv: 0.4, vMove: 1100}
  - {x: 32.5, y: 27.5, texture: chandelier, uDiv: 0.4, vDiv: 0.4, vMove: 1100}
  - {x: 37.5, y: 27.5, texture: chandelier, uDiv: 0.4, vDiv: 0.4, vMove: 1100}
  - {x: 20.5, y: 25.5, texture: brazier, solid: true}
  - {x: 20.5, y: 29.5, texture: brazier, solid: true}
  - {x: 34.5, y: 21.5, texture: torch, solid: true}
  - {x: 36.5, y: 21.5, texture: torch, solid: true}
  - {x: 24.5, y: 21.5, texture: torch, solid: true}
  - {x: 34.5, y: 33.5, texture: torch, solid: true}
  - {x: 36.5, y: 33.5, texture: torch, solid: true}
  - {x: 24.5, y: 33.5, texture: torch, solid: true}
  - {x: 20.5, y: 21.5, texture: armour, solid: true}
  - {x: 20.5, y: 33.5, texture: armour, solid: true}
  - {x: 40.5, y: 21.5, texture: armour, solid: true}
  - {x: 40.5, y: 33.5, texture: armour, solid: true}
  # The kitchen
  - {x: 33.5, y: 13.5, texture: brazier, solid: true}
  - {x: 33.5, y: 15.5, texture: brazier, solid: true}
  - {x: 41.5, y: 18.5, texture: barrel, solid: true}
  - {x: 40.5, y: 18.5, texture: barrel, solid: true}
  - {x: 33.5, y: 10.5, texture: barrel, solid: true}
  - {x: 41.5, y: 10.5, texture: crate, solid: true}
  - {x: 37.5, y: 17.5, texture: chandelier}
  - {x: 38.5, y: 11.5, texture: chandelier}
  # The pantry
  - {x: 43.5, y: 18.5, texture: barrel, solid: true}
  - {x: 48.5, y: 18.5, texture: barrel, solid: true}
  - {x: 44.5, y: 16.5, texture: chandelier}
  - {x: 47.5, y: 14.5, texture: chandelier}
  # The stores
  - {x: 44.5, y: 10.5, texture: crate, solid: true}
  - {x: 44.5, y: 9.5, texture: crate, solid: true}
  - {x: 50.5, y: 7.5, texture: crate, solid: true}
  - {x: 53.5, y: 1.5, texture: crate, solid: true}
  - {x: 53.5, y: 2.5, texture: crate, solid: true}
  - {x: 47.5, y: 1.5, texture: crate, solid: true}
  - {x: 52.5, y: 1.5, texture: barrel, solid: true}
  - {x: 53.5, y: 6.5, texture: barrel, solid: true}
  - {x: 51.5, y: 10.5, texture: barrel, solid: true}
  - {x: 49.5, y: 10.5, texture: torch, solid: true}
  - {x: 52.5, y: 4.5, texture: torch, solid: true}
  - {x: 44.5, y: 1.5, texture: torch, solid: true}
  - {x: 45.5, y: 6.5, texture: chandelier}
  - {x: 48.5, y: 4.5, texture: chandelier}
  - {x: 47.5, y: 9.5, texture: chandelier}
  # The cellar
  - {x: 40.5, y: 5.5, texture: torch, solid: true}
  - {x: 38.5, y: 7.5, texture: barrel, solid: true}
  - {x: 37.5, y: 7.5, texture: barrel, solid: true}
  - {x: 35.5, y: 7.5, texture: barrel, solid: true}
  - {x: 31.5, y: 7.5, texture: barrel, solid: true}
  - {x: 29.5, y: 7.5, texture: barrel, solid: true}
  - {x: 31.5, y: 1.5, texture: barrel, solid: true}
  - {x: 26.5, y: 1.5, texture: barrel, solid: true}
  - {x: 26.5, y: 7.5, texture: barrel, solid: true}
  - {x: 38.5, y: 1.5, texture: barrel, solid: true}
  - {x: 35.5, y: 1.5, texture: torch, solid: true}
  - {x: 32.5, y: 7.5, texture: torch, solid: true}
  - {x: 32.5, y: 1.5, texture: torch, solid: true}
  - {x: 34.5, y: 7.5, texture: torch, solid: true}
  - {x: 26.5, y: 2.5, texture: brazier, solid: true}
  - {x: 26.5, y: 6.5, texture: brazier, solid: true}
  - {x: 38.5, y: 5.5, texture: chandelier}
  # The kennels
  - {x: 14.5, y: 1.5, texture: bones}
  - {x: 17.5, y: 7.5, texture: bones}
  - {x: 22.5, y: 5.5, texture: bones}
  - {x: 24.5, y: 2.5, texture: torch, solid: true}
  - {x: 22.5, y: 6.5, texture: torch, solid: true}
  - {x: 18.5, y: 3.5, texture: torch, solid: true}
  - {x: 15.5, y: 5.5, texture: torch, solid: true}
  - {x: 8.5, y: 8.5, texture: brazier, solid: true}
  - {x: 5.5, y: 2.5, texture: torch, solid: true}
  - {x: 3.5, y: 8.5, texture: torch, solid: true}
  - {x: 9.5, y: 13.5, texture: torch, solid: true}
  - {x: 10.5, y: 2.5, texture: torch, solid: true}
  - {x: 7.5, y: 7.5, texture: bones}
  - {x: 4.5, y: 5.5, texture: bones}
  - {x: 9.5, y: 10.5, texture: bones}
  # The kennelman's room, and the way back to the hall
  - {x: 14.5, y: 12.5, texture: chandelier}
  - {x: 12.5, y: 15.5, texture: crate, solid: true}
  - {x: 17.5, y: 10.5, texture: crate, solid: true}
  - {x: 20.5, y: 14.5, texture: torch, solid: true}
  - {x: 24.5, y: 18.5, texture: torch, solid: true}
  # The gallery
  - {x: 37.5, y: 39.5, texture: armour, solid: true}
  - {x: 41.5, y: 39.5, texture: armour, solid: true}
  - {x: 35.5, y: 37.5, texture: chandelier}
  - {x: 40.5, y: 37.5, texture: chandelier}
  - {x: 45.5, y: 37.5, texture: chandelier}
  - {x: 33.5, y: 36.5, texture: plant, solid: true}
  - {x: 33.5, y: 38.5, texture: plant, solid: true}
  - {x: 47.5, y: 36.5, texture: plant, solid: true}
  # The library
  - {x: 45.5, y: 44.5, texture: chandelier}
  - {x: 45.5, y: 50.5, texture: chandelier}
  - {x: 38.5, y: 51.5, texture: chandelier}
  - {x: 52.5, y: 42.5, texture: candelabra, solid: true}
  - {x: 52.5, y: 48.5, texture: candelabra, solid: true}
  - {x: 50.5, y: 53.5, texture: candelabra, solid: true}
  - {x: 40.5, y: 42.5, texture: candelabra, solid: true}
  - {x: 36.5, y: 46.5, texture: candelabra, solid: true}
  # The study
  - {x: 30.5, y: 53.5, texture: candelabra, solid: true}
  - {x: 34.5, y: 47.5, texture: candelabra, solid: true}
  - {x: 34.5, y: 53.5, texture: plant, solid: true}
  # The chapel
  - {x: 25.5, y: 45.5, texture: pillar, solid: true}
  - {x: 25.5, y: 49.5, texture: pillar, solid: true}
  - {x: 26.5, y: 47.5, texture: chandelier}
  - {x: 4.5, y: 45.5, texture: candelabra, solid: true}
  - {x: 4.5, y: 49.5, texture: candelabra, solid: true}
  - {x: 21.5, y: 45.5, texture: candelabra, solid: true}
  - {x: 21.5, y: 49.5, texture: candelabra, solid: true}
  - {x: 10.5, y: 47.5, texture: chandelier, uDiv: 0.4, vDiv: 0.4, vMove: 900}
  - {x: 17.5, y: 47.5, texture: chandelier, uDiv: 0.4, vDiv: 0.4, vMove: 900}
  # The vestry, and the way back to the hall
  - {x: 6.5, y: 36.5, texture: candelabra, solid: true}
  - {x: 11.5, y: 39.5, texture: candelabra, solid: true}
  - {x: 16.5, y: 37.5, texture: torch, solid: true}
  - {x: 24.5, y: 37.5, texture: torch, solid: true}
  # The audience chamber
  - {x: 15.5, y: 25.5, texture: candelabra, solid: true}
  - {x: 15.5, y: 29.5, texture: candelabra, solid: true}
  - {x: 3.5, y: 24.5, texture: brazier, solid: true}
  - {x: 3.5, y: 30.5, texture: brazier, solid: true}
  - {x: 9.5, y: 27.5, texture: chandelier}
  - {x: 9.5, y: 21.5, texture: chandelier}
  - {x: 9.5, y: 32.5, texture: chandelier}
  - {x: 7.5, y: 19.5, texture: armour, solid: true}
  - {x: 11.5, y: 19.5, texture: armour, solid: true}

lights:
  # The porch
  - {x: 50.5, y: 26.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.08}
  - {x: 50.5, y: 28.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.08}
  # The entrance hall
  - {x: 45.5, y: 27.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 7, intensity: 1.35}
  # The hall
  - {x: 26.5, y: 27.5, z: 2, colour: [1, 0.88, 0.68], radius: 9, intensity: 1.35}
  - {x: 32.5, y: 27.5, z: 2, colour: [1, 0.88, 0.68], radius: 9, intensity: 1.35}
  - {x: 37.5, y: 27.5, z: 2, colour: [1, 0.88, 0.68], radius: 9, intensity: 1.35}
  - {x: 20.5, y: 25.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 7, intensity: 1.62}
  - {x: 20.5, y: 29.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 7, intensity: 1.62}
  - {x: 21.5, y: 27.5, z: 1, colour: [1, 0.8, 0.3], radius: 4, intensity: 1.35}
  - {x: 34.5, y: 21.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 4.5, intensity: 1.08}
  - {x: 36.5, y: 21.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 4.5, intensity: 1.08}
  - {x: 24.5, y: 21.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 4.5, intensity: 1.08}
  - {x: 34.5, y: 33.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 4.5, intensity: 1.08}
  - {x: 36.5, y: 33.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 4.5, intensity: 1.08}
  - {x: 24.5, y: 33.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 4.5, intensity: 1.08}
  # The kitchen
  - {x: 33.5, y: 13.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.35}
  - {x: 33.5, y: 15.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.35}
  - {x: 37.5, y: 17.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.22}
  - {x: 38.5, y: 11.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.22}
  # The pantry
  - {x: 44.5, y: 16.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 4.5, intensity: 1.35}
  - {x: 47.5, y: 14.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 4.5, intensity: 1.35}
  - {x: 48.5, y: 16.5, z: 0.7, colour: [1, 0.88, 0.68], radius: 2.5, intensity: 0.94}
  - {x: 51.5, y: 16.5, z: 0.7, colour: [1, 0.8, 0.3], radius: 4, intensity: 1.35}
  # The stores
  - {x: 49.5, y: 10.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.35}
  - {x: 52.5, y: 4.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.35}
  - {x: 44.5, y: 1.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.35}
  - {x: 45.5, y: 6.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.08}
  - {x: 48.5, y: 4.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.08}
  - {x: 47.5, y: 9.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.08}
  # The cellar
  - {x: 40.5, y: 5.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 4, intensity: 1.35}
  - {x: 35.5, y: 1.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.35}
  - {x: 32.5, y: 7.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.35}
  - {x: 32.5, y: 1.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.35}
  - {x: 34.5, y: 7.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.35}
  - {x: 26.5, y: 2.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.35}
  - {x: 26.5, y: 6.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.35}
  - {x: 38.5, y: 5.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 0.94}
  - {x: 30.5, y: 7.5, z: 0.7, colour: [1, 0.88, 0.68], radius: 2.5, intensity: 0.94}
  - {x: 29.5, y: 11.5, z: 0.7, colour: [1, 0.8, 0.3], radius: 4, intensity: 1.35}
  # The kennels
  - {x: 24.5, y: 2.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.35}
  - {x: 22.5, y: 6.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.35}
  - {x: 18.5, y: 3.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.35}
  - {x: 15.5, y: 5.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.35}
  - {x: 8.5, y: 8.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 7, intensity: 1.62}
  - {x: 5.5, y: 2.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.35}
  - {x: 3.5, y: 8.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.35}
  - {x: 9.5, y: 13.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.35}
  - {x: 10.5, y: 2.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.35}
  - {x: 3.5, y: 11.5, z: 0.7, colour: [0.6, 0.75, 1], radius: 4, intensity: 1.89}
  # The kennelman's room, and the way back to the hall
  - {x: 14.5, y: 12.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.35}
  - {x: 20.5, y: 14.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.35}
  - {x: 24.5, y: 18.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.35}
  # The gallery
  - {x: 35.5, y: 37.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.22}
  - {x: 40.5, y: 37.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.22}
  - {x: 45.5, y: 37.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.22}
  # The library
  - {x: 45.5, y: 44.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.35}
  - {x: 45.5, y: 50.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.35}
  - {x: 38.5, y: 51.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.35}
  - {x: 52.5, y: 42.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.22}
  - {x: 52.5, y: 48.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.22}
  - {x: 50.5, y: 53.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.22}
  - {x: 40.5, y: 42.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.22}
  - {x: 36.5, y: 46.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.22}
  # The study
  - {x: 30.5, y: 53.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.22}
  - {x: 34.5, y: 47.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.22}
  - {x: 32.5, y: 47.5, z: 0.7, colour: [1, 0.88, 0.68], radius: 2.5, intensity: 1.08}
  - {x: 31.5, y: 43.5, z: 0.7, colour: [1, 0.8, 0.3], radius: 4, intensity: 1.35}
  # The chapel
  - {x: 26.5, y: 47.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.35}
  - {x: 5.5, y: 47.5, z: 1, colour: [1, 0.8, 0.3], radius: 5, intensity: 1.62}
  - {x: 4.5, y: 45.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.22}
  - {x: 4.5, y: 49.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.22}
  - {x: 21.5, y: 45.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.22}
  - {x: 21.5, y: 49.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.22}
  - {x: 10.5, y: 47.5, z: 1.8, colour: [1, 0.88, 0.68], radius: 9, intensity: 1.35}
  - {x: 17.5, y: 47.5, z: 1.8, colour: [1, 0.88, 0.68], radius: 9, intensity: 1.35}
  - {x: 14.5, y: 42.5, z: 1.5, colour: [0.6, 0.75, 1], radius: 5, intensity: 1.08}
  - {x: 14.5, y: 52.5, z: 1.5, colour: [0.6, 0.75, 1], radius: 5, intensity: 1.08}
  # The vestry, and the way back to the hall
  - {x: 6.5, y: 36.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.22}
  - {x: 11.5, y: 39.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.22}
  - {x: 16.5, y: 37.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.35}
  - {x: 24.5, y: 37.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.35}
  - {x: 14.5, y: 39.5, z: 0.7, colour: [1, 0.8, 0.3], radius: 3, intensity: 1.35}
  - {x: 14.5, y: 37.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.68}
  # The audience chamber
  - {x: 15.5, y: 25.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 4, intensity: 1.22}
  - {x: 15.5, y: 29.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 4, intensity: 1.22}
  - {x: 1.5, y: 27.5, z: 0.7, colour: [0.4, 1, 0.55], radius: 3.5, intensity: 1.35}
  - {x: 3.5, y: 24.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.62}
  - {x: 3.5, y: 30.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.62}
  - {x: 9.5, y: 27.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.35}
  - {x: 9.5, y: 21.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.35}
  - {x: 9.5, y: 32.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.35}

meshes:
  # The hall: a tie beam and a rod for each chandelier
  - {model: counter, texture: planks, x: 26.5, y: 27.5, z: 6.4, scale: [1, 13, 1]}
  - {model: obelisk, texture: [0.45, 0.35, 0.15], x: 26.5, y: 27.5, z: 2.8, scale: [0.08, 0.08, 1.63]}
  - {model: counter, texture: planks, x: 32.5, y: 27.5, z: 6.4, scale: [1, 13, 1]}
  - {model: obelisk, texture: [0.45, 0.35, 0.15], x: 32.5, y: 27.5, z: 2.8, scale: [0.08, 0.08, 1.63]}
  - {model: counter, texture: planks, x: 37.5, y: 27.5, z: 6.4, scale: [1, 13, 1]}
  - {model: obelisk, texture: [0.45, 0.35, 0.15], x: 37.5, y: 27.5, z: 2.8, scale: [0.08, 0.08, 1.63]}
  # The chapel
  - {model: counter, texture: planks, x: 10.5, y: 47.5, z: 4.4, scale: [1, 11, 1]}
  - {model: obelisk, texture: [0.45, 0.35, 0.15], x: 10.5, y: 47.5, z: 2.6, scale: [0.08, 0.08, 0.88]}
  - {model: counter, texture: planks, x: 17.5, y: 47.5, z: 4.4, scale: [1, 11, 1]}
  - {model: obelisk, texture: [0.45, 0.35, 0.15], x: 17.5, y: 47.5, z: 2.6, scale: [0.08, 0.08, 0.88]}
  - {model: statue, x: 3.5, y: 47.5, z: 0.2, scale: 0.85}
