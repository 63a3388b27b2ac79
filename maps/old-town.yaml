# For thirty-two. A ring of lanes and four avenues lead to the cobbled square, where the launcher
# lies in the open. Each quarter has its own colour (brick, stucco, stone and teal, clockwise from
# the north-west), a park, a house to cut through, and a library with a shotgun.
title: Old Town

sky: sunset
ambient: [0.66, 0.56, 0.62]

tiles:
  2: {floor: flagstones}
  3: {floor: cobbles}
  4: {floor: grass}
  5: {floor: planks, ceil: beams}
  6: {wall: railings, see_through: true, floor: grass}
  7: {wall: bookshelf}
  8: {wall: sandstone, height: 0.12} # plinths keep players out of the models on them
  11: {storeys: [brick-shop, brick-windows, brick-cornice]}
  12: {storeys: [brick-windows, brick-cornice]}
  13: {storeys: [stucco-shop, stucco-windows, stucco-windows, stucco-cornice]}
  14: {door: shop-door, wall: brick-cornice}
  21: {storeys: [stucco-shop, stucco-windows, stucco-cornice]}
  22: {storeys: [stucco-windows, stucco-cornice]}
  23: {storeys: [stone-shop, stone-windows, stone-windows, stone-cornice]}
  24: {door: shop-door, wall: stucco-cornice}
  31: {storeys: [stone-shop, stone-windows, stone-cornice]}
  32: {storeys: [stone-windows, stone-cornice]}
  33: {storeys: [glass-shop, glass-windows, glass-windows, glass-cornice]}
  34: {door: shop-door, wall: stone-cornice}
  41: {storeys: [teal-shop, teal-windows, teal-cornice]}
  42: {storeys: [teal-windows, teal-cornice]}
  43: {storeys: [brick-shop, brick-windows, brick-windows, brick-cornice]}
  44: {door: shop-door, wall: teal-cornice}

map:
  width: 49
  height: 49
  floor: pavement
  content:
    - [12,12,11,11,11,13,13,13,12,12,12,11,11,11,13,13,13,12,12,12,11,11,11,13,13,21,21,21,22,22,22,23,23,23,21,21,21,22,22,22,23,23,23,21,21,21,22,22,22] # 0
    - [12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,13,13,13, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,21,21, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,22] # 1
    - [12, 0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,13,13,13, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,21,21, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 0,21] # 2
    - [11, 0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 0, 2, 2, 2,11,11,11, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,22,22, 2, 2, 2, 2, 2, 2, 2, 0,21] # 3
    - [11, 0, 2, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,11,11,11, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,22,22, 2, 0, 0, 0, 0, 2, 2, 0,21] # 4
    - [11, 0, 2, 2, 0,11,12,12,14,12,12,12,12, 0, 0,13,13,13,13,11,11,11, 0, 0, 0,23,23, 0, 6, 6, 6, 6, 4, 6, 6, 6, 0,23,22,22,22,22,22,21, 0, 2, 2, 0,23] # 5
    - [13, 0, 2, 2, 0,12, 5, 5, 5, 5, 5, 5,12, 0, 0,13,13,13,13,11,11,11, 0, 0, 0,23,23, 0, 6, 4, 4, 4, 4, 4, 4, 6, 0,22, 5, 5, 5, 5, 5,22, 0, 2, 2, 0,23] # 6
    - [13, 0, 2, 2, 0,12, 5, 5, 5, 5, 5, 5,14, 0, 0,13,13,13,13,11,11,11, 0, 0, 0,23,23, 0, 4, 4, 4, 4, 4, 4, 4, 6, 0,22, 5, 5, 5, 5, 5,22, 0, 2, 2, 0,23] # 7
    - [13, 0, 2, 2, 2,12, 5, 5, 7, 7, 5, 5,12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,21,21, 0, 4, 4, 4, 4, 4, 4, 4, 4, 0,24, 5, 7, 7, 5, 5,24, 0, 2, 2, 0,22] # 8
    - [12, 0, 2,12,12,12, 5, 5, 7, 7, 5, 5,12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,21,21, 0, 6, 4, 4, 4, 4, 4, 4, 6, 0,22, 5, 7, 7, 5, 5,22, 0, 2, 2, 0,22] # 9
    - [12, 0, 2,12,12,12, 5, 5, 5, 5, 5, 5,12, 0,12,12,12,13,13, 0, 0,11,11, 0, 0, 0, 0, 0, 6, 4, 4, 4, 4, 4, 4, 6, 0,22, 5, 5, 5, 5, 5,22, 0, 2, 2, 0,22] # 10
    - [12, 0, 2, 2, 0,13,12,12,14,12,12,12,12, 0,12,12,12,13,13, 0, 0,11,11, 0, 0, 0, 0, 0, 6, 6, 6, 6, 4, 4, 4, 6, 0,22, 5, 5, 5, 5, 5,22, 0, 2, 2, 0,21] # 11
    - [11, 0, 2, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,12,12,12,13,13, 0, 0,11,11, 0, 0, 0,22,22, 0, 0, 0, 0, 0, 0, 0, 0, 0,22,22,22,22,24,22,22, 0, 2, 2, 0,21] # 12
    - [11, 0, 2, 2, 0, 6, 6, 6, 4, 6, 6, 6, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,22,22, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2,23,23,21] # 13
    - [11, 0, 2, 2, 0, 6, 4, 4, 4, 4, 4, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,22,22, 0, 0, 0, 0, 0, 0, 0, 0,22,22,22, 0, 0, 0, 0, 0, 0, 2,23,23,23] # 14
    - [13, 0, 2, 2, 0, 6, 4, 4, 4, 4, 4, 4, 0, 0, 0,11,12,12,14,12,12, 0, 0, 0, 0, 0,21,21, 0,23,22,24,22,21, 0, 0,22,22,22, 0, 0,23,23,23, 0, 0,23,23,23] # 15
    - [13, 0, 2, 2, 0, 4, 4, 4, 4, 4, 4, 4, 0, 0, 0,12, 5, 5, 5, 5,12, 0, 0, 0, 0, 0,21,21, 0,22, 5, 5, 5,22, 0, 0,22,22,22, 0, 0,23,23,23, 0, 2, 2, 0,23] # 16
    - [13, 0, 2, 2, 0, 6, 4, 4, 4, 4, 4, 6, 0, 0, 0,14, 5, 5, 5, 5,12, 0, 0, 3, 3, 3, 3, 3, 3,24, 5, 5, 5,22, 0, 0,23,23,23, 0, 0,23,23,23, 0, 2, 2, 0,22] # 17
    - [12, 0, 2, 2, 0, 6, 4, 4, 4, 4, 4, 6, 0, 0, 0,12, 5, 5, 5, 5,14, 0, 0, 3, 3, 3, 3, 3, 3,22, 5, 5, 5,24, 0, 0,23,23,23, 0, 0,23,23,23, 0, 2, 2, 0,22] # 18
    - [12, 0, 2, 2, 0, 6, 4, 4, 4, 4, 4, 6, 0, 0, 0,13,12,14,12,12,12, 3, 3, 3, 3, 3, 3, 3, 3,22, 5, 5, 5,22, 0, 0, 0, 0, 0, 0, 0,21,21,21,21,21, 2, 0,22] # 19
    - [12, 0, 2, 2, 0, 6, 6, 4, 4, 6, 6, 6, 0, 0, 0, 0, 0, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,22,24,22,22,22, 0, 0, 0, 0, 0, 0, 0,21,21,21,21,21, 2, 0,21] # 20
    - [11,11,11, 2, 0, 0, 0, 0, 0, 0, 0, 0,12,12,12,11,11, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 0, 0, 0, 0, 0, 0,21,21,21, 0, 0,21,21,21,21,21, 2, 0,21] # 21
    - [11,11,11, 2, 0,13,13,13,11,11, 0, 0,12,12,12,11,11, 3, 3, 3, 3, 3, 8, 3, 3, 3, 8, 3, 3, 3, 0, 0, 0, 0, 0, 0,21,21,21, 0, 0, 0, 0, 0, 0, 2, 2, 0,21] # 22
    - [11, 0, 2, 2, 0,13,13,13,11,11, 0, 0, 0, 0, 0, 0, 0, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 2, 0,23] # 23
    - [43, 0, 2, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 2, 0,23] # 24
    - [43, 0, 2, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 0, 0, 0, 0, 0, 0, 0,31,31,33,33,33, 0, 2, 2, 0,31] # 25
    - [41, 0, 2, 2, 0, 0, 0, 0, 0, 0,41,41,41, 0, 0, 0, 0, 0, 0, 3, 3, 3, 8, 3, 3, 3, 8, 3, 3, 3, 3, 3,31,31,32,32,32, 0, 0,31,31,33,33,33, 0, 2,31,31,31] # 26
    - [41, 0, 2,41,41,41,41,41, 0, 0,41,41,41, 0, 0, 0, 0, 0, 0, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,31,31,32,32,32, 0, 0, 0, 0, 0, 0, 0, 0, 2,31,31,31] # 27
    - [41, 0, 2,41,41,41,41,41, 0, 0, 0, 0, 0, 0, 0,42,42,42,44,42, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 0, 0, 0, 0, 0, 6, 6, 6, 4, 4, 6, 6, 0, 2, 2, 0,32] # 28
    - [42, 0, 2,41,41,41,41,41, 0, 0, 0, 0, 0, 0, 0,42, 5, 5, 5,42, 3, 3, 3, 3, 3, 3, 3, 3,32,32,32,34,32,33, 0, 0, 0, 6, 4, 4, 4, 4, 4, 6, 0, 2, 2, 0,32] # 29
    - [42, 0, 2, 2, 0,43,43,43, 0, 0,43,43,43, 0, 0,44, 5, 5, 5,42, 3, 3, 3, 3, 3, 3, 0, 0,34, 5, 5, 5, 5,32, 0, 0, 0, 6, 4, 4, 4, 4, 4, 6, 0, 2, 2, 0,32] # 30
    - [42, 0, 2, 2, 0,43,43,43, 0, 0,43,43,43, 0, 0,42, 5, 5, 5,44, 3, 3, 3, 3, 3, 3, 0, 0,32, 5, 5, 5, 5,34, 0, 0, 0, 6, 4, 4, 4, 4, 4, 6, 0, 2, 2, 0,33] # 31
    - [43, 0, 2, 2, 0,43,43,43, 0, 0,42,42,42, 0, 0,42, 5, 5, 5,42, 0,41,41, 0, 0, 0, 0, 0,32, 5, 5, 5, 5,32, 0, 0, 0, 4, 4, 4, 4, 4, 4, 4, 0, 2, 2, 0,33] # 32
    - [43,43,43, 0, 0,43,43,43, 0, 0,42,42,42, 0, 0,41,42,44,42,43, 0,41,41, 0, 0, 0, 0, 0,32,32,34,32,32,31, 0, 0, 0, 4, 4, 4, 4, 4, 4, 6, 0, 2, 2, 0,33] # 33
    - [43,43,43, 2, 0, 0, 0, 0, 0, 0,42,42,42, 0, 0, 0, 0, 0, 0, 0, 0,42,42, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 4, 4, 4, 4, 4, 6, 0, 2, 2, 0,31] # 34
    - [41,43,43, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,42,42, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 6, 6, 6, 4, 6, 6, 6, 0, 2, 2, 0,31] # 35
    - [41, 0, 2, 2, 0,42,42,44,42,42,42,42, 0, 0, 0, 0, 0, 0, 0, 0, 0,42,42, 0, 0, 0,31,31, 0, 0,33,33,32,32,32, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 2, 0,31] # 36
    - [41, 0, 2, 2, 0,42, 5, 5, 5, 5, 5,42, 0, 6, 4, 4, 4, 6, 6, 6, 6, 0, 0, 0, 0, 0,31,31, 0, 0,33,33,32,32,32, 0,32,32,32,32,34,32,32,33, 0, 2, 2, 0,32] # 37
    - [42, 0, 2, 2, 0,42, 5, 5, 5, 5, 5,42, 0, 6, 4, 4, 4, 4, 4, 4, 6, 0, 0, 0, 0, 0,31,31, 0, 0,33,33,32,32,32, 0,32, 5, 5, 5, 5, 5, 5,32,32,32, 2, 0,32] # 38
    - [42, 0, 2, 2, 0,42, 5, 5, 7, 7, 5,42, 0, 6, 4, 4, 4, 4, 4, 4, 6, 0,41,41, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,32, 5, 5, 7, 7, 5, 5,32,32,32, 2, 0,32] # 39
    - [42, 0, 2, 2, 0,44, 5, 5, 7, 7, 5,44, 0, 4, 4, 4, 4, 4, 4, 4, 4, 0,41,41, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,32, 5, 5, 7, 7, 5, 5,32, 2, 2, 2, 0,33] # 40
    - [43, 0, 2, 2, 0,42, 5, 5, 5, 5, 5,42, 0, 6, 4, 4, 4, 4, 4, 4, 4, 0,43,43, 0, 0, 0,31,31,31,33,33,33,33, 0, 0,34, 5, 5, 5, 5, 5, 5,32, 0, 2, 2, 0,33] # 41
    - [43, 0, 2, 2, 0,42, 5, 5, 5, 5, 5,42, 0, 6, 4, 4, 4, 4, 4, 4, 6, 0,43,43, 0, 0, 0,31,31,31,33,33,33,33, 0, 0,32, 5, 5, 5, 5, 5, 5,32, 0, 2, 2, 0,33] # 42
    - [43, 0, 2, 2, 0,41,42,42,42,42,42,43, 0, 6, 6, 6, 4, 6, 6, 6, 6, 0,43,43, 0, 0, 0,31,31,31,33,33,33,33, 0, 0,32,32,32,32,34,32,32,31, 0, 2, 2, 0,31] # 43
    - [41, 0, 2, 2, 0, 0, 0, 0, 2,42,42, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,31,31,31, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 2, 0,31] # 44
    - [41, 0, 2, 2, 2, 2, 2, 2, 2,42,42, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,31,31,31, 2, 2, 2, 0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 0,31] # 45
    - [41, 0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,41,41, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,33,33,33, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 0,32] # 46
    - [42, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,41,41, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,33,33,33, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,32] # 47
    - [42,42,42,41,41,41,43,43,43,42,42,42,41,41,41,43,43,43,42,42,42,41,41,41,33,33,31,31,31,32,32,32,33,33,33,31,31,31,32,32,32,33,33,33,31,31,31,32,32] # 48

initial:
  pos: [31.5, 24.5]
  dir: [-1, 0]

spawns:
  - {x: 31.5, y: 24.5, angle: 180}
  - {x: 1.5, y: 1.5, angle: 0}
  - {x: 1.5, y: 23.5, angle: 0}
  - {x: 1.5, y: 34.5, angle: 90}
  - {x: 1.5, y: 47.5, angle: 270}
  - {x: 3.5, y: 41.5, angle: 90}
  - {x: 6.5, y: 38.5, angle: 90}
  - {x: 7.5, y: 3.5, angle: 180}
  - {x: 7.5, y: 13.5, angle: 0}
  - {x: 8.5, y: 22.5, angle: 180}
  - {x: 10.5, y: 6.5, angle: 180}
  - {x: 10.5, y: 30.5, angle: 135}
  - {x: 11.5, y: 25.5, angle: 0}
  - {x: 13.5, y: 17.5, angle: 90}
  - {x: 13.5, y: 41.5, angle: 270}
  - {x: 14.5, y: 1.5, angle: 180}
  - {x: 17.5, y: 35.5, angle: 0}
  - {x: 18.5, y: 10.5, angle: 225}
  - {x: 22.5, y: 40.5, angle: 90}
  - {x: 23.5, y: 11.5, angle: 90}
  - {x: 23.5, y: 47.5, angle: 270}
  - {x: 25.5, y: 1.5, angle: 90}
  - {x: 25.5, y: 37.5, angle: 270}
  - {x: 26.5, y: 8.5, angle: 270}
  - {x: 30.5, y: 38.5, angle: 45}
  - {x: 31.5, y: 13.5, angle: 180}
  - {x: 34.5, y: 47.5, angle: 0}
  - {x: 35.5, y: 7.5, angle: 90}
  - {x: 35.5, y: 31.5, angle: 270}
  - {x: 37.5, y: 23.5, angle: 180}
  - {x: 38.5, y: 18.5, angle: 315}
  - {x: 38.5, y: 42.5, angle: 0}
  - {x: 40.5, y: 26.5, angle: 0}
  - {x: 41.5, y: 35.5, angle: 180}
  - {x: 41.5, y: 45.5, angle: 0}
  - {x: 42.5, y: 10.5, angle: 270}
  - {x: 45.5, y: 7.5, angle: 270}
  - {x: 47.5, y: 1.5, angle: 90}
  - {x: 47.5, y: 14.5, angle: 270}
  - {x: 47.5, y: 25.5, angle: 180}
  - {x: 47.5, y: 47.5, angle: 180}

pickups:
  - {x: 24.5, y: 24.5, kind: launcher}
  - {x: 9.5, y: 11.5, kind: shotgun}
  - {x: 11.5, y: 39.5, kind: shotgun}
  - {x: 37.5, y: 9.5, kind: shotgun}
  - {x: 39.5, y: 37.5, kind: shotgun}
  - {x: 8.5, y: 33.5, kind: chaingun}
  - {x: 15.5, y: 8.5, kind: chaingun}
  - {x: 17.5, y: 18.5, kind: chaingun}
  - {x: 18.5, y: 31.5, kind: chaingun}
  - {x: 30.5, y: 17.5, kind: chaingun}
  - {x: 31.5, y: 30.5, kind: chaingun}
  - {x: 33.5, y: 40.5, kind: chaingun}
  - {x: 40.5, y: 15.5, kind: chaingun}
  - {x: 2.5, y: 20.5, kind: rifle}
  - {x: 20.5, y: 46.5, kind: rifle}
  - {x: 28.5, y: 2.5, kind: rifle}
  - {x: 46.5, y: 28.5, kind: rifle}
  - {x: 1.5, y: 11.5, kind: health}
  - {x: 8.5, y: 31.5, kind: health}
  - {x: 11.5, y: 47.5, kind: health}
  - {x: 16.5, y: 19.5, kind: health}
  - {x: 17.5, y: 8.5, kind: health}
  - {x: 19.5, y: 32.5, kind: health}
  - {x: 29.5, y: 16.5, kind: health}
  - {x: 31.5, y: 40.5, kind: health}
  - {x: 32.5, y: 29.5, kind: health}
  - {x: 37.5, y: 1.5, kind: health}
  - {x: 40.5, y: 17.5, kind: health}
  - {x: 47.5, y: 37.5, kind: health}
  - {x: 4.5, y: 17.5, kind: ammo}
  - {x: 8.5, y: 36.5, kind: ammo}
  - {x: 12.5, y: 8.5, kind: ammo}
  - {x: 17.5, y: 44.5, kind: ammo}
  - {x: 20.5, y: 25.5, kind: ammo}
  - {x: 23.5, y: 20.5, kind: ammo}
  - {x: 25.5, y: 28.5, kind: ammo}
  - {x: 28.5, y: 23.5, kind: ammo}
  - {x: 31.5, y: 4.5, kind: ammo}
  - {x: 36.5, y: 40.5, kind: ammo}
  - {x: 40.5, y: 12.5, kind: ammo}
  - {x: 44.5, y: 31.5, kind: ammo}

sprites:
  - {x: 9.5, y: 15.5, texture: barrel, solid: true}
  - {x: 15.5, y: 39.5, texture: barrel, solid: true}
  - {x: 19.5, y: 28.5, texture: barrel, solid: true}
  - {x: 20.5, y: 19.5, texture: barrel, solid: true}
  - {x: 28.5, y: 29.5, texture: barrel, solid: true}
  - {x: 29.5, y: 20.5, texture: barrel, solid: true}
  - {x: 33.5, y: 9.5, texture: barrel, solid: true}
  - {x: 39.5, y: 33.5, texture: barrel, solid: true}
  - {x: 7.5, y: 7.5, texture: chandelier}
  - {x: 7.5, y: 10.5, texture: chandelier}
  - {x: 7.5, y: 41.5, texture: chandelier}
  - {x: 8.5, y: 38.5, texture: chandelier}
  - {x: 10.5, y: 8.5, texture: chandelier}
  - {x: 10.5, y: 41.5, texture: chandelier}
  - {x: 17.5, y: 17.5, texture: chandelier}
  - {x: 17.5, y: 31.5, texture: chandelier}
  - {x: 31.5, y: 17.5, texture: chandelier}
  - {x: 31.5, y: 31.5, texture: chandelier}
  - {x: 38.5, y: 7.5, texture: chandelier}
  - {x: 38.5, y: 40.5, texture: chandelier}
  - {x: 40.5, y: 10.5, texture: chandelier}
  - {x: 41.5, y: 7.5, texture: chandelier}
  - {x: 41.5, y: 38.5, texture: chandelier}
  - {x: 41.5, y: 41.5, texture: chandelier}
  - {x: 6.5, y: 11.5, texture: plant, solid: true}
  - {x: 11.5, y: 42.5, texture: plant, solid: true}
  - {x: 37.5, y: 6.5, texture: plant, solid: true}
  - {x: 42.5, y: 37.5, texture: plant, solid: true}
  - {x: 13.5, y: 14.5, texture: crate, solid: true}
  - {x: 14.5, y: 35.5, texture: crate, solid: true}
  - {x: 34.5, y: 13.5, texture: crate, solid: true}
  - {x: 35.5, y: 34.5, texture: crate, solid: true}
  - {x: 2.5, y: 7.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 2.5, y: 32.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 6.5, y: 24.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 7.5, y: 30.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 7.5, y: 33.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 7.5, y: 46.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 10.5, y: 33.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 15.5, y: 7.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 15.5, y: 10.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 16.5, y: 2.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 18.5, y: 7.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 24.5, y: 6.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 24.5, y: 42.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 30.5, y: 41.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 32.5, y: 46.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 33.5, y: 38.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 33.5, y: 41.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 38.5, y: 15.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 41.5, y: 2.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 41.5, y: 15.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 41.5, y: 18.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 42.5, y: 24.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 46.5, y: 16.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}
  - {x: 46.5, y: 41.5, texture: tree, uDiv: 0.55, vDiv: 0.45, vMove: 610, solid: true}

lights:
  - {x: 1.5, y: 3.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 1.5, y: 18.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 1.5, y: 29.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 1.5, y: 44.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 3.5, y: 47.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 4.5, y: 1.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 4.5, y: 12.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 4.5, y: 36.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 12.5, y: 4.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 12.5, y: 44.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 13.5, y: 33.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 15.5, y: 13.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 15.5, y: 23.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 18.5, y: 47.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 19.5, y: 1.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 20.5, y: 27.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 21.5, y: 20.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 23.5, y: 33.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 25.5, y: 15.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 27.5, y: 28.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 28.5, y: 21.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 29.5, y: 47.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 30.5, y: 1.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 33.5, y: 25.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 33.5, y: 35.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 35.5, y: 15.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 36.5, y: 4.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 36.5, y: 44.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 44.5, y: 12.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 44.5, y: 36.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 44.5, y: 47.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 45.5, y: 1.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 47.5, y: 4.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 47.5, y: 19.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 47.5, y: 30.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 47.5, y: 45.5, z: 1.45, colour: [1, 0.78, 0.45], radius: 5}
  - {x: 7.5, y: 7.5, z: 0.7, colour: [1, 0.75, 0.45], radius: 4}
  - {x: 7.5, y: 10.5, z: 0.7, colour: [1, 0.75, 0.45], radius: 4}
  - {x: 7.5, y: 41.5, z: 0.7, colour: [1, 0.75, 0.45], radius: 4}
  - {x: 8.5, y: 38.5, z: 0.7, colour: [1, 0.75, 0.45], radius: 4}
  - {x: 10.5, y: 8.5, z: 0.7, colour: [1, 0.75, 0.45], radius: 4}
  - {x: 10.5, y: 41.5, z: 0.7, colour: [1, 0.75, 0.45], radius: 4}
  - {x: 17.5, y: 17.5, z: 0.7, colour: [1, 0.75, 0.45], radius: 4}
  - {x: 17.5, y: 31.5, z: 0.7, colour: [1, 0.75, 0.45], radius: 4}
  - {x: 31.5, y: 17.5, z: 0.7, colour: [1, 0.75, 0.45], radius: 4}
  - {x: 31.5, y: 31.5, z: 0.7, colour: [1, 0.75, 0.45], radius: 4}
  - {x: 38.5, y: 7.5, z: 0.7, colour: [1, 0.75, 0.45], radius: 4}
  - {x: 38.5, y: 40.5, z: 0.7, colour: [1, 0.75, 0.45], radius: 4}
  - {x: 40.5, y: 10.5, z: 0.7, colour: [1, 0.75, 0.45], radius: 4}
  - {x: 41.5, y: 7.5, z: 0.7, colour: [1, 0.75, 0.45], radius: 4}
  - {x: 41.5, y: 38.5, z: 0.7, colour: [1, 0.75, 0.45], radius: 4}
  - {x: 41.5, y: 41.5, z: 0.7, colour: [1, 0.75, 0.45], radius: 4}

meshes:
  - {model: street-lamp, x: 1.5, y: 3.5, solid: true}
  - {model: street-lamp, x: 1.5, y: 18.5, solid: true}
  - {model: street-lamp, x: 1.5, y: 29.5, solid: true}
  - {model: street-lamp, x: 1.5, y: 44.5, solid: true}
  - {model: street-lamp, x: 3.5, y: 47.5, solid: true}
  - {model: street-lamp, x: 4.5, y: 1.5, solid: true}
  - {model: street-lamp, x: 4.5, y: 12.5, solid: true}
  - {model: street-lamp, x: 4.5, y: 36.5, solid: true}
  - {model: street-lamp, x: 12.5, y: 4.5, solid: true}
  - {model: street-lamp, x: 12.5, y: 44.5, solid: true}
  - {model: street-lamp, x: 13.5, y: 33.5, solid: true}
  - {model: street-lamp, x: 15.5, y: 13.5, solid: true}
  - {model: street-lamp, x: 15.5, y: 23.5, solid: true}
  - {model: street-lamp, x: 18.5, y: 47.5, solid: true}
  - {model: street-lamp, x: 19.5, y: 1.5, solid: true}
  - {model: street-lamp, x: 20.5, y: 27.5, solid: true}
  - {model: street-lamp, x: 21.5, y: 20.5, solid: true}
  - {model: street-lamp, x: 23.5, y: 33.5, solid: true}
  - {model: street-lamp, x: 25.5, y: 15.5, solid: true}
  - {model: street-lamp, x: 27.5, y: 28.5, solid: true}
  - {model: street-lamp, x: 28.5, y: 21.5, solid: true}
  - {model: street-lamp, x: 29.5, y: 47.5, solid: true}
  - {model: street-lamp, x: 30.5, y: 1.5, solid: true}
  - {model: street-lamp, x: 33.5, y: 25.5, solid: true}
  - {model: street-lamp, x: 33.5, y: 35.5, solid: true}
  - {model: street-lamp, x: 35.5, y: 15.5, solid: true}
  - {model: street-lamp, x: 36.5, y: 4.5, solid: true}
  - {model: street-lamp, x: 36.5, y: 44.5, solid: true}
  - {model: street-lamp, x: 44.5, y: 12.5, solid: true}
  - {model: street-lamp, x: 44.5, y: 36.5, solid: true}
  - {model: street-lamp, x: 44.5, y: 47.5, solid: true}
  - {model: street-lamp, x: 45.5, y: 1.5, solid: true}
  - {model: street-lamp, x: 47.5, y: 4.5, solid: true}
  - {model: street-lamp, x: 47.5, y: 19.5, solid: true}
  - {model: street-lamp, x: 47.5, y: 30.5, solid: true}
  - {model: street-lamp, x: 47.5, y: 45.5, solid: true}
  - {model: pine, x: 22.5, y: 22.5, rotation: 0, scale: 1}
  - {model: pine, x: 26.5, y: 26.5, rotation: 0, scale: 1}
  - {model: obelisk, x: 22.5, y: 26.5}
  - {model: obelisk, x: 26.5, y: 22.5}
  - {model: bench, x: 4.83, y: 9.5, rotation: 180, solid: true}
  - {model: bench, x: 9.5, y: 44.17, rotation: 90, solid: true}
  - {model: bench, x: 39.5, y: 4.83, rotation: 270, solid: true}
  - {model: bench, x: 44.17, y: 39.5, rotation: 0, solid: true}
  - {model: awning, x: 5, y: 8.5, rotation: 180}
  - {model: awning, x: 7.5, y: 13, rotation: 90}
  - {model: awning, x: 12, y: 8.5, rotation: 0}
  - {model: awning, x: 15, y: 18.5, rotation: 180}
  - {model: awning, x: 17.5, y: 15, rotation: 270}
  - {model: awning, x: 18.5, y: 21, rotation: 90}
  - {model: awning, x: 20, y: 17.5, rotation: 0}
  - {model: awning, x: 8.5, y: 37, rotation: 270}
  - {model: awning, x: 8.5, y: 44, rotation: 90}
  - {model: awning, x: 13, y: 41.5, rotation: 0}
  - {model: awning, x: 15, y: 31.5, rotation: 180}
  - {model: awning, x: 17.5, y: 29, rotation: 270}
  - {model: awning, x: 18.5, y: 34, rotation: 90}
  - {model: awning, x: 21, y: 30.5, rotation: 0}
  - {model: awning, x: 29, y: 31.5, rotation: 180}
  - {model: awning, x: 30.5, y: 28, rotation: 270}
  - {model: awning, x: 31.5, y: 34, rotation: 90}
  - {model: awning, x: 34, y: 30.5, rotation: 0}
  - {model: awning, x: 37, y: 40.5, rotation: 180}
  - {model: awning, x: 41.5, y: 36, rotation: 270}
  - {model: awning, x: 44, y: 40.5, rotation: 0}
  - {model: awning, x: 28, y: 18.5, rotation: 180}
  - {model: awning, x: 30.5, y: 15, rotation: 270}
  - {model: awning, x: 31.5, y: 20, rotation: 90}
  - {model: awning, x: 34, y: 17.5, rotation: 0}
  - {model: awning, x: 36, y: 7.5, rotation: 180}
  - {model: awning, x: 40.5, y: 5, rotation: 270}
  - {model: awning, x: 40.5, y: 12, rotation: 90}
