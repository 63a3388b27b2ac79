# A floor and a ceiling for each cell, and cells open to the sky.
tiles:
  12: {floor: grass, ceil: sky}
  13: {floor: water, ceil: sky}
  14: {floor: marble, ceil: coffers}
map:
  width: 7
  height: 7
  content:
    - [6,  6,  6,  6,  6,  6, 6]
    - [6, 12, 12, 12, 12, 12, 6]
    - [6, 12, 13, 13, 13, 12, 6]
    - [6, 12, 12, 12, 12, 12, 6]
    - [2, 14, 14, 14, 14, 14, 2]
    - [2, 14, 14, 14, 14, 14, 2]
    - [2,  2,  2,  2,  2,  2, 2]
spawns:
  - {x: 5.9, y: 3.5, angle: 180}
