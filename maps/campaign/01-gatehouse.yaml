# The campaign's first level, which teaches one thing at a time. The portcullis is down, so the way
# into the bailey leads west through the guardroom and the stores. From the bailey the gold door is
# in plain view, and so is its key, behind bars: the way to it loops east through the stables and the
# barracks. Beyond the gold door the keep's silver door is straight ahead, and the way to its key is
# one loop west: the shrine, the orchard, the smithy, the tiltyard, the wall above the lake, and the
# cellar and prison behind the keep. The gaoler carries the key, and two more silver doors are the
# short ways back. In the keep the exit shows through a screen, and the carpet leads round to it.
title: The Gatehouse
briefing: "The Warden holds Hollowcrag. Find the gold key, then take the silver one from the gaoler and enter the keep. Push on walls that look odd: some hide treasure."
debriefing: "The gate is yours, but the garrison has heard the shots."
music: castle

sky: mountains
day: {hour: 14.7, seconds: 0}
ambient: [0.4, 0.39, 0.42]

tiles:
  1: {wall: mossy, height: 0.7} # tile 1 also surrounds the map
  # The castle from outside
  2: {wall: grey-stone, height: 2}
  3: {wall: grey-stone, height: 2.35} # merlons
  4: {storeys: [mossy, grey-stone]}
  5: {storeys: [grey-stone, banner-red], height: 2}
  6: {storeys: [mossy, grey-stone, grey-stone, grey-stone]} # towers
  7: {storeys: [mossy, grey-stone, banner-red, grey-stone]}
  8: {storeys: [banner-red, grey-stone, grey-stone]}
  9: {storeys: [mossy, grey-stone], height: 4} # the keep
  10: {storeys: [grey-stone, grey-stone, stained-glass, grey-stone]}
  11: {storeys: [grey-stone, banner-blue, grey-stone, grey-stone]}
  12: {storeys: [grey-stone, grey-stone, grey-stone, grey-stone, grey-stone, grey-stone, stained-glass, grey-stone]}
  13: {storeys: [banner-blue, grey-stone, grey-stone]}
  14: {storeys: [timber-shop, timber-cornice]} # the stables
  15: {storeys: [sandstone, sandstone-ivy]} # the orchard
  16: {wall: sandstone-ivy, height: 2}
  17: {storeys: [coloured-stone, timber-cornice]} # the smithy
  18: {storeys: [coloured-stone, red-brick], height: 5} # its chimney
  19: {storeys: [banner-blue, grey-stone]} # the tiltyard
  20: {storeys: [banner-red, grey-stone]}
  # Walls indoors
  21: {wall: bookshelf}
  22: {wall: coloured-stone}
  23: {wall: purple-stone}
  24: {wall: wallpaper}
  25: {wall: wallpaper-picture}
  26: {wall: grey-stone}
  27: {wall: cracked-stone}
  28: {wall: wood}
  29: {wall: red-brick}
  30: {wall: blue-stone}
  31: {wall: banner-red}
  32: {wall: banner-blue}
  33: {wall: eagle}
  34: {wall: stained-glass}
  35: {wall: mossy}
  # Bars, fences and low walls
  36: {wall: railings, see_through: true, floor: flagstones, ceil: grey-stone}
  37: {storeys: [railings, grey-stone], see_through: true, floor: flagstones, ceil: grey-stone}
  38: {storeys: [railings, grey-stone, stained-glass, grey-stone], see_through: true, floor: marble, ceil: coffers}
  39: {wall: fence, see_through: true, floor: gravel, ceil: beams}
  40: {wall: fence, see_through: true, floor: grass}
  41: {wall: water, height: 0.01}
  42: {wall: grass, height: 0.01} # keeps players out of the model on it
  43: {wall: cobbles, height: 0.01}
  44: {wall: planks, height: 0.28, ceil: beams} # tables
  45: {wall: beams, height: 0.8} # stacks of timber
  46: {wall: grey-stone, height: 0.25}
  47: {wall: hedge, height: 0.4}
  48: {wall: railings, see_through: true, floor: marble, ceil: coffers}
  49: {wall: hedge, height: 1.3}
  50: {wall: flower-bed, height: 0.12}
  51: {wall: red-brick, height: 0.3, ceil: beams} # the forge
  52: {wall: water, height: 0.15, ceil: beams} # its trough
  53: {wall: awning-cloth, height: 0.35} # the tilt
  54: {wall: grey-stone, height: 0.1} # the parapet
  55: {wall: planks, height: 0.01, ceil: beams}
  # Doors
  56: {door: door, floor: flagstones, ceil: beams}
  57: {door: door, wall: grey-stone, height: 2}
  58: {door: door, storeys: [eagle, grey-stone], floor: planks}
  59: {door: door, wall: timber-cornice}
  60: {door: gold-door, lock: gold, storeys: [eagle, grey-stone]}
  61: {door: gold-door, lock: gold, wall: grey-stone, height: 2}
  62: {door: silver-door, lock: silver, storeys: [eagle, grey-stone, stained-glass, grey-stone]}
  63: {door: silver-door, lock: silver, wall: grey-stone, height: 2}
  64: {door: silver-door, lock: silver, floor: flagstones, ceil: beams}
  65: {door: door, wall: sandstone-ivy, height: 2}
  66: {door: door, wall: grey-stone, height: 4}
  # Floors
  67: {floor: grass}
  68: {floor: gravel}
  69: {floor: planks}
  70: {floor: flagstones}
  71: {floor: flagstones, ceil: grey-stone}
  72: {floor: flagstones, ceil: beams, lining: wood}
  73: {floor: gravel, ceil: beams, lining: wood}
  74: {floor: planks, ceil: beams, lining: red-brick}
  75: {floor: marble, ceil: coffers, lining: blue-stone}
  76: {floor: carpet, ceil: coffers, lining: blue-stone}
  77: {floor: cobbles, ceil: grey-stone}
  78: {floor: carpet, ceil: beams, lining: bookshelf}
  79: {floor: cobbles, ceil: beams, lining: coloured-stone}
  80: {floor: gravel, ceil: beams}
  81: {floor: planks, ceil: beams, lining: wallpaper}

map:
  width: 64
  height: 76
  floor: cobbles
  ceil: sky
  content:
    - [42,42,41,41,41,41, 6, 6, 6, 6, 6, 6, 6,23,23,23,23,23,23,23,23,23,23,23,23,23,23,23,23,35,35,35,35,35,35,35,35,35,35,35,35,35,35,35,35,35,29,29,29,31,29,29,29,31,29,29,29, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 5, 2, 3, 2, 3, 2, 3, 2, 3] # 0
    - [42,42,41,41,41,41, 6,77,77,77,77,77, 6,80,80,80,23,80,80,80,23,80,80,80,80,80,80,80,80,35,73,73,73,35,73,73,73,35,73,73,73,73,73,73,73,35,74,74,74,74,74,74,74,74,74,74,74, 2,67,67,67,67,67,67, 0, 0, 0, 0, 0, 0,45, 0, 0, 0, 0, 2] # 1
    - [42,42,41,41,41,41, 6,77,77,77,77,77,56,80,80,80,80,80,80,80,80,80,80,80,80,80,80,80,80,35,36,36,36,35,36,36,36,35,36,77,36,35,36,77,36,35,74,74,74,74,44,44,74,74,74,74,74, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,45, 0, 0, 0, 0, 3] # 2
    - [42,42,41,41,41,41, 6,77,77,77,77,77, 6,80,80,80,80,80,80,80,80,80,80,80,80,80,80,80,80,35,77,77,77,77,77,77,77,77,77,77,77,36,77,77,77,35,74,74,74,74,74,74,74,74,74,74,74,57, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 5] # 3
    - [42,42,41,41,41,41, 6,77,77,77,77,77, 6,80,80,80,23,80,80,80,23,80,80,23,23,23,23,80,80,35,77,77,77,77,77,77,77,77,77,77,77,36,77,77,77,56,74,74,74,74,74,74,44,44,74,74,74, 3, 0, 0, 0, 0, 0, 0, 0,37,67,67,67,67,67, 0, 0, 0, 0, 3] # 4
    - [42,42,41,41,41,41, 6,77,77,77,77,77, 6,23,23,28,28,28,28,28,28,23,23,80,80,80,80,80,80,35,77,77,77,77,77,77,77,77,77,77,77,36,77,77,77,35,74,74,74,74,74,74,74,74,74,74,74, 2, 0, 0, 0, 0, 0, 0, 0, 2,67,67,67,67,67, 0, 0, 0, 0, 2] # 5
    - [42,42,41,41,41,41, 6, 6, 7, 6,66, 6, 7, 2, 2,28,72,72,72,72,72,28,23,80,80,80,80,80,80,56,77,77,77,77,77,35,36,77,36,35,35,35,35,35,35,35,29,29,29,31,29,29,29,31,29,29,29, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2,57, 2, 3] # 6
    - [42,42,41,41,41,41,41,41,54,70,70,70, 3, 2, 2,28,72,72,72,72,72,28,23,80,80,80,80,80,80,35,77,77,77,77,77,35,73,73,73,35,35, 2, 2, 2, 2, 2,30,32,26,26,26,32,30,30,30,30,30,30,30, 2, 2,24,24,24,25,24,24,24,28,72,72,72,72,72,72,28] # 7
    - [42,42,41,41,41,41,41,41,54,70,70,70, 2, 2, 2,28,72,72,72,72,72,28,23,23,23,23,23,23,23,35,77,77,77,77,77,35,73,73,73,35, 9, 2, 2, 2, 2, 2,30,75,75,76,76,76,76,76,76,76,76,75, 9, 2, 2,24,81,81,81,81,81,81,56,72,72,72,72,72,72,28] # 8
    - [42,42,41,41,41,41,41,41,46,70,70,70,15,15,15,15,15,15,16,15,15,15,15,15,15,15,21,21,21,21,21,21,32,64,32,21,21,21,21, 2, 9,30,30,32,30,30,30,75,75,76,75,75,30,30,30,32,56,30, 9, 2, 2,24,81,81,81,81,81,81,24,28,28,28,28,28,28,28] # 9
    - [42,42,41,41,41,41,41,41,54,70,70,70,15,50,50,50,50,67,68,67,50,50,50,50,50,15,78,78,78,78,21,78,78,78,78,78,21,78,21, 2, 9,75,75,75,75,30,48,48,48,48,48,48,48,30,75,75,76,75,12,12,12,12,81,81,81,81,81,81,25, 2,28,72,72,72,72,28] # 10
    - [42,42,41,41,41,41,41,41,54,70,70,70,15,67,67,67,67,67,68,67,67,67,67,67,67,15,78,78,44,78,78,78,78,78,78,44,78,78,21, 2, 9,75,75,75,75,75,75,75,75,76,75,75,75,75,75,75,76,75,12,12,12,12,81,81,81,81,55,81,24, 2,28,72,72,72,72,28] # 11
    - [42,42,41,41,41,41,41,41,54,70,70,70,15,67,67,67,67,67,68,67,67,67,67,67,67,15,78,78,78,78,78,78,78,78,78,78,78,78,21, 2, 9,75,75,75,75,75,75,75,75,76,76,76,76,76,76,76,76,75,12,12,12,12,81,81,81,81,81,81,24, 2,28,72,72,72,72,28] # 12
    - [42,42,41,41,41,41,41,41,46,70,70,70,15,67,67,67,67,67,68,68,68,68,68,68,68,65,78,78,78,78,78,78,78,78,78,78,78,78,21, 2, 9,75,75,75,75,75,75,75,75,76,75,75,75,75,75,75,75,75,12,12,12,12,56,24,24,24,25,24,24, 2,28,72,72,72,72,28] # 13
    - [42,42,41,41,41,41,41,41,54,70,70,70,15,67,67,67,67,67,68,67,67,67,67,67,67,15,21,21,30,30,30,30,30,56,30,30,30,30,21, 2, 9,75,75,75,75,30,75,75,75,76,75,75,75,30,75,75,75,75, 9,71,71,71,71,28,28,31,28,31,29,29,29,31,28,33,28,28] # 14
    - [42,42,41,41,41,54,46,54,54,70,70,70,15,67,67,67,67,67,68,67,67,49,49,49,49,15, 2, 2,30,75,75,75,75,75,75,75,75,30, 2, 2, 9,75,75,75,75,30,75,75,75,76,75,75,75,30,75,75,75,75, 9,71,71,71,71,28,72,72,72,72,72,72,72,72,72,72,72,28] # 15
    - [42,42,41,41,41,46,70,70,70,70,70,70,15,67,67,67,67,67,68,67,67,67,67,67,67,15,30,30,30,75,75,75,75,75,75,75,75, 3, 2, 3, 9, 9,10, 9,10, 9,38,38,11,62,11,38,38, 9,10, 9,10, 9, 9, 3,63, 3, 2,28,72,72,72,72,72,72,72,72,72,72,72,28] # 16
    - [42,42,41,41,41,54,70,70,70,70,70,70,15,67,68,68,68,68,68,67,67,67,67,67,67,15,30,75,75,75,75,75,75,75,75,75,75, 2,67,42,67,67,67,67,67,67,67,67,70,70,70,67,67,67,67,67,67,42,67,67,67, 2, 2,28,72,72,72,44,72,72,44,72,72,72,72,28] # 17
    - [42,42,41,41,41,54,70,70,70,70,70,43,15,67,68,67,67,67,67,67,67,67,67,67,67,15,34,75,76,76,76,76,76,76,76,76,76, 3,67,67,67,67,67,67,67,67,67,46,70,70,70,46,67,67,67,67,67,67,67,67,67, 3, 2,28,72,72,72,44,72,72,44,72,72,72,72,28] # 18
    - [42,42,41,41,41,54,70,70,70,70,70,70,15,69,69,41,41,41,41,41,41,41,41,41,41,15,34,75,76,76,76,76,76,76,76,76,76, 2,67,67,67,47,47,47,47,47,67,67,70,70,70,67,67,47,47,47,47,47,67,67,67, 2, 2,28,72,72,72,44,72,72,44,72,72,72,72,28] # 19
    - [42,42,41,41,41,46,70,70,70,70,70,70,15,69,69,41,41,41,41,41,41,41,41,41,41,15,30,75,75,75,75,75,75,75,75,75,75, 3,67,67,67,67,67,67,67,67,67,67,70,70,70,67,67,67,67,67,67,67,67,67,67, 3, 2,28,72,72,72,72,72,72,72,72,72,72,72,28] # 20
    - [42,42,41,41,41,54,54,54,46,70,70,70,15,67,68,67,67,67,67,67,67,67,67,67,67,15,30,30,30,75,75,75,75,75,75,75,75,57,68,68,68,68,68,68,68,68,68,68,70,70,70,68,68,68,68,68,68,68,68,68,68, 2, 2,28,72,72,72,72,72,72,72,72,72,72,72,28] # 21
    - [42,42,41,41,41,41,41,41,54,70,70,70,15,67,68,68,68,68,68,68,68,67,67,67,42,15, 2, 2,30,75,75,75,75,75,75,75,75, 3,68,68,68,68,68,68,68,68,68,68,70,70,70,68,68,68,68,68,68,68,68,68,68, 3, 2,28,72,72,72,72,29,29,29,31,56,31,29,29] # 22
    - [42,42,41,41,41,41,41,41,54,70,70,70,15,50,50,50,50,50,67,67,68,67,67,67,67,15, 2, 2,30,30,30,34,30,30,34,30,30, 2,67,67,67,67,67,67,67,67,67,67,70,70,70,67,67,67,67,67,67,67,67,67,67, 2, 2,28,72,72,72,72,29,74,74,74,74,74,74,29] # 23
    - [42,42,41,41,41,41,41,41,54,70,70,70,15,17,17,17,17,17,17,17,59,17,17,15,15,15,35,35,35,35,35,35, 2, 2, 2, 2, 2, 3,67,67,47,47,47,67,67,67,67,67,70,70,70,67,67,67,67,67,47,47,47,67,67, 3, 2,28,72,72,72,72,29,74,74,74,74,74,74,29] # 24
    - [42,42,41,41,41,41,41,41,46,70,70,70, 3,79,79,79,79,79,79,79,79,79,22,35,35,35,77,77,77,35,35,35, 2, 2, 2, 2, 2, 2,67,67,67,67,67,67, 6, 7, 6,67,70,70,70,67, 6, 7, 6,67,67,67,67,42,67, 2, 2,28,72,72,72,72,29,28,28,74,74,74,28,29] # 25
    - [42,42,41,41,41,41,41,41,54,70,70,70, 2,79,79,79,79,79,79,79,79,79,22,35,35,77,77,77,77,77,35,35, 2, 2, 2, 2, 2, 3,67,67,67,67,67,67, 7, 6, 7,67,70,70,70,67, 7, 6, 7,67,67,67,67,67,67, 3,30,28,28,56,28,28,29,74,74,74,74,74,74,29] # 26
    - [42,42,41,41,41,41,41,41,54,70,70,70, 3,79,79,79,79,51,51,51,79,79,22,35,77,77,77,77,77,77,77,35,26,26,26,26,26, 2, 3, 2, 3, 2, 3, 2, 6, 7, 6,13,13,60,13,13, 6, 7, 6, 2, 3, 2, 3, 2, 3, 2,75,75,75,75,75,30,29,74,74,74,74,74,74,29] # 27
    - [42,42,41,41,41,41,41,41,54,70,70,70, 2,79,79,79,79,51,18,51,79,79,22,35,77,77,77,77,77,77,77,71,71,71,71,71,71, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,70,70,70, 0, 0, 0,67,67,67,67,67, 0, 0, 3,75,75,75,75,75,30,29,28,28,74,74,74,28,29] # 28
    - [42,42,41,41,41,41,41,41,46,70,70,70, 3,79,79,79,79,51,51,51,79,79,22,35,77,77,77,77,77,77,77,71,71,71,71,71,71,57, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,70,70,70, 0, 0, 0,67,67,67,67,67, 0, 0, 2,75,76,76,76,75,30,29,74,74,74,74,74,74,29] # 29
    - [42,42,41,41,41,41, 6, 6, 7, 6,66, 6, 7,79,79,79,79,79,79,79,79,79,22,35,35,77,77,77,77,77,35,35,26,27,26,26,26, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,70,70,70, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,37,75,76,76,76,75,32,29,74,74,74,74,74,74,29] # 30
    - [42,42,41,41,41,41, 6,74,74,74,74,74, 6,79,79,79,79,79,79,52,52,79,22,35,35,77,77,77,77,35,35,35,71,71,71,71,26, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,70,70,70, 0, 0,45, 0, 0, 0, 0, 0, 0, 0,37,75,76,76,76,75,30,29,28,28,74,74,74,28,29] # 31
    - [42,42,41,41,41,41, 6,74,74,74,74,74, 6,22,56,22,22,22,22,22,22,22,22,26,26,26,56,26,26,26,26,35,71,71,71,71,26, 3, 0, 0,45, 0, 0, 0, 0, 0, 0, 0,70,70,70, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3,75,75,75,75,75,30,29,74,74,74,74,74,74,29] # 32
    - [42,42,41,41,41,41, 6,44,74,74,74,74, 6,73,73,73,73,73,73,73,73,73,22,26,71,71,71,71,71,71,26,26,71,71,71,71,26, 5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,70,70,70, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,61,75,75,75,75,75,30,29,74,74,74,74,74,74,29] # 33
    - [42,42,41,41,41,41, 6,74,74,74,74,74, 6,73,73,73,73,73,73,73,73,73,22,26,71,71,71,71,71,71,26,26,26,26,26,26,26, 3,67,67,67,67,67,67, 0, 0, 0, 0,70,70,70, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3,30,30,30,30,30,30,29,74,74,74,74,74,74,29] # 34
    - [42,42,41,41,41,41, 6,74,74,74,74,74, 6,73,73,73,73,73,73,73,73,73,22,26,71,71,28,28,71,71,29,29,29,32,29,32,29, 2,67,67,67,67,67,67, 0, 0, 0, 0,70,70,70, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,14,14,14,14,14,14,14,14, 2, 3, 2,57, 2, 3, 2] # 35
    - [ 2, 3, 2, 3, 2, 3, 6, 6, 7, 6,66, 6, 7, 3,20, 3, 2, 3, 2, 3,57, 3, 2,26,71,71,28,28,71,71,29,74,74,74,74,74,74, 3,67,67,67,67,67,67, 0, 0, 0, 0,70,70,70, 0, 0,45,45, 0, 0, 0, 0, 0, 0,14,73,73,73,73,73,73,14,67,67,68,68,67,67, 3] # 36
    - [ 2, 2,67,67,67,67,67,67,67,67,68,67,67,67,67,67,40,67,67,67,68,67, 3,26,71,71,71,71,71,71,29,74,74,74,74,74,74, 5,67,67,67,67,67,67, 0, 0, 0, 0,70,70,70, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,14,73,73,73,73,39,39,14,67,67,68,68,67,67, 2] # 37
    - [ 2, 3,67,67,67,67,67,67,67,67,68,67,67,67,67,67,40,67,67,67,68,67, 2,26,71,71,71,71,71,71,56,74,74,74,74,74,74, 3,67,67,67,67,67,67, 0, 0, 0, 0,70,70,70, 0,67,67,67,67,67, 0, 0, 0, 0,59,73,73,73,73,73,73,14,67,67,68,68,67,67, 3] # 38
    - [ 2, 2,67,67,68,68,68,68,68,68,68,68,68,68,68,68,40,68,68,68,68,67, 3,26,71,71,71,71,71,71,29,74,74,74,74,74,74, 2,67,67,67,67,67,67, 0, 0, 0, 0,70,70,70, 0,67,67,67,67,67, 0, 0, 0, 0,14,73,73,73,73,39,39,14,40,40,68,68,67,67, 2] # 39
    - [ 2,20,67,67,68,68,68,68,68,68,68,68,68,68,68,68,40,68,68,68,67,67,20,26,71,71,28,28,71,71,29,74,74,74,74,74,74, 3,67,67,67,67,67,67,43,43, 0, 0,70,70,70, 0,67,67,67,67,67, 0, 0, 0, 0,14,39,39,73,73,73,73,14,67,67,68,68,67,67, 3] # 40
    - [ 2, 2,67,67,68,68,68,68,68,68,68,68,68,68,68,68,40,68,68,68,67,67, 3,26,71,71,28,28,71,71,26,26,26,26,26,26,56, 2, 3, 2, 3, 2, 5, 2, 3, 2, 3, 2,37,37,37, 2, 3, 2, 3, 2, 5, 2, 3, 2, 3,14,73,73,73,73,39,39,14,67,67,68,68,40,40, 2] # 41
    - [ 2, 3,67,67,68,68,68,53,53,53,53,53,53,53,53,53,53,68,68,68,67,67, 2,26,71,71,28,28,71,71,26,71,71,71,36,71,71,71,71,28,72,72,44,44,72,72,72,28,77,77,77, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,28,39,39,73,73,73,73,14,67,67,68,68,67,67, 3] # 42
    - [ 2,19,67,67,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,67,67,19,26,71,71,71,71,71,71,26,71,71,71,26,71,71,71,71,28,72,72,72,72,72,72,72,28,77,77,77, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,28,73,73,73,73,39,39,14,67,67,68,68,67,67, 2] # 43
    - [ 2, 3,67,67,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,67,67, 2,26,71,71,71,71,71,71,26,71,71,71,27,71,71,71,71,56,72,72,72,72,72,72,72,56,77,77,77,31, 2, 2, 2, 2, 2, 2, 2, 2, 2,28,39,39,73,73,73,73,14,67,67,68,68,67,67, 3] # 44
    - [ 2, 2,67,67,67,67,67,67,67,67,67,67,67,67,67,67,67,67,67,67,67,67, 3,26,71,71,71,71,71,71,26,71,71,71,26,71,71,71,71,28,72,72,72,72,72,72,72,28,77,77,77, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,28,73,73,73,73,73,73,59,68,68,68,68,67,67, 2] # 45
    - [ 2, 3,67,67,67,67,67,67,42,42,67,67,42,42,67,67,42,42,67,67,67,67, 2,26,71,71,71,71,71,71,26,71,71,71,36,71,71,71,71,28,72,72,72,44,44,72,72,31,77,77,77,31, 2, 2, 2, 2, 2, 2, 2, 2, 2,28,73,73,73,73,73,73,14,67,67,67,67,67,67, 3] # 46
    - [ 2, 6, 7, 6, 3, 2, 3,19, 3, 2, 3,20, 3, 2, 3,19, 3, 2, 3,20, 3, 2, 3,26,26,26,26,26,26,26,26,26, 6, 7, 6,26,26,26,26,28,28,28,31,28,28, 6, 7, 6,77,77,77, 6, 7, 6, 2, 2, 2, 2, 2, 2, 2,28,28,28, 6, 7, 6,28,28, 2, 2, 2, 2, 2, 2, 2] # 47
    - [ 4, 7, 6, 7, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 7, 6, 7, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 7, 6, 7, 8,58, 8, 7, 6, 7, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 7, 6, 7, 3, 4, 3, 4, 3, 4, 3, 4, 3] # 48
    - [41, 6, 7, 6,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41, 6, 7, 6,41,41,41,41,41,41,41,41,41,41, 6, 7, 6,69,69,69, 6, 7, 6,41,41,41,41,41,41,41,41,41,41, 6, 7, 6,41,41,41,41,41,41,41,41,41] # 49
    - [41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,69,69,69,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41] # 50
    - [41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,69,69,69,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41] # 51
    - [41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,69,69,69,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41] # 52
    - [41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,69,69,69,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41,41] # 53
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,67,67,67,67,67,42,67,67,42,67,67,67,67,68,68,68,67,67,67,67,42,67,67,67,67,67,67,42,67, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 54
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,67,67,67,67,67,67,67,67,67,67,67,67,67,68,68,68,67,67,67,67,67,67,67,42,67,67,67,67,67, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 55
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,67,67,67,67,67,67,67,67,67,67,67,67,67,68,68,68,67,67,67,67,67,67,67,67,67,67,42,67,67, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 56
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,67,67,42,67,67,67,67,67,67,67,67,67,67,68,68,68,67,67,67,67,67,67,67,67,67,67,67,67,67, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 57
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,67,67,67,67,67,67,67,67,67,67,68,68,68,67,67,67,67,67,67,67,67,67,67, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 58
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,67,67,67,67,67,67,67,67,67,67,68,68,68,67,67,67,67,67,67,67,42,67,67, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 59
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,67,67,42,67,67,67,67,67,67,67,68,68,68,67,67,67,67,67,67,67,67,67,67, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 60
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,67,67,67,67,67,67,68,68,68,67,67,67,67,67,67, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 61
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,67,67,42,67,67,67,68,68,68,67,67,67,67,42,67, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 62
    - [ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 63

spawns:
  - {x: 62.5, y: 49.5, angle: 180}

exits:
  - {x: 7, y: 49}

secrets:
  - {x: 44, y: 34} # the lit crack between two barred windows
  - {x: 30, y: 33} # another crack, across the passage from a torch
  - {x: 14, y: 73} # the one eagle among the banners
  - {x: 9, y: 18} # the ivy at the end of the path, between two pots

enemies:
  # The gate passage: a lone guard, looking the other way
  - {x: 43.5, y: 49.5, angle: 180, kind: guard}
  # The guardroom
  - {x: 43.5, y: 41.5, angle: 270, kind: guard}
  - {x: 45.5, y: 42.5, angle: 270, kind: guard, difficulty: normal}
  - {x: 42.5, y: 44.5, angle: 270, kind: guard, difficulty: hard}
  # The stores: a patrol around the stacks
  - {x: 34.5, y: 28.5, angle: 270, kind: guard, patrol: [[34.5, 25.5], [43.5, 25.5], [43.5, 28.5]]}
  - {x: 45.5, y: 27.5, angle: 270, kind: guard, difficulty: normal, deaf: true}
  - {x: 39.5, y: 25.5, angle: 0, kind: guard, difficulty: hard, patrol: [[43.5, 25.5], [43.5, 28.5], [39.5, 28.5]]}
  # The west tower
  - {x: 27.5, y: 28.5, angle: 90, kind: guard}
  # The bailey: nobody looks toward the portcullis
  - {x: 39.5, y: 42.5, angle: 270, kind: guard, difficulty: normal}
  - {x: 30.5, y: 59.5, angle: 90, kind: guard}
  - {x: 40.5, y: 59.5, angle: 90, kind: guard}
  - {x: 28.5, y: 56.5, angle: 180, kind: guard, difficulty: hard}
  # The stables: the first hound, at the far end of the aisle
  - {x: 46.5, y: 64.5, angle: 180, kind: hound}
  # The paddock
  - {x: 37.5, y: 73.5, angle: 0, kind: hound, difficulty: normal}
  - {x: 37.5, y: 70.5, angle: 180, kind: guard}
  - {x: 40.5, y: 74.5, angle: 270, kind: hound, difficulty: hard}
  # The barracks
  - {x: 29.5, y: 73.5, angle: 270, kind: guard}
  - {x: 26.5, y: 70.5, angle: 90, kind: guard, difficulty: normal}
  - {x: 24.5, y: 72.5, angle: 0, kind: guard, patrol: [[30.5, 72.5]]}
  - {x: 27.5, y: 69.5, angle: 90, kind: guard, difficulty: hard}
  # The mess
  - {x: 18.5, y: 66.5, angle: 90, kind: guard}
  - {x: 16.5, y: 72.5, angle: 270, kind: guard, difficulty: normal}
  - {x: 23.5, y: 65.5, angle: 180, kind: guard, difficulty: hard}
  # The inner ward: the silver door, straight ahead
  - {x: 21.5, y: 42.5, angle: 90, kind: guard, patrol: [[21.5, 56.5]]}
  - {x: 18.5, y: 55.5, angle: 0, kind: hound, difficulty: hard}
  - {x: 18.5, y: 43.5, angle: 0, kind: guard, difficulty: hard}
  # The shrine
  - {x: 18.5, y: 29.5, angle: 270, kind: guard}
  # The orchard: a shot at the sentry brings the patrol round the hedge
  - {x: 13.5, y: 18.5, angle: 270, kind: guard}
  - {x: 16.5, y: 23.5, angle: 270, kind: guard, patrol: [[16.5, 21.5]]}
  - {x: 17.5, y: 21.5, angle: 90, kind: guard, difficulty: normal, patrol: [[17.5, 23.5]]}
  # The smithy
  - {x: 30.5, y: 15.5, angle: 90, kind: guard}
  - {x: 26.5, y: 13.5, angle: 90, kind: guard, difficulty: hard}
  # The tiltyard: the first pack of hounds, with the length of the yard to back off in
  - {x: 41.5, y: 4.5, angle: 90, kind: hound}
  - {x: 43.5, y: 3.5, angle: 90, kind: hound}
  - {x: 44.5, y: 5.5, angle: 90, kind: hound, difficulty: normal}
  - {x: 40.5, y: 3.5, angle: 90, kind: hound, difficulty: hard}
  # The wall walk
  - {x: 19.5, y: 6.5, angle: 270, kind: guard}
  - {x: 9.5, y: 10.5, angle: 0, kind: guard, difficulty: hard, patrol: [[15.5, 10.5]]}
  # The cellar
  - {x: 6.5, y: 24.5, angle: 90, kind: guard, difficulty: normal}
  # The prison: a grille bars the aisle, and the way on is through two broken cells
  - {x: 4.5, y: 40.5, angle: 270, kind: guard, patrol: [[4.5, 35.5]]}
  # The turnkeys' room
  - {x: 1.5, y: 52.5, angle: 270, kind: guard, difficulty: normal}
  # The prison yard
  - {x: 1.5, y: 73.5, angle: 270, kind: hound, difficulty: normal}
  # The gaoler: he carries the silver key, and drops it by the short way back
  - {x: 10.5, y: 63.5, angle: 90, kind: guard, drops: silver-key}
  - {x: 12.5, y: 65.5, angle: 180, kind: guard, difficulty: hard}
  # The keep: the guards wait out of sight of the ward
  - {x: 15.5, y: 55.5, angle: 180, kind: guard}
  - {x: 15.5, y: 43.5, angle: 180, kind: guard}
  - {x: 14.5, y: 56.5, angle: 270, kind: hound, difficulty: normal}

pickups:
  # The meadow and the gate
  - {x: 54.5, y: 35.5, kind: treasure}
  # The guardroom
  - {x: 46.5, y: 46.5, kind: health}
  # The strongroom
  - {x: 42.4, y: 33.4, kind: treasure}
  - {x: 46.6, y: 33.4, kind: treasure}
  - {x: 42.5, y: 31.5, kind: treasure}
  - {x: 46.5, y: 31.5, kind: treasure}
  - {x: 44.5, y: 31.5, kind: ammo}
  # The armoury
  - {x: 40.7, y: 36.5, kind: shotgun}
  - {x: 38.5, y: 32.5, kind: clip}
  # The stores
  - {x: 46.5, y: 27.5, kind: treasure}
  - {x: 46.5, y: 28.5, kind: health}
  # The west tower
  - {x: 25.5, y: 27.5, kind: clip}
  - {x: 33.5, y: 32.5, kind: treasure}
  - {x: 33.5, y: 35.5, kind: treasure}
  - {x: 33.5, y: 33.5, kind: health}
  # The bailey
  - {x: 40.5, y: 38.5, kind: health}
  - {x: 28.5, y: 60.5, kind: treasure}
  - {x: 39.5, y: 45.5, kind: ammo}
  # The stables
  - {x: 41.5, y: 62.5, kind: treasure}
  - {x: 40.5, y: 67.5, kind: health}
  # The paddock
  - {x: 46.5, y: 74.5, kind: clip}
  - {x: 36.5, y: 74.5, kind: treasure}
  # The barracks
  - {x: 32.5, y: 69.5, kind: health}
  - {x: 30.5, y: 69.5, kind: treasure}
  - {x: 27.5, y: 74.5, kind: ammo}
  # The mess
  - {x: 15.5, y: 74.5, kind: health}
  - {x: 10.5, y: 71.5, kind: treasure}
  - {x: 10.5, y: 74.5, kind: treasure}
  - {x: 11.5, y: 72.5, kind: treasure}
  - {x: 10.5, y: 73.5, kind: ammo}
  # The gold key
  - {x: 30.5, y: 63.5, kind: gold-key}
  - {x: 33.5, y: 65.5, kind: health}
  # The inner ward
  - {x: 26.5, y: 60.5, kind: treasure}
  - {x: 18.5, y: 57.5, kind: clip}
  # The shrine
  - {x: 19, y: 27.5, kind: treasure}
  - {x: 22.5, y: 29.5, kind: health}
  - {x: 15.5, y: 35.5, kind: ammo}
  # The scriptorium
  - {x: 13.5, y: 37.5, kind: treasure}
  - {x: 10.5, y: 29.5, kind: clip}
  # The orchard
  - {x: 23.5, y: 24.5, kind: health}
  - {x: 16.5, y: 24.5, kind: treasure}
  - {x: 6.5, y: 16.5, kind: treasure}
  - {x: 6.5, y: 18.5, kind: treasure}
  - {x: 6.5, y: 20.5, kind: treasure}
  - {x: 8.5, y: 16.5, kind: ammo}
  - {x: 8.5, y: 20.5, kind: health}
  # The smithy
  - {x: 25.5, y: 18.5, kind: ammo}
  - {x: 31.5, y: 21.5, kind: treasure}
  - {x: 33.5, y: 20.5, kind: health}
  # The tiltyard
  - {x: 45.5, y: 2.5, kind: treasure}
  - {x: 46.5, y: 21.5, kind: treasure}
  - {x: 37.5, y: 2.5, kind: health}
  - {x: 38.5, y: 17.5, kind: ammo}
  - {x: 38.5, y: 14.5, kind: clip}
  # The lake tower
  - {x: 34.5, y: 7.5, kind: clip}
  # The wall walk
  - {x: 16.5, y: 6.5, kind: treasure}
  - {x: 20.5, y: 6.5, kind: health}
  # The north tower
  - {x: 1.5, y: 7.5, kind: clip}
  # The cellar
  - {x: 4.5, y: 18.5, kind: treasure}
  - {x: 1.5, y: 18.5, kind: ammo}
  # The prison
  - {x: 7.5, y: 36.5, kind: treasure}
  - {x: 8.5, y: 38.5, kind: health}
  # The turnkeys' room
  - {x: 5.5, y: 51.5, kind: health}
  - {x: 1.5, y: 54.5, kind: clip}
  # The prison yard
  - {x: 5.5, y: 66.5, kind: treasure}
  - {x: 5.5, y: 59.5, kind: ammo}
  # The gaoler
  - {x: 12.5, y: 64.5, kind: treasure}
  - {x: 15.5, y: 62.5, kind: health}
  # The keep
  - {x: 12.5, y: 57.5, kind: treasure}
  - {x: 15.5, y: 41.5, kind: health}
  - {x: 12.5, y: 41.5, kind: treasure}

sprites:
  # The meadow and the gate
  - {x: 54.5, y: 47.5, texture: brazier, solid: true}
  - {x: 54.5, y: 51.5, texture: brazier, solid: true}
  - {x: 57.5, y: 45.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 58.5, y: 54.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  # The gate passage
  - {x: 43.5, y: 50.5, texture: torch, solid: true}
  # The guardroom
  - {x: 44.5, y: 43.5, texture: chandelier}
  - {x: 46.5, y: 40.5, texture: barrel, solid: true}
  - {x: 42.5, y: 46.5, texture: barrel, solid: true}
  - {x: 42.5, y: 40.5, texture: armour, solid: true}
  # The strongroom
  - {x: 45.5, y: 35.5, texture: torch, solid: true}
  - {x: 43.5, y: 35.5, texture: torch, solid: true}
  - {x: 44.5, y: 32.5, texture: chandelier}
  # The armoury
  - {x: 36.5, y: 32.5, texture: armour, solid: true}
  - {x: 36.5, y: 34.5, texture: armour, solid: true}
  - {x: 36.5, y: 36.5, texture: armour, solid: true}
  - {x: 40.5, y: 31.5, texture: crate, solid: true}
  - {x: 40.5, y: 32.5, texture: crate, solid: true}
  - {x: 38.5, y: 34.5, texture: chandelier}
  # The stores
  - {x: 46.5, y: 24.5, texture: barrel, solid: true}
  - {x: 46.5, y: 25.5, texture: barrel, solid: true}
  - {x: 45.5, y: 24.5, texture: barrel, solid: true}
  - {x: 33.5, y: 29.5, texture: barrel, solid: true}
  - {x: 41.5, y: 29.5, texture: barrel, solid: true}
  - {x: 46.5, y: 29.5, texture: crate, solid: true}
  - {x: 45.5, y: 29.5, texture: crate, solid: true}
  - {x: 33.5, y: 24.5, texture: crate, solid: true}
  - {x: 38.5, y: 24.5, texture: torch, solid: true}
  - {x: 44.5, y: 24.5, texture: torch, solid: true}
  - {x: 33.5, y: 27.5, texture: torch, solid: true}
  - {x: 38.5, y: 28.5, texture: chandelier}
  - {x: 44.5, y: 27.5, texture: chandelier}
  - {x: 35.5, y: 25.5, texture: chandelier}
  - {x: 41.5, y: 25.5, texture: chandelier}
  - {x: 35.5, y: 29.5, texture: chandelier}
  - {x: 41.5, y: 28.5, texture: chandelier}
  # The west tower
  - {x: 28.5, y: 26.5, texture: brazier, solid: true}
  - {x: 28.5, y: 34.5, texture: torch, solid: true}
  # The bailey
  - {x: 28.5, y: 47.5, texture: brazier, solid: true}
  - {x: 28.5, y: 51.5, texture: brazier, solid: true}
  - {x: 35.5, y: 46.5, texture: well, solid: true}
  - {x: 37.5, y: 40.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 39.5, y: 54.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 32.5, y: 42.5, texture: crate, solid: true}
  - {x: 32.5, y: 43.5, texture: crate, solid: true}
  - {x: 33.5, y: 55.5, texture: crate, solid: true}
  - {x: 34.5, y: 55.5, texture: crate, solid: true}
  - {x: 40.5, y: 47.5, texture: crate, solid: true}
  - {x: 33.5, y: 43.5, texture: barrel, solid: true}
  - {x: 34.5, y: 56.5, texture: barrel, solid: true}
  - {x: 28.5, y: 42.5, texture: barrel, solid: true}
  - {x: 37.5, y: 60.5, texture: torch, solid: true}
  - {x: 39.5, y: 60.5, texture: torch, solid: true}
  # The stables
  - {x: 36.5, y: 62.5, texture: barrel, solid: true}
  - {x: 36.5, y: 67.5, texture: barrel, solid: true}
  - {x: 43.5, y: 62.5, texture: bones}
  - {x: 46.5, y: 62.5, texture: crate, solid: true}
  - {x: 38.5, y: 64.5, texture: chandelier}
  - {x: 44.5, y: 65.5, texture: chandelier}
  # The paddock
  - {x: 43.5, y: 74.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 36.5, y: 69.5, texture: barrel, solid: true}
  # The barracks
  - {x: 34.5, y: 69.5, texture: crate, solid: true}
  - {x: 26.5, y: 74.5, texture: crate, solid: true}
  - {x: 29.5, y: 69.5, texture: barrel, solid: true}
  - {x: 23.5, y: 74.5, texture: barrel, solid: true}
  - {x: 32.5, y: 72.5, texture: chandelier}
  - {x: 26.5, y: 72.5, texture: chandelier}
  # The mess
  - {x: 15.5, y: 69.5, texture: brazier, solid: true}
  - {x: 19.5, y: 72.5, texture: chandelier}
  - {x: 19.5, y: 66.5, texture: chandelier}
  - {x: 25.5, y: 67.5, texture: torch, solid: true}
  - {x: 15.5, y: 64.5, texture: barrel, solid: true}
  - {x: 16.5, y: 64.5, texture: barrel, solid: true}
  - {x: 21.5, y: 74.5, texture: barrel, solid: true}
  # The gold key
  - {x: 28.5, y: 62.5, texture: candelabra, solid: true}
  - {x: 32.5, y: 66.5, texture: candelabra, solid: true}
  # The inner ward
  - {x: 17.5, y: 48.5, texture: brazier, solid: true}
  - {x: 17.5, y: 50.5, texture: brazier, solid: true}
  - {x: 20.5, y: 38.5, texture: torch, solid: true}
  - {x: 23.5, y: 38.5, texture: torch, solid: true}
  # The shrine
  - {x: 17.5, y: 31.5, texture: pillar, solid: true}
  - {x: 20.5, y: 31.5, texture: pillar, solid: true}
  - {x: 17.5, y: 34.5, texture: pillar, solid: true}
  - {x: 20.5, y: 34.5, texture: pillar, solid: true}
  - {x: 17.5, y: 27.5, texture: candelabra, solid: true}
  - {x: 20.5, y: 27.5, texture: candelabra, solid: true}
  - {x: 15.5, y: 31.5, texture: candelabra, solid: true}
  - {x: 19, y: 33, texture: chandelier}
  - {x: 15.5, y: 34.5, texture: candelabra, solid: true}
  # The scriptorium
  - {x: 12.5, y: 33.5, texture: chandelier}
  - {x: 12.5, y: 28.5, texture: chandelier}
  - {x: 12.5, y: 26.5, texture: candelabra, solid: true}
  - {x: 10.5, y: 37.5, texture: candelabra, solid: true}
  # The orchard
  - {x: 12.5, y: 14.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 15.5, y: 14.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 12.5, y: 16.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 15.5, y: 16.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 18.5, y: 16.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 18.5, y: 19.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 21.5, y: 17.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 21.5, y: 22.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 18.5, y: 24.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 11.5, y: 21.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 10.5, y: 17.5, texture: plant, solid: true}
  - {x: 10.5, y: 19.5, texture: plant, solid: true}
  # The smithy
  - {x: 23.5, y: 19.5, texture: torch, solid: true}
  - {x: 23.5, y: 21.5, texture: torch, solid: true}
  - {x: 28.5, y: 17.5, texture: brazier, uDiv: 1.3, vDiv: 1.3, vMove: 130}
  - {x: 28.5, y: 19.5, texture: brazier, uDiv: 1.3, vDiv: 1.3, vMove: 130}
  - {x: 25.5, y: 14.5, texture: armour, solid: true}
  - {x: 25.5, y: 15.5, texture: armour, solid: true}
  - {x: 25.5, y: 16.5, texture: armour, solid: true}
  - {x: 31.5, y: 13.5, texture: barrel, solid: true}
  - {x: 25.5, y: 13.5, texture: barrel, solid: true}
  - {x: 26.5, y: 20.5, texture: chandelier}
  - {x: 30.5, y: 15.5, texture: chandelier}
  - {x: 33.5, y: 17.5, texture: crate, solid: true}
  - {x: 33.5, y: 18.5, texture: crate, solid: true}
  - {x: 35.5, y: 13.5, texture: crate, solid: true}
  - {x: 35.5, y: 21.5, texture: torch, solid: true}
  - {x: 34.5, y: 15.5, texture: chandelier}
  # The tiltyard
  - {x: 42.5, y: 17.5, texture: armour, solid: true}
  - {x: 42.5, y: 6.5, texture: armour, solid: true}
  - {x: 37.5, y: 21.5, texture: barrel, solid: true}
  - {x: 38.5, y: 21.5, texture: barrel, solid: true}
  - {x: 46.5, y: 2.5, texture: barrel, solid: true}
  - {x: 44.5, y: 3.5, texture: bones}
  - {x: 41.5, y: 2.5, texture: bones}
  - {x: 37.5, y: 9.5, texture: brazier, solid: true}
  - {x: 37.5, y: 11.5, texture: brazier, solid: true}
  # The lake tower
  - {x: 33.5, y: 9.5, texture: chandelier}
  - {x: 31.5, y: 7.5, texture: crate, solid: true}
  - {x: 35.5, y: 7.5, texture: crate, solid: true}
  # The wall walk
  - {x: 24.5, y: 11.5, texture: crate, solid: true}
  - {x: 23.5, y: 11.5, texture: crate, solid: true}
  - {x: 12.5, y: 9.5, texture: crate, solid: true}
  - {x: 11.5, y: 9.5, texture: barrel, solid: true}
  - {x: 7.5, y: 9.5, texture: brazier, solid: true}
  - {x: 7.5, y: 11.5, texture: brazier, solid: true}
  # The north tower
  - {x: 3.5, y: 9.5, texture: pillar, solid: true}
  - {x: 1.5, y: 11.5, texture: torch, solid: true}
  - {x: 4.5, y: 7.5, texture: torch, solid: true}
  # The cellar
  - {x: 1.5, y: 14.5, texture: barrel, solid: true}
  - {x: 1.5, y: 15.5, texture: barrel, solid: true}
  - {x: 4.5, y: 14.5, texture: barrel, solid: true}
  - {x: 4.5, y: 15.5, texture: barrel, solid: true}
  - {x: 1.5, y: 17.5, texture: barrel, solid: true}
  - {x: 1.5, y: 19.5, texture: barrel, solid: true}
  - {x: 4.5, y: 17.5, texture: barrel, solid: true}
  - {x: 4.5, y: 19.5, texture: barrel, solid: true}
  - {x: 1.5, y: 27.5, texture: barrel, solid: true}
  - {x: 1.5, y: 28.5, texture: barrel, solid: true}
  - {x: 2.5, y: 28.5, texture: barrel, solid: true}
  - {x: 7.5, y: 23.5, texture: barrel, solid: true}
  - {x: 7.5, y: 24.5, texture: barrel, solid: true}
  - {x: 3, y: 15.5, texture: chandelier}
  - {x: 3, y: 18.5, texture: chandelier}
  - {x: 2.5, y: 24.5, texture: chandelier}
  - {x: 6.5, y: 25.5, texture: chandelier}
  - {x: 7.5, y: 28.5, texture: torch, solid: true}
  - {x: 5.5, y: 28.5, texture: torch, solid: true}
  # The prison
  - {x: 1.5, y: 31.5, texture: bones}
  - {x: 1.5, y: 36.5, texture: bones}
  - {x: 1.5, y: 43.5, texture: bones}
  - {x: 8.5, y: 36.5, texture: bones}
  - {x: 4.5, y: 33.5, texture: brazier, solid: true}
  - {x: 8.5, y: 32.5, texture: torch, solid: true}
  - {x: 3.5, y: 37.5, texture: torch, solid: true}
  - {x: 5.5, y: 39.5, texture: torch, solid: true}
  - {x: 5.5, y: 44.5, texture: torch, solid: true}
  - {x: 1.5, y: 38.5, texture: torch, solid: true}
  - {x: 1.5, y: 44.5, texture: torch, solid: true}
  # The turnkeys' room
  - {x: 3.5, y: 48.5, texture: chandelier}
  - {x: 3.5, y: 54.5, texture: chandelier}
  - {x: 1.5, y: 46.5, texture: barrel, solid: true}
  - {x: 5.5, y: 56.5, texture: barrel, solid: true}
  - {x: 1.5, y: 56.5, texture: armour, solid: true}
  # The prison yard
  - {x: 3.5, y: 61.5, texture: well, solid: true}
  - {x: 4.5, y: 68.5, texture: dead-tree, uDiv: 0.65, vDiv: 0.55, vMove: 410, solid: true}
  - {x: 5.5, y: 67.5, texture: bones}
  - {x: 1.5, y: 71.5, texture: crate, solid: true}
  - {x: 5.5, y: 64.5, texture: crate, solid: true}
  - {x: 5.5, y: 72.5, texture: torch, solid: true}
  - {x: 5.5, y: 74.5, texture: torch, solid: true}
  # The gaoler
  - {x: 8, y: 71.5, texture: chandelier}
  - {x: 7.5, y: 69.5, texture: barrel, solid: true}
  - {x: 10.5, y: 64.5, texture: chandelier}
  - {x: 8.5, y: 62.5, texture: candelabra, solid: true}
  - {x: 12.5, y: 67.5, texture: candelabra, solid: true}
  - {x: 14.5, y: 59.5, texture: torch, solid: true}
  - {x: 17.5, y: 59.5, texture: torch, solid: true}
  # The keep
  - {x: 11.5, y: 47.5, texture: pillar, solid: true}
  - {x: 11.5, y: 51.5, texture: pillar, solid: true}
  - {x: 14.5, y: 47.5, texture: pillar, solid: true}
  - {x: 14.5, y: 51.5, texture: pillar, solid: true}
  - {x: 11.5, y: 57.5, texture: armour, solid: true}
  - {x: 15.5, y: 57.5, texture: armour, solid: true}
  - {x: 10.5, y: 41.5, texture: armour, solid: true}
  - {x: 12.5, y: 43.5, texture: chandelier}
  - {x: 12.5, y: 49.5, texture: chandelier}
  - {x: 12.5, y: 55.5, texture: chandelier}
  - {x: 8.5, y: 57.5, texture: candelabra, solid: true}
  - {x: 8.5, y: 54.5, texture: chandelier}
  - {x: 10.5, y: 55.5, texture: chandelier}

lights:
  # The meadow and the gate
  - {x: 54.5, y: 47.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.75}
  - {x: 54.5, y: 51.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.75}
  # The gate passage
  - {x: 43.5, y: 50.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.25}
  - {x: 44.5, y: 48.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.88}
  # The guardroom
  - {x: 44.5, y: 43.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.25}
  # The strongroom
  - {x: 45.5, y: 35.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 0.88}
  - {x: 43.5, y: 35.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 0.88}
  - {x: 44.5, y: 32.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.88}
  # The armoury
  - {x: 38.5, y: 34.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.25}
  # The stores
  - {x: 38.5, y: 24.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.5}
  - {x: 44.5, y: 24.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.5}
  - {x: 33.5, y: 27.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.5}
  - {x: 38.5, y: 28.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.62}
  - {x: 44.5, y: 27.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.62}
  - {x: 35.5, y: 25.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5}
  - {x: 41.5, y: 25.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5}
  - {x: 35.5, y: 29.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5}
  - {x: 41.5, y: 28.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5}
  # The west tower
  - {x: 28.5, y: 26.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.5}
  - {x: 28.5, y: 34.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.25}
  - {x: 32.5, y: 33.5, z: 0.7, colour: [1, 0.8, 0.3], radius: 3, intensity: 1.25}
  # The bailey
  - {x: 28.5, y: 47.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 4}
  - {x: 28.5, y: 51.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 4}
  - {x: 37.5, y: 60.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.75}
  - {x: 39.5, y: 60.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.75}
  # The stables
  - {x: 38.5, y: 64.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.25}
  - {x: 44.5, y: 65.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.25}
  # The barracks
  - {x: 32.5, y: 72.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.25}
  - {x: 26.5, y: 72.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.25}
  # The mess
  - {x: 15.5, y: 69.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.5}
  - {x: 19.5, y: 72.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.25}
  - {x: 19.5, y: 66.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.25}
  - {x: 25.5, y: 67.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.25}
  - {x: 15.5, y: 73.5, z: 0.7, colour: [1, 0.88, 0.68], radius: 2.5}
  - {x: 11.5, y: 73.5, z: 0.7, colour: [1, 0.8, 0.3], radius: 4, intensity: 1.25}
  # The gold key
  - {x: 30.5, y: 63.5, z: 0.7, colour: [1, 0.8, 0.3], radius: 4, intensity: 1.62}
  - {x: 28.5, y: 62.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.12}
  - {x: 32.5, y: 66.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.12}
  # The inner ward
  - {x: 17.5, y: 48.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.75}
  - {x: 17.5, y: 50.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.75}
  - {x: 20.5, y: 38.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.75}
  - {x: 23.5, y: 38.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.75}
  # The shrine
  - {x: 17.5, y: 27.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.12}
  - {x: 20.5, y: 27.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.12}
  - {x: 15.5, y: 31.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.12}
  - {x: 19, y: 33, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.25}
  - {x: 15.5, y: 34.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 3, intensity: 0.88}
  # The scriptorium
  - {x: 12.5, y: 33.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.25}
  - {x: 12.5, y: 28.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.25}
  - {x: 12.5, y: 26.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 4, intensity: 1.12}
  - {x: 10.5, y: 37.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 4, intensity: 1.12}
  # The orchard
  - {x: 7.5, y: 18.5, z: 0.7, colour: [1, 0.8, 0.3], radius: 4, intensity: 1.5}
  # The smithy
  - {x: 23.5, y: 19.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.75}
  - {x: 23.5, y: 21.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.75}
  - {x: 28.5, y: 17.5, z: 0.65, colour: [1, 0.5, 0.22], radius: 6, intensity: 2}
  - {x: 28.5, y: 19.5, z: 0.65, colour: [1, 0.5, 0.22], radius: 6, intensity: 2}
  - {x: 26.5, y: 20.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.12}
  - {x: 30.5, y: 15.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.12}
  - {x: 35.5, y: 21.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.25}
  - {x: 34.5, y: 15.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.25}
  # The tiltyard
  - {x: 37.5, y: 9.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.75}
  - {x: 37.5, y: 11.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.75}
  # The lake tower
  - {x: 33.5, y: 9.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.25}
  # The wall walk
  - {x: 7.5, y: 9.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.75}
  - {x: 7.5, y: 11.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.75}
  # The north tower
  - {x: 1.5, y: 11.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.5}
  - {x: 4.5, y: 7.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.5}
  # The cellar
  - {x: 3, y: 15.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.62}
  - {x: 3, y: 18.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.62}
  - {x: 2.5, y: 24.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.62}
  - {x: 6.5, y: 25.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.62}
  - {x: 7.5, y: 28.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 4, intensity: 1.25}
  - {x: 5.5, y: 28.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 4, intensity: 1.25}
  # The prison
  - {x: 4.5, y: 33.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 6, intensity: 1.5}
  - {x: 8.5, y: 32.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.38}
  - {x: 3.5, y: 37.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.38}
  - {x: 5.5, y: 39.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.38}
  - {x: 5.5, y: 44.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.38}
  - {x: 1.5, y: 38.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 4, intensity: 1.25}
  - {x: 1.5, y: 44.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 4, intensity: 1.25}
  - {x: 7.5, y: 37.5, z: 0.7, colour: [0.6, 0.75, 1], radius: 3, intensity: 1.12}
  # The turnkeys' room
  - {x: 3.5, y: 48.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.25}
  - {x: 3.5, y: 54.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.62}
  # The prison yard
  - {x: 5.5, y: 72.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.75}
  - {x: 5.5, y: 74.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.75}
  # The gaoler
  - {x: 8, y: 71.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.25}
  - {x: 10.5, y: 64.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.38}
  - {x: 8.5, y: 62.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 4, intensity: 1.12}
  - {x: 12.5, y: 67.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 4, intensity: 1.12}
  - {x: 14.5, y: 59.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 5, intensity: 1.5}
  - {x: 17.5, y: 59.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.75}
  # The keep
  - {x: 12.5, y: 43.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.25}
  - {x: 12.5, y: 49.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.25}
  - {x: 12.5, y: 55.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6, intensity: 1.25}
  - {x: 8.5, y: 49.5, z: 0.7, colour: [0.4, 1, 0.55], radius: 3.5, intensity: 1.12}
  - {x: 8.5, y: 57.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 1.12}
  - {x: 8.5, y: 54.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 4, intensity: 1.12}
  - {x: 10.5, y: 55.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 4, intensity: 1.12}

meshes:
  # The meadow and the gate
  - {model: spire, texture: roof-tiles, x: 48.5, y: 46.5, z: 4, scale: [3.9, 3.9, 2.2]}
  - {model: spire, texture: roof-tiles, x: 48.5, y: 52.5, z: 4, scale: [3.9, 3.9, 2.2]}
  - {model: spire, texture: roof-tiles, x: 48.5, y: 33.5, z: 4, scale: [3.9, 3.9, 3]}
  - {model: spire, texture: roof-tiles, x: 48.5, y: 65.5, z: 4, scale: [3.9, 3.9, 3]}
  - {model: pine, x: 54.5, y: 40.5, rotation: 36, scale: 1.2}
  - {model: pine, x: 54.5, y: 43.5, rotation: 69, scale: 1.5}
  - {model: pine, x: 57.5, y: 37.5, rotation: 24, scale: 1.2}
  - {model: pine, x: 60.5, y: 40.5, rotation: 78, scale: 1.2}
  - {model: pine, x: 54.5, y: 55.5, rotation: 21, scale: 1.5}
  - {model: pine, x: 56.5, y: 61.5, rotation: 71, scale: 1.1}
  - {model: pine, x: 59.5, y: 58.5, rotation: 59, scale: 1.1}
  - {model: pine, x: 62.5, y: 44.5, rotation: 16, scale: 1.4}
  - {model: pine, x: 54.5, y: 62.5, rotation: 8, scale: 1.2}
  - {model: pine, x: 62.5, y: 55.5, rotation: 47, scale: 1.1}
  - {model: pine, x: 55.5, y: 58.5, rotation: 1, scale: 1.3}
  # The bailey
  - {model: spire, texture: roof-tiles, x: 26.5, y: 45.5, z: 4, scale: [3.9, 3.9, 2.2]}
  - {model: spire, texture: roof-tiles, x: 26.5, y: 53.5, z: 4, scale: [3.9, 3.9, 2.2]}
  - {model: stall, x: 40.5, y: 45, rotation: 180}
  # The stables
  - {model: hip-roof, x: 41, y: 65, z: 2, rotation: 0, scale: [13, 8.6, 2]}
  # The inner ward
  - {model: statue, x: 18.5, y: 47.5, z: 0.25, scale: 0.7}
  - {model: statue, x: 18.5, y: 51.5, z: 0.25, scale: 0.7}
  - {model: pine, x: 17.5, y: 39.5, rotation: 6, scale: 1.4}
  - {model: pine, x: 17.5, y: 57.5, rotation: 24, scale: 1.4}
  - {model: pine, x: 25.5, y: 59.5, rotation: 72, scale: 1}
  # The orchard
  - {model: bench, x: 22.5, y: 24.5, rotation: 270}
  # The smithy
  - {model: hip-roof, x: 28.5, y: 17.5, z: 2, rotation: 90, scale: [10.6, 9.6, 2]}
  # The tiltyard
  - {model: stall, x: 46.5, y: 17, rotation: 180}
  - {model: stall, x: 46.5, y: 13, rotation: 180}
  - {model: stall, x: 46.5, y: 9, rotation: 180}
  - {model: spire, texture: roof-tiles, x: 48.5, y: 2.5, z: 4, scale: [3.9, 3.9, 3]}
  # The lake tower
  - {model: spire, texture: roof-tiles, x: 33.5, y: 9.5, z: 4, scale: [8.4, 8.4, 3.5]}
  # The wall walk
  - {model: bench, x: 18.5, y: 11.5, rotation: 270}
  - {model: boat, x: 24, y: 3.5, rotation: 15, scale: 0.8}
  - {model: boat, x: 12, y: 4.5, rotation: 160, scale: 0.7}
  - {model: pine, x: 3.5, y: 1.5, rotation: 60, scale: 1.2}
  - {model: pine, x: 8.5, y: 0.5, rotation: 54, scale: 1.4}
  - {model: pine, x: 13.5, y: 1.5, rotation: 70, scale: 1}
  - {model: pine, x: 16.5, y: 0.5, rotation: 80, scale: 1}
  - {model: pine, x: 22.5, y: 0.5, rotation: 32, scale: 1}
  - {model: pine, x: 27.5, y: 1.5, rotation: 48, scale: 1.2}
  - {model: pine, x: 32.5, y: 0.5, rotation: 42, scale: 1.4}
  # The north tower
  - {model: spire, texture: roof-tiles, x: 3.5, y: 9.5, z: 4, scale: [8.4, 8.4, 3.5]}
  # The gaoler
  - {model: table, x: 11.5, y: 66.5}
  # The keep
  - {model: hip-roof, x: 12, y: 49.5, z: 4, rotation: 90, scale: [20, 10.6, 3.5]}
  - {model: spire, texture: roof-tiles, x: 12, y: 60, z: 8, scale: [5, 5, 5]}
