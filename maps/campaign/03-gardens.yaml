# The campaign's third level, made for long views. The rose garden leads to the canal, where the first
# marksman waits alone across the water and hedges cover the way to his rifle. The fountain court
# beyond shows both locked gates. The silver key is on the island in the lake, the gold key is in
# the middle of the labyrinth, and each has a short way back to the court.
title: The Hanging Gardens
briefing: "Marksmen watch the water, so move from hedge to hedge. Fetch the silver key from the island and the gold key from the labyrinth, then go down into the crypt."
music: garden

sky: sunset
day: {hour: 16.4, seconds: 0}
ambient: [0.68, 0.53, 0.4]
fog: {colour: [0.98, 0.76, 0.5], start: 16, end: 130}

tiles:
  1: {wall: hedge, height: 0.4} # tile 1 also surrounds the map
  # Hedges, water and low walls
  2: {wall: hedge, height: 1.3}
  3: {wall: hedge, height: 1.05}
  4: {wall: hedge, height: 0.35}
  5: {wall: flower-bed, height: 0.12}
  6: {storeys: [flower-bed, hedge], height: 1.3} # a hedge in flower
  7: {wall: water, height: 0.01}
  8: {wall: grass, height: 0.01} # keeps players out of the model on it
  9: {wall: sandstone, height: 0.2}
  10: {wall: sandstone, height: 0.35} # balustrades
  # Masonry
  11: {wall: sandstone-ivy, height: 1.3}
  12: {storeys: [sandstone, sandstone-frieze]}
  13: {storeys: [sandstone-ivy, sandstone-frieze]}
  14: {storeys: [sandstone-window, sandstone-frieze]}
  15: {storeys: [sandstone, flower-bed], height: 1.45} # the terraces step up, each under its flowers
  16: {storeys: [sandstone, sandstone-frieze, hedge], height: 2.6}
  17: {storeys: [sandstone, sandstone, sandstone, sandstone-window, flower-bed], height: 4.5}
  18: {storeys: [sandstone-ivy, sandstone-window, sandstone-window, sandstone-frieze]}
  19: {storeys: [grey-stone, stone-windows, stone-cornice]} # the castle
  20: {storeys: [mossy, grey-stone]} # the mausoleum
  21: {storeys: [crypt-wall, grey-stone]}
  22: {storeys: [cracked-stone, grey-stone]}
  # Doors and arches
  23: {door: door, wall: sandstone-frieze, floor: gravel}
  24: {door: silver-door, lock: silver, wall: sandstone-frieze, floor: gravel}
  25: {door: gold-door, lock: gold, wall: sandstone-frieze, floor: gravel}
  26: {door: door, wall: eagle, floor: flagstones}
  # Floors
  27: {floor: gravel}
  28: {floor: flagstones}
  29: {floor: planks}
  30: {floor: marble, ceil: coffers}
  31: {floor: flagstones, ceil: grey-stone}
  32: {floor: flagstones, ceil: hedge} # the pergola

map:
  width: 59
  height: 58
  floor: grass
  ceil: sky
  content:
    - [ 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 0
    - [ 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,16,15,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10, 1] # 1
    - [ 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,15, 0, 8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 8,10, 1] # 2
    - [ 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,16,15, 0, 0, 0, 0, 0, 0, 0, 0, 0,27,27,27,27,27,27,27,27,27, 0,10, 1] # 3
    - [ 2,15,15,15,15,15,15,15,15,15,15,15, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,28, 9,28, 0, 0, 0, 0, 0, 0,15,16,15, 0, 0, 0, 0, 0, 0, 0, 0, 0,29, 0, 0, 0, 3, 0, 0, 0,27, 0,10, 1] # 4
    - [ 2,15,20,20,20,20,20,20,20,20,20,20, 0, 0, 0, 0, 5, 5, 5, 5, 5, 5, 0, 0, 0,28,28,28, 0, 0, 0, 0, 8, 0,15,16,15, 0, 0, 0, 0, 0, 0, 0, 7, 7,29, 7, 7, 7, 3, 0, 0, 0,27, 0,10, 1] # 5
    - [ 2,15,20,21,21,21,21,21,21,21,21,20, 0, 0, 0, 0, 5, 5, 5, 5, 5, 5, 0, 3, 0,28,28,28, 0, 3, 0, 0, 0, 0,15,16,15, 0, 8, 0, 0, 0, 7, 7, 7, 7,29, 7, 7, 7, 7, 0, 0, 0,27, 0,10, 1] # 6
    - [ 2,15,20,21,31,31,31,31,31,31,31,20, 0, 0, 0, 0, 0, 3, 0, 0, 0, 3, 0, 3, 0,28,28,28, 0, 3, 0, 0, 0, 0,15,16,15, 0, 0, 0, 0, 7, 7, 7, 7, 7,29, 7, 7, 7, 7, 7, 0, 0,27, 0,10, 1] # 7
    - [ 2,15,20,21,31,31,31,31,31,31,31,20, 0, 0, 0, 9, 0, 0, 0, 9, 0, 0, 0, 9, 0,28,28,28, 0, 0, 0, 0, 0, 0,15,16,15, 0, 0, 0, 0, 7, 7,28,28,28,28,28,28,28, 7, 7, 0, 3,27, 0,10, 1] # 8
    - [ 2,15,20,21,31,31,31,31,31,31,31,20,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,15,16,15,11,11,13, 7, 7, 7,28,13,14,23,14,13,28, 7, 7, 7, 0,27, 0,10, 1] # 9
    - [ 2,15,20,21,31,31,31,31,31,31,31,26,28,28,28,28, 7, 7, 7, 7, 7, 7, 7, 7,28,28,28,28,28,28,28,28,28,28,15,16,15,27,27,27, 7, 7, 7,28,14,30,30,30,14,28, 7, 7, 7, 0,27, 0,10, 1] # 10
    - [ 2,15,20,21,31,31,31,31,31,31,31,20,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,28,15,16,15,27,27,27,29,29,29,28,23,30,30,30,14,28, 7, 7, 7, 0,27, 0,10, 1] # 11
    - [ 2,15,20,21,31,31,31,31,31,31,31,20, 0, 0, 0, 9, 0, 0, 0, 9, 0, 0, 0, 9, 0,28,28,28, 0, 0, 0, 0, 0, 0,15,16,15,27,27,27, 7, 7, 7,28,14,30,30,30,14,28, 7, 7, 7, 0,27, 0,10, 1] # 12
    - [ 2,15,20,21,31,31,31,31,31,31,31,20, 0, 0, 0, 0, 0, 3, 0, 0, 0, 3, 0, 3, 0,28,28,28, 0, 0, 0, 0, 0, 0,15,16,15,13,24,13, 7, 7, 7,28,13,14,14,14,13,28, 7, 7, 7, 0,27, 0,10, 1] # 13
    - [ 2,15,20,21,21,21,21,22,21,21,21,20, 0, 0, 0, 0, 5, 5, 5, 5, 5, 5, 0, 3, 0,28,28,28, 0, 0, 0, 0, 0, 0,15,16,15, 0,27, 0, 7, 7, 7,28,28,28,28,28,28,28, 7, 7, 7, 3,27, 0,10, 1] # 14
    - [ 2,15,20,20,20,20,31,31,31,31,20,20, 0, 0, 0, 0, 5, 5, 5, 5, 5, 5, 0, 3, 0,28,28,28, 0, 3, 0, 0, 0, 0,15,16,15, 0,27, 0, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 0,27, 0,10, 1] # 15
    - [ 2,15,15,15,15,20,31,31,31,31,20,15, 0, 0, 0, 0, 5, 5, 5, 5, 5, 5, 0, 3, 0,28,28,28, 0, 3, 0, 0, 0, 0,15,16,15, 0,27, 0, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 0,27, 3,10, 1] # 16
    - [ 2,15,15,15,15,20,31,31,31,31,20,15, 0, 8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 0,28,28,28, 0, 3, 0, 0, 8, 0,15,16,15, 0,27, 0, 0, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 0, 0,27, 0,10, 1] # 17
    - [ 2,15,15,15,15,20,20,20,20,20,20,15, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,28,28,28, 0, 0, 0, 0, 0, 0,15,16,15, 0,27, 0, 0, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 0, 0, 0,27, 0,10, 1] # 18
    - [ 2,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,18,18,28,28,28,18,18,15,15,15,15,15,16,15, 0,27, 0, 0, 0, 7, 7, 7, 7, 7, 7, 7, 7, 0, 0, 0, 0,27, 0,10, 1] # 19
    - [ 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,13,12,13,12,13,12,18,18,13,25,13,18,18,12,13,12,13,12,13,15, 0,27, 0, 0, 0, 0, 0, 7, 7, 7, 7, 0, 0, 0, 0, 3, 3,27, 0,10, 1] # 20
    - [ 2,27,27,27,27,27, 3,27,27,27,27,27, 3,27,27,27, 2,12, 0, 0, 0, 0, 0, 0, 0,28,28,28, 0, 0, 0, 0, 0, 0, 0,12, 0, 0,27, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,27, 0,10, 1] # 21
    - [ 2,27, 3, 3, 3,27, 3,27, 3, 3, 3,27, 3,27, 3,27, 2,13, 0, 0, 3, 3, 3, 0, 0,28,28,28, 0, 0, 0, 0, 0, 0, 0,13, 0, 0,27, 3, 3, 0, 0, 0, 0, 0, 3, 3, 0, 0, 0, 0, 0, 0,27, 0,10, 1] # 22
    - [ 2,27, 3,27,27,27,27,27, 3,27,27,27,27,27, 3,27, 2,13, 0, 0, 0, 0, 0, 0, 0,28,28,27,27,27,27,27,27,27,27,23,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27, 0,10, 1] # 23
    - [ 2,27, 3,27, 3, 3, 3, 3, 3, 3,27, 3,13, 3, 3, 3, 2,13, 0, 0, 0, 9, 0, 0, 0,28,28,28, 0, 0, 0, 0, 0, 0, 0,13, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,10, 1] # 24
    - [ 2,27, 3,27, 3,28,28,28,28,28,28,28,25,27,27,27, 2,13, 0, 0, 0, 0, 0,28,28,28,28,28,28,28, 0, 9, 0, 0, 0,12, 0, 0, 0, 0, 0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,10, 1] # 25
    - [ 2,27, 3,27, 3,28,13,14,23,14,13,28,13,27, 3, 3, 2,13, 0, 0, 0, 0,28,28,28,28,28,28,28,28,28, 0, 0, 0, 0,13, 0, 0, 0, 0, 0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 8, 0,10, 1] # 26
    - [ 2,27,27,27, 3,28,14,30,30,30,14,28, 3,27,27,27, 2,12, 0, 0, 0, 0,28,28, 7, 7, 7, 7, 7,28,28, 0, 0, 0, 0,12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,10, 1] # 27
    - [ 2, 3, 3,27, 3,28,14,30,30,30,14,28, 3, 3, 3,27, 2,13,28,28,28,28,28,28, 7, 7, 7, 7, 7,28,28,28,28,28,28,13,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15, 1] # 28
    - [ 2,27,27,27, 3,28,14,30,30,30,14,28, 3,27,27,27,27,24,28,28,28,28,28,28, 7, 7, 7, 7, 7,28,28,28,28,28,28,12, 2, 2, 2, 2, 2, 2,16,16,16,16,16,18,18,18,18,18,16,16,16,16,16, 1] # 29
    - [ 2,27, 3, 3, 3,28,13,14,14,14,13,28, 3,27, 3, 3, 2,13,28,28,28,28,28,28, 7, 7, 7, 7, 7,28,28,28,28,28,28,13, 2, 2, 2, 2, 2,11,15,15,15,15,15,14,14,14,14,14,15,15,15,15,15, 1] # 30
    - [ 2,27,27,27,27,28,28,28,28,28,28,28, 3,27,27,27, 2,12, 0, 0, 0, 0,28,28, 7, 7, 7, 7, 7,28,28, 0, 0, 0, 0,12,27,32,32,32,27,11,28,28,28,28,28,28,28,28,28,28,28,28,28,28,10, 1] # 31
    - [ 2,27, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,27, 2,13, 0, 0, 0, 0,28,28,28,28,28,28,28,28,28, 0, 0, 0, 0,13,27,32,32,32,27,13,28,28,28,28,28,28,28,28,28,28,28,28,28,28,10, 1] # 32
    - [ 2,27,27,27, 3,27,27,27,27,27,27,27, 3,27,27,27, 2,12, 0, 0, 0, 0, 0,28,28,28,28,28,28,28, 0, 9, 0, 0, 0,12,27,32,32,32,27,23,28,28,28,28,28,28,28,28,28,28,28,28,28,28,10, 1] # 33
    - [ 2,27, 3,27, 3,27, 3, 3, 3, 3, 3,27, 3,27, 3, 3, 2,13, 0, 0, 0, 9, 0, 0, 0,28,28,28, 0, 0, 0, 0, 0, 0, 0,13,27,32,32,32,27,13,28,28,28,28,28,28,28,28,28,28,28,28,28,28,10, 1] # 34
    - [ 2,27, 3,27,27,27, 3,27,27,27, 3,27,27,27,27,27, 2,12, 0, 0, 0, 0, 0, 0, 0,28,28,27,27,27,27,27,27,27,27,23,27,32,32,32,27,11, 0, 0, 0,27, 9, 7, 7, 7, 7, 7, 9,27, 0, 0,10, 1] # 35
    - [ 2,27, 3, 3, 3, 3, 3,27, 3,27, 3, 3, 3, 3, 3,27, 2,13, 0, 0, 3, 3, 3, 3, 0,28,28,28, 0, 0, 0, 0, 0, 0, 0,13,27,32,32,32,27, 2, 3, 3, 0,27, 7, 7, 7, 7, 7, 7, 7,27, 0, 0,10, 1] # 36
    - [ 2,27,27,27,27,27,27,27, 3,27,27,27,27,27,27,27, 2,12, 0, 0, 0, 0, 0, 0, 0,28,28,28, 0, 0, 3, 3, 3, 0, 0,12,27,32,32,32,27, 2, 0, 0, 0,27, 7, 7, 7, 7, 7, 7, 7,27, 0, 0,10, 1] # 37
    - [ 2, 2, 2, 2, 6, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,13, 0, 0, 0, 0, 0, 0, 0,28,28,28, 0, 0, 0, 0, 0, 0, 0,13, 2, 2, 2, 2, 2, 2, 0, 0, 0,27, 7, 7, 7, 7, 7, 7, 7,27, 0, 0,10, 1] # 38
    - [ 2, 2, 2, 2, 0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,12,13,12,13,12,13,12,13,12,13,12,13,12,13,12,13,12,13,12, 2, 2, 2, 2, 2, 2, 0, 0, 0,27, 7, 7, 7, 7, 7, 7, 7, 3, 3, 0,10, 1] # 39
    - [ 2, 2, 0, 0, 0, 0, 0, 2, 2, 2, 2, 2, 2,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16, 2, 2, 2, 2, 2, 2, 0, 0, 3, 3, 7, 7, 7, 7, 7, 7, 7,27, 0, 0,10, 1] # 40
    - [ 2, 2, 0, 0, 0, 0, 0, 2, 2, 2, 2, 2, 2,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,15,11, 2, 0, 0, 0, 0, 2, 0, 0, 0,27, 7, 7, 7, 7, 7, 7, 7,27, 0, 0,10, 1] # 41
    - [ 2, 2, 0, 0, 0, 0, 0, 2, 2, 2, 2, 2,11,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,11, 2, 0, 0, 0, 0, 2, 0, 0, 0,27, 7, 7, 7, 7, 7, 7, 7,27, 0, 0,10, 1] # 42
    - [16,16,16,16,16,16,16,16,16,16,16,16,16,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,11, 2, 0, 0, 0, 0, 6, 0, 0, 0,27, 7, 7, 7, 7, 7, 7, 7,27, 0, 0,10, 1] # 43
    - [19,19,16,16,16,16,16,16,16,16,16,16,16,27,27,27, 4, 4, 4, 4, 4,27,27, 3, 3,27,27, 4, 4, 4, 4, 4,27,27,27,11, 2, 0, 0, 0, 0, 2, 0, 0, 0,27, 7, 7, 7, 7, 7, 7, 7, 3, 3, 0,10, 1] # 44
    - [19,19,15,15,15,15,15,15,15,15,15,15,15,27,27,27, 4, 5, 5, 5, 4,27,27,27,27,27,27, 4, 5, 5, 5, 4,27,27,27,11, 2, 2, 2, 2, 2, 2, 0, 0, 3, 3, 7, 7, 7, 7, 7, 7, 7,27, 0, 0,10, 1] # 45
    - [19,19, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,11,27,27,27, 4, 5, 5, 5, 4,27,27,27,27,27,27, 4, 5, 5, 5, 4,27,27,27,13,14,14,14,14,14,13, 0, 0, 0,27, 7, 7, 7, 7, 7, 7, 7,27, 0, 0,10, 1] # 46
    - [19,19, 0, 0, 8, 0, 0, 0, 0, 0, 8, 0,11,27,27,27, 4, 4, 4, 4, 4,27,27,27,27,27,27, 4, 4, 4, 4, 4,27,27,27,14,30,30,30,30,30,14, 0, 0, 0,27, 7, 7, 7, 7, 7, 7, 7,27, 0, 0,10, 1] # 47
    - [19,19, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,11,27,27,27, 3,27,27,27,27,27,27,27,27,27,27,27,27,27,27, 3,27,27,27,23,30,30,30,30,30,14, 0, 0, 0,27, 7, 7, 7, 7, 7, 7, 7,27, 0, 0,10, 1] # 48
    - [19,19, 0, 0, 0, 5, 5, 5, 5, 5, 0, 0,11,27,27,27,27,27,27,27,27,27,27, 7, 7,27,27,27,27, 3,27,27,27,27,27,14,30,30,30,30,30,14, 0, 0, 0,27, 7, 7, 7, 7, 7, 7, 7, 3, 3, 0,10, 1] # 49
    - [19,19,28,28,28,28,28,28,28,28,28,28,13,27,27,27,27,27,27,27,27,27,27, 7, 7,27,27,27,27,27,27,27,27,27,27,14,30,30,30,30,30,14, 0, 0, 3, 3, 7, 7, 7, 7, 7, 7, 7,27, 0, 0,10, 1] # 50
    - [19,19,28,28,28,28,28,28,28,28,28,28,23,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27, 3,27,27,27,27,27,14,30,30,30,30,30,14, 0, 0, 0,27, 7, 7, 7, 7, 7, 7, 7,27, 0, 0,10, 1] # 51
    - [19,19,28,28,28,28,28,28,28,28,28,28,13,27,27,27, 4, 4, 4, 4, 4,27,27,27,27,27,27, 4, 4, 4, 4, 4,27,27,27,14,30,30,30,30,30,14, 0, 0, 0,27, 9, 7, 7, 7, 7, 7, 9,27, 0, 0,10, 1] # 52
    - [19,19, 0, 0, 0, 5, 5, 5, 5, 5, 0, 0,11,27,27,27, 4, 5, 5, 5, 4,27,27,27,27,27,27, 4, 5, 5, 5, 4,27,27,27,14,30,30,30,30,30,14, 3, 3,28,28,28,28,28,28,28,28,28,28,28,28,10, 1] # 53
    - [19,19, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,11,27,27,27, 4, 4, 4, 4, 4,27,27, 3, 3,27,27, 4, 4, 4, 4, 4,27,27,27,14,30,30,30,30,30,14,28,28,28,28,28,28,28,28,28,28,28,28,28,28,10, 1] # 54
    - [19,19,28,28,28,28,28,28,28,28,28,28,11,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,14,30,30,30,30,30,23,28,28,28,28,28,28,28,28,28,28,28,28,28,28,10, 1] # 55
    - [19,19,28,28,28,28,28,28,28,28,28,28,11,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,27,14,30,30,30,30,30,14,28,28,28,28,28,28,28,28,28,28,28,28,28,28,10, 1] # 56
    - [19,19,10,10,10,10,10,10,10,10,10,10,11,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,13,14,14,14,14,14,13,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10, 1] # 57
    - [19,19, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # 58

spawns:
  - {x: 51.5, y: 3.5, angle: 90}

exits:
  - {x: 10, y: 3}

secrets:
  - {x: 43, y: 41} # the one hedge in flower
  - {x: 38, y: 4} # another hedge in flower
  - {x: 14, y: 7} # a crack among the niches

enemies:
  # The rose garden
  - {x: 48.5, y: 21.5, angle: 90, kind: guard}
  - {x: 43.5, y: 22.5, angle: 90, kind: guard, patrol: [[43.5, 32.5]]}
  - {x: 55.5, y: 32.5, angle: 270, kind: guard, difficulty: normal, patrol: [[55.5, 25.5]]}
  - {x: 50.5, y: 31.5, angle: 90, kind: hound}
  - {x: 43.5, y: 33.5, angle: 0, kind: guard}
  - {x: 55.5, y: 19.5, angle: 90, kind: hound, difficulty: normal}
  - {x: 46.5, y: 33.5, angle: 270, kind: guard, difficulty: hard}
  - {x: 55.5, y: 21.5, angle: 90, kind: hound, difficulty: hard}
  # The orangery
  - {x: 54.5, y: 37.5, angle: 180, kind: guard}
  - {x: 52.5, y: 39.5, angle: 270, kind: guard, difficulty: normal}
  # The canal: the first marksman, alone, with hedges to hide behind on either bank
  - {x: 33.5, y: 49.5, angle: 0, kind: marksman}
  # The pergola
  - {x: 36.5, y: 38.5, angle: 270, kind: guard}
  - {x: 36.5, y: 36.5, angle: 180, kind: hound, difficulty: normal}
  # The fountain court
  - {x: 23.5, y: 26.5, angle: 0, kind: gunner}
  - {x: 26.5, y: 23.5, angle: 0, kind: guard, patrol: [[32.5, 23.5]]}
  - {x: 26.5, y: 33.5, angle: 270, kind: guard, difficulty: normal}
  - {x: 37.5, y: 24.5, angle: 90, kind: guard}
  - {x: 22.5, y: 31.5, angle: 0, kind: hound}
  - {x: 23.5, y: 19.5, angle: 45, kind: marksman, difficulty: hard}
  - {x: 31.5, y: 19.5, angle: 90, kind: guard, difficulty: hard}
  # The lake: marksmen on the far shore, for the rifle
  - {x: 14.5, y: 44.5, angle: 340, kind: marksman}
  - {x: 6.5, y: 54.5, angle: 0, kind: marksman, difficulty: normal}
  - {x: 23.5, y: 51.5, angle: 270, kind: guard, patrol: [[23.5, 44.5]]}
  - {x: 18.5, y: 54.5, angle: 0, kind: guard}
  - {x: 9.5, y: 55.5, angle: 0, kind: hound}
  - {x: 7.5, y: 55.5, angle: 0, kind: hound, difficulty: normal}
  - {x: 3.5, y: 48.5, angle: 90, kind: guard, difficulty: normal}
  - {x: 8.5, y: 45.5, angle: 180, kind: gunner}
  - {x: 3.5, y: 42.5, angle: 90, kind: guard, difficulty: hard}
  - {x: 14.5, y: 49.5, angle: 0, kind: marksman, difficulty: hard}
  - {x: 3.5, y: 52.5, angle: 0, kind: hound, difficulty: hard}
  # The labyrinth: the dome marks the middle, and hounds run the alleys
  - {x: 35.5, y: 12.5, angle: 90, kind: hound}
  - {x: 33.5, y: 9.5, angle: 90, kind: hound, difficulty: normal}
  - {x: 37.5, y: 3.5, angle: 90, kind: hound}
  - {x: 37.5, y: 1.5, angle: 90, kind: hound, difficulty: normal}
  - {x: 25.5, y: 6.5, angle: 0, kind: hound}
  - {x: 25.5, y: 10.5, angle: 270, kind: hound}
  - {x: 23.5, y: 4.5, angle: 270, kind: hound, difficulty: normal}
  - {x: 21.5, y: 9.5, angle: 270, kind: hound, difficulty: hard}
  - {x: 33.5, y: 2.5, angle: 0, kind: hound, difficulty: hard}
  - {x: 31.5, y: 10.5, angle: 270, kind: guard}
  - {x: 25.5, y: 7.5, angle: 90, kind: guard}
  - {x: 28.5, y: 11.5, angle: 0, kind: guard, difficulty: hard}
  # The upper terrace: a long walk between obelisks
  - {x: 8.5, y: 26.5, angle: 0, kind: gunner, difficulty: normal}
  - {x: 10.5, y: 31.5, angle: 270, kind: guard}
  - {x: 6.5, y: 24.5, angle: 0, kind: guard}
  - {x: 14.5, y: 32.5, angle: 270, kind: guard, difficulty: normal}
  - {x: 5.5, y: 14.5, angle: 90, kind: hound}
  - {x: 4.5, y: 18.5, angle: 0, kind: guard, difficulty: hard}
  - {x: 9.5, y: 13.5, angle: 90, kind: marksman}
  - {x: 13.5, y: 13.5, angle: 90, kind: marksman, difficulty: hard}
  - {x: 17.5, y: 18.5, angle: 90, kind: hound}
  - {x: 18.5, y: 16.5, angle: 90, kind: hound, difficulty: hard}
  - {x: 5.5, y: 30.5, angle: 0, kind: guard, difficulty: hard}
  # The mausoleum
  - {x: 10.5, y: 5.5, angle: 90, kind: gunner}
  - {x: 7.5, y: 6.5, angle: 90, kind: guard, difficulty: normal}

pickups:
  # The terrace
  - {x: 51.5, y: 6.5, kind: shotgun}
  - {x: 56.5, y: 11.5, kind: treasure}
  # The rose garden
  - {x: 42.5, y: 15.5, kind: health}
  - {x: 56.5, y: 23.5, kind: treasure}
  - {x: 51.5, y: 21.5, kind: clip}
  # The orangery
  - {x: 48.5, y: 36.7, kind: chaingun}
  - {x: 56.5, y: 40.5, kind: health}
  - {x: 55.5, y: 36.5, kind: ammo}
  # The canal
  - {x: 33.5, y: 42.7, kind: rifle}
  - {x: 46.5, y: 44.5, kind: health}
  - {x: 32.5, y: 55.5, kind: health}
  - {x: 56.5, y: 55.5, kind: treasure}
  - {x: 45.5, y: 54.5, kind: treasure}
  - {x: 33.5, y: 44.5, kind: ammo}
  - {x: 41.5, y: 37.5, kind: treasure}
  - {x: 44.5, y: 37.5, kind: treasure}
  - {x: 42.5, y: 38.5, kind: ammo}
  - {x: 44.5, y: 39.5, kind: health}
  # The pergola
  - {x: 31.5, y: 40.5, kind: clip}
  # The fountain court
  - {x: 38.5, y: 21.5, kind: health}
  - {x: 21.5, y: 32.5, kind: health}
  - {x: 38.5, y: 33.5, kind: ammo}
  - {x: 21.5, y: 21.5, kind: treasure}
  # The lake
  - {x: 11.5, y: 46.5, kind: silver-key}
  - {x: 12.5, y: 47.5, kind: health}
  - {x: 27.5, y: 44.5, kind: health}
  - {x: 2.5, y: 52.5, kind: health}
  - {x: 21.5, y: 54.5, kind: health}
  - {x: 24.5, y: 37.5, kind: ammo}
  - {x: 13.5, y: 55.5, kind: ammo}
  - {x: 14.5, y: 46.5, kind: treasure}
  - {x: 4.5, y: 37.5, kind: treasure}
  - {x: 27.5, y: 52.5, kind: treasure}
  # The labyrinth
  - {x: 29.5, y: 8.5, kind: gold-key}
  - {x: 27.5, y: 7.5, kind: health}
  - {x: 37.5, y: 15.5, kind: health}
  - {x: 21.5, y: 1.5, kind: health}
  - {x: 27.5, y: 9.5, kind: ammo}
  - {x: 29.5, y: 14.5, kind: ammo}
  - {x: 35.5, y: 9.5, kind: treasure}
  - {x: 33.5, y: 7.5, kind: treasure}
  - {x: 21.5, y: 15.5, kind: treasure}
  - {x: 42.5, y: 2.5, kind: treasure}
  - {x: 42.5, y: 6.5, kind: treasure}
  - {x: 41.5, y: 4.5, kind: ammo}
  - {x: 42.5, y: 4.5, kind: health}
  # The upper terrace
  - {x: 18.5, y: 29.5, kind: health}
  - {x: 4.5, y: 21.5, kind: health}
  - {x: 18.5, y: 24.5, kind: health}
  - {x: 11.5, y: 14.5, kind: health}
  - {x: 18.5, y: 23.5, kind: ammo}
  - {x: 10.5, y: 33.5, kind: treasure}
  - {x: 4.5, y: 15.5, kind: treasure}
  # The mausoleum
  - {x: 13.5, y: 10.5, kind: health}
  - {x: 17.5, y: 6.5, kind: treasure}
  - {x: 17.5, y: 9.5, kind: treasure}
  - {x: 15.5, y: 9.5, kind: treasure}
  - {x: 17.5, y: 8.5, kind: ammo}

sprites:
  # The terrace
  - {x: 50.5, y: 11.5, texture: plant, solid: true}
  - {x: 52.5, y: 11.5, texture: plant, solid: true}
  # The rose garden
  - {x: 42.5, y: 13.5, texture: plant, solid: true}
  - {x: 56.5, y: 13.5, texture: plant, solid: true}
  - {x: 56.5, y: 34.5, texture: plant, solid: true}
  - {x: 42.5, y: 34.5, texture: plant, solid: true}
  - {x: 42.5, y: 20.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 42.5, y: 27.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  # The orangery
  - {x: 47.5, y: 40.5, texture: plant, solid: true}
  - {x: 50.5, y: 36.5, texture: plant, solid: true}
  - {x: 50.5, y: 40.5, texture: plant, solid: true}
  - {x: 53.5, y: 36.5, texture: plant, solid: true}
  - {x: 53.5, y: 40.5, texture: plant, solid: true}
  - {x: 56.5, y: 36.5, texture: plant, solid: true}
  - {x: 51.5, y: 38.5, texture: pillar, solid: true}
  - {x: 49.5, y: 38.5, texture: chandelier}
  - {x: 54.5, y: 38.5, texture: chandelier}
  # The canal
  - {x: 31.5, y: 47.5, texture: torch, solid: true}
  - {x: 31.5, y: 51.5, texture: torch, solid: true}
  - {x: 41.5, y: 40.5, texture: well, solid: true}
  # The pergola
  - {x: 31.5, y: 37.5, texture: pillar, solid: true}
  - {x: 34.5, y: 37.5, texture: pillar, solid: true}
  - {x: 37.5, y: 37.5, texture: pillar, solid: true}
  - {x: 31.5, y: 39.5, texture: pillar, solid: true}
  - {x: 34.5, y: 39.5, texture: pillar, solid: true}
  - {x: 37.5, y: 39.5, texture: pillar, solid: true}
  - {x: 37.5, y: 40.5, texture: plant, solid: true}
  # The fountain court
  - {x: 38.5, y: 18.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 21.5, y: 18.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 21.5, y: 34.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 21.5, y: 24.5, texture: brazier, solid: true}
  - {x: 21.5, y: 28.5, texture: brazier, solid: true}
  - {x: 28.5, y: 18.5, texture: torch, solid: true}
  - {x: 30.5, y: 18.5, texture: torch, solid: true}
  # The lake
  - {x: 11.5, y: 46.5, texture: chandelier}
  - {x: 26.5, y: 38.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 26.5, y: 48.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 11.5, y: 55.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 2.5, y: 42.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  # The labyrinth
  - {x: 28.5, y: 8.5, texture: chandelier}
  - {x: 40.5, y: 2.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  # The upper terrace
  - {x: 4.5, y: 13.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  # The mausoleum
  - {x: 9.5, y: 12.5, texture: brazier, solid: true}
  - {x: 11.5, y: 12.5, texture: brazier, solid: true}
  - {x: 8.5, y: 12.5, texture: gargoyle, solid: true}
  - {x: 12.5, y: 12.5, texture: gargoyle, solid: true}
  - {x: 8.5, y: 8.5, texture: pillar, solid: true}
  - {x: 12.5, y: 8.5, texture: pillar, solid: true}
  - {x: 7.5, y: 4.5, texture: candelabra, solid: true}
  - {x: 13.5, y: 4.5, texture: candelabra, solid: true}
  - {x: 7.5, y: 10.5, texture: candelabra, solid: true}
  - {x: 10.5, y: 8.5, texture: chandelier}
  - {x: 12.5, y: 6.5, texture: bones}

lights:
  # The orangery
  - {x: 49.5, y: 38.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 0.8}
  - {x: 54.5, y: 38.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 5, intensity: 0.8}
  # The canal
  - {x: 31.5, y: 47.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.6}
  - {x: 31.5, y: 51.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.6}
  # The fountain court
  - {x: 21.5, y: 24.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.7}
  - {x: 21.5, y: 28.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.7}
  - {x: 28.5, y: 18.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.7}
  - {x: 30.5, y: 18.5, z: 0.7, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.7}
  # The lake
  - {x: 11.5, y: 46.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 4, intensity: 0.9}
  # The labyrinth
  - {x: 28.5, y: 8.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 4, intensity: 0.9}
  # The mausoleum
  - {x: 9.5, y: 12.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.7}
  - {x: 11.5, y: 12.5, z: 0.6, colour: [1, 0.72, 0.42], radius: 3, intensity: 0.7}
  - {x: 7.5, y: 4.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 0.9}
  - {x: 13.5, y: 4.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 0.9}
  - {x: 7.5, y: 10.5, z: 0.65, colour: [1, 0.88, 0.68], radius: 5, intensity: 0.9}
  - {x: 10.5, y: 8.5, z: 0.6, colour: [1, 0.88, 0.68], radius: 6}
  - {x: 10.5, y: 4.5, z: 0.7, colour: [0.4, 1, 0.55], radius: 3.5}
  - {x: 13.5, y: 7.5, z: 0.7, colour: [1, 0.88, 0.68], radius: 2.5, intensity: 0.7}
  - {x: 16.5, y: 7.5, z: 0.7, colour: [1, 0.8, 0.3], radius: 3}

meshes:
  # The terrace
  - {model: pine, x: 47.5, y: 10.5, rotation: 49, scale: 1.5}
  - {model: pine, x: 47.5, y: 4.5, rotation: 73, scale: 1.5}
  # The rose garden
  - {model: fountain, x: 50, y: 24, scale: 1.05}
  # The orangery
  - {model: hip-roof, texture: copper-roof, x: 52, y: 38.5, z: 2, scale: [12.6, 7.6, 1.8]}
  # The canal
  - {model: statue, x: 35.5, y: 46.5, z: 0.2, rotation: 0, scale: 0.7}
  - {model: statue, x: 35.5, y: 52.5, z: 0.2, rotation: 0, scale: 0.7}
  - {model: obelisk, x: 52.5, y: 46.5, z: 0.2, scale: 0.7}
  - {model: obelisk, x: 52.5, y: 52.5, z: 0.2, scale: 0.7}
  # The fountain court
  - {model: fountain, x: 29.5, y: 26.5, scale: 2.2}
  - {model: statue, x: 24.5, y: 21.5, z: 0.2, rotation: 45, scale: 0.7}
  - {model: statue, x: 34.5, y: 21.5, z: 0.2, rotation: 135, scale: 0.7}
  - {model: statue, x: 25.5, y: 31.5, z: 0.2, rotation: 315, scale: 0.7}
  - {model: statue, x: 33.5, y: 31.5, z: 0.2, rotation: 225, scale: 0.7}
  - {model: spire, x: 20, y: 24, z: 4, scale: [2.5, 2.5, 3]}
  - {model: spire, x: 20, y: 29, z: 4, scale: [2.5, 2.5, 3]}
  # The lake
  - {model: dome, x: 11.5, y: 46.5, z: 2, scale: 5}
  - {model: pine, x: 26.5, y: 54.5, rotation: 26, scale: 1.2}
  - {model: pine, x: 2.5, y: 55.5, rotation: 49, scale: 1.5}
  - {model: pine, x: 2.5, y: 38.5, rotation: 42, scale: 1.2}
  - {model: pine, x: 6.5, y: 38.5, rotation: 10, scale: 1}
  - {model: boat, x: 18.5, y: 46.5, rotation: 70, scale: 0.7}
  # The labyrinth
  - {model: dome, x: 28.5, y: 8.5, z: 2, scale: 5}
  # The upper terrace
  - {model: statue, x: 4.5, y: 26.5, z: 0.2, rotation: 0, scale: 1.1}
  - {model: obelisk, x: 8.5, y: 15.5, z: 0.2, scale: 0.8}
  - {model: obelisk, x: 12.5, y: 15.5, z: 0.2, scale: 0.8}
  - {model: obelisk, x: 8.5, y: 19.5, z: 0.2, scale: 0.8}
  - {model: obelisk, x: 12.5, y: 19.5, z: 0.2, scale: 0.8}
  - {model: obelisk, x: 8.5, y: 23.5, z: 0.2, scale: 0.8}
  - {model: obelisk, x: 12.5, y: 23.5, z: 0.2, scale: 0.8}
  - {model: pine, x: 5.5, y: 32.5, rotation: 87, scale: 1.5}
  - {model: pine, x: 17.5, y: 32.5, rotation: 81, scale: 1.5}
  - {model: pine, x: 17.5, y: 13.5, rotation: 52, scale: 1.2}
  # The mausoleum
  - {model: dome, x: 10.5, y: 7, z: 2, scale: [9, 9, 7]}
