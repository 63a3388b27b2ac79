title: "City 1"
fog: {colour: [0.75, 0.85, 0.95], start: 12, end: 96}
day: {hour: 15.5, seconds: 1200}
textures:
  asphalt: asphalt
  pavement: pavement
  road-line-x: road-line-x
  road-line-y: road-line-y
  crossing-x: crossing-x
  crossing-y: crossing-y
  cobbles: cobbles
  model-paints: model-paints
  glass-windows: glass-windows
  glass-cornice: glass-cornice
  marble: marble
  coffers: coffers
  interior-wall: interior-wall
  chandelier: chandelier
  plant: plant
  glass-shop: glass-shop
  shop-door: shop-door
  awning-cloth: awning-cloth
  stone-windows: stone-windows
  stone-cornice: stone-cornice
  planks: planks
  beams: beams
  bookshelf: bookshelf
  stone-shop: stone-shop
  carpet: carpet
  armour: armour
  steel-door: steel-door
  steel-floor: steel-floor
  ceiling-panels: ceiling-panels
  steel-panel: steel-panel
  crate: crate
  tree: tree
  brick-shop: brick-shop
  stucco-windows: stucco-windows
  stucco-cornice: stucco-cornice
  stucco-shop: stucco-shop
  teal-windows: teal-windows
  teal-cornice: teal-cornice
  teal-shop: teal-shop
  brick-windows: brick-windows
  brick-cornice: brick-cornice
  grass: grass
  sandstone: sandstone
  railings: railings
  hedge: hedge
tiles:
  12: {floor: pavement}
  13: {floor: road-line-x}
  14: {floor: road-line-y}
  15: {floor: crossing-x}
  16: {floor: crossing-y}
  17: {floor: cobbles}
  18: {storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  19: {floor: marble, ceil: coffers, lining: interior-wall}
  20: {wall: interior-wall}
  21: {storeys: [glass-shop, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  22: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: marble, ceil: coffers}
  23: {storeys: [stone-windows, stone-windows, stone-windows, stone-cornice]}
  24: {floor: planks, ceil: beams, lining: bookshelf}
  25: {wall: bookshelf}
  26: {storeys: [stone-shop, stone-windows, stone-windows, stone-cornice]}
  27: {door: shop-door, storeys: [stone-windows, stone-windows, stone-cornice], floor: planks, ceil: beams}
  28: {storeys: [stone-windows, stone-windows, stone-windows, stone-windows, stone-windows, stone-cornice]}
  29: {floor: carpet, ceil: coffers, lining: interior-wall}
  30: {storeys: [stone-shop, stone-windows, stone-windows, stone-windows, stone-windows, stone-cornice]}
  31: {door: shop-door, storeys: [stone-windows, stone-windows, stone-windows, stone-windows, stone-cornice], floor: carpet, ceil: coffers}
  32: {storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  33: {storeys: [glass-shop, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  34: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: carpet, ceil: coffers}
  35: {door: steel-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: carpet, ceil: coffers}
  36: {storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  37: {floor: steel-floor, ceil: ceiling-panels, lining: steel-panel}
  38: {storeys: [glass-shop, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  39: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: steel-floor, ceil: ceiling-panels}
  40: {wall: asphalt, height: 0.01}
  41: {wall: brick-shop}
  42: {storeys: [stucco-windows, stucco-windows, stucco-windows, stucco-windows, stucco-windows, stucco-cornice]}
  43: {wall: steel-panel}
  44: {storeys: [stucco-shop, stucco-windows, stucco-windows, stucco-windows, stucco-windows, stucco-cornice]}
  45: {door: shop-door, storeys: [stucco-windows, stucco-windows, stucco-windows, stucco-windows, stucco-cornice], floor: steel-floor, ceil: ceiling-panels}
  46: {door: steel-door, storeys: [stucco-windows, stucco-windows, stucco-windows, stucco-windows, stucco-cornice], floor: steel-floor, ceil: ceiling-panels}
  47: {storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  48: {storeys: [glass-shop, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  49: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: planks, ceil: beams}
  50: {storeys: [stucco-windows, stucco-windows, stucco-windows, stucco-windows, stucco-cornice]}
  51: {storeys: [stucco-shop, stucco-windows, stucco-windows, stucco-windows, stucco-cornice]}
  52: {door: shop-door, storeys: [stucco-windows, stucco-windows, stucco-windows, stucco-cornice], floor: planks, ceil: beams}
  53: {storeys: [teal-windows, teal-windows, teal-windows, teal-windows, teal-windows, teal-cornice]}
  54: {storeys: [teal-shop, teal-windows, teal-windows, teal-windows, teal-windows, teal-cornice]}
  55: {door: shop-door, storeys: [teal-windows, teal-windows, teal-windows, teal-windows, teal-cornice], floor: marble, ceil: coffers}
  56: {door: steel-door, storeys: [teal-windows, teal-windows, teal-windows, teal-windows, teal-cornice], floor: marble, ceil: coffers}
  57: {storeys: [stone-windows, stone-windows, stone-cornice]}
  58: {storeys: [stone-shop, stone-windows, stone-cornice]}
  59: {door: shop-door, storeys: [stone-windows, stone-cornice], floor: planks, ceil: beams}
  60: {wall: teal-shop}
  61: {wall: stone-shop}
  62: {storeys: [brick-windows, brick-windows, brick-cornice]}
  63: {storeys: [brick-shop, brick-windows, brick-cornice]}
  64: {door: shop-door, storeys: [brick-windows, brick-cornice], floor: marble, ceil: coffers}
  65: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: steel-floor, ceil: ceiling-panels}
  66: {door: steel-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: steel-floor, ceil: ceiling-panels}
  67: {door: shop-door, storeys: [stone-windows, stone-windows, stone-cornice], floor: steel-floor, ceil: ceiling-panels}
  68: {door: steel-door, storeys: [stone-windows, stone-cornice], floor: planks, ceil: beams}
  69: {storeys: [teal-windows, teal-windows, teal-windows, teal-cornice]}
  70: {storeys: [teal-shop, teal-windows, teal-windows, teal-cornice]}
  71: {door: shop-door, storeys: [teal-windows, teal-windows, teal-cornice], floor: steel-floor, ceil: ceiling-panels}
  72: {storeys: [brick-windows, brick-windows, brick-windows, brick-windows, brick-cornice]}
  73: {storeys: [brick-shop, brick-windows, brick-windows, brick-windows, brick-cornice]}
  74: {door: shop-door, storeys: [brick-windows, brick-windows, brick-windows, brick-cornice], floor: carpet, ceil: coffers}
  75: {door: shop-door, storeys: [teal-windows, teal-windows, teal-cornice], floor: planks, ceil: beams}
  76: {door: shop-door, storeys: [stone-windows, stone-windows, stone-windows, stone-windows, stone-cornice], floor: marble, ceil: coffers}
  77: {door: steel-door, storeys: [stone-windows, stone-windows, stone-windows, stone-windows, stone-cornice], floor: marble, ceil: coffers}
  78: {door: shop-door, storeys: [stone-windows, stone-windows, stone-cornice], floor: carpet, ceil: coffers}
  79: {floor: grass}
  80: {wall: sandstone, height: 0.1}
  81: {wall: railings, see_through: true, floor: grass}
  82: {wall: hedge}
  83: {wall: grass, height: 0.01}
  84: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: planks, ceil: beams}
  85: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: steel-floor, ceil: ceiling-panels}
  86: {storeys: [stucco-windows, stucco-windows, stucco-windows, stucco-cornice]}
  87: {storeys: [stucco-shop, stucco-windows, stucco-windows, stucco-cornice]}
  88: {door: shop-door, storeys: [stucco-windows, stucco-windows, stucco-cornice], floor: steel-floor, ceil: ceiling-panels}
  89: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: planks, ceil: beams}
  90: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: marble, ceil: coffers}
  91: {door: steel-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: marble, ceil: coffers}
  92: {storeys: [teal-windows, teal-windows, teal-cornice]}
  93: {storeys: [teal-shop, teal-windows, teal-cornice]}
  94: {door: shop-door, storeys: [teal-windows, teal-cornice], floor: carpet, ceil: coffers}
  95: {door: steel-door, storeys: [teal-windows, teal-cornice], floor: carpet, ceil: coffers}
  96: {storeys: [brick-windows, brick-windows, brick-windows, brick-cornice]}
  97: {storeys: [brick-shop, brick-windows, brick-windows, brick-cornice]}
  98: {door: shop-door, storeys: [brick-windows, brick-windows, brick-cornice], floor: steel-floor, ceil: ceiling-panels}
  99: {door: shop-door, storeys: [stucco-windows, stucco-windows, stucco-cornice], floor: carpet, ceil: coffers}
  100: {door: steel-door, storeys: [stucco-windows, stucco-windows, stucco-cornice], floor: carpet, ceil: coffers}
  101: {door: shop-door, storeys: [stucco-windows, stucco-windows, stucco-windows, stucco-cornice], floor: marble, ceil: coffers}
  102: {door: shop-door, storeys: [teal-windows, teal-cornice], floor: steel-floor, ceil: ceiling-panels}
  103: {door: steel-door, storeys: [teal-windows, teal-cornice], floor: steel-floor, ceil: ceiling-panels}
  104: {door: shop-door, storeys: [stone-windows, stone-cornice], floor: marble, ceil: coffers}
  105: {storeys: [stone-windows, stone-windows, stone-windows, stone-windows, stone-cornice]}
  106: {storeys: [stone-shop, stone-windows, stone-windows, stone-windows, stone-cornice]}
  107: {door: shop-door, storeys: [stone-windows, stone-windows, stone-windows, stone-cornice], floor: carpet, ceil: coffers}
  108: {door: steel-door, storeys: [stone-windows, stone-windows, stone-windows, stone-cornice], floor: carpet, ceil: coffers}
  109: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: marble, ceil: coffers}
  110: {door: steel-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: marble, ceil: coffers}
  111: {door: shop-door, storeys: [teal-windows, teal-windows, teal-windows, teal-windows, teal-cornice], floor: carpet, ceil: coffers}
  112: {door: steel-door, storeys: [teal-windows, teal-windows, teal-windows, teal-windows, teal-cornice], floor: carpet, ceil: coffers}
  113: {door: steel-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: planks, ceil: beams}
  114: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: carpet, ceil: coffers}
  115: {door: steel-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: carpet, ceil: coffers}
  116: {storeys: [teal-shop, teal-windows, teal-windows, teal-windows, teal-cornice]}
  117: {storeys: [stucco-shop, stucco-windows, stucco-cornice]}
  118: {storeys: [brick-shop, brick-windows, brick-windows, brick-windows, brick-windows, brick-cornice]}
map:
  width: 80
  height: 80
  floor: asphalt
  ceil: sky
  content:
    - [54,97,97,97,97,97,87,87,87,87,87,87,30,30,30,30,30,30,30,30,116,116,116,116,116,87,87,87,87,87,87,87,73,73,73,73,73,106,106,106,106,58,58,58,58,58,51,51,51,51,51,51,51,73,73,73,73,73,26,26,26,26,26,26,26,30,30,30,30,30,30,30,30,30,117,117,117,117,117,117]
    - [54,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,63]
    - [54,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,63]
    - [54,12,12,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,12,12,63]
    - [54,12,12,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,12,12,63]
    - [44,12,12,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,40,40,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,12,12,63]
    - [44,12,12,15,15,15,12,12,12,41,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,60,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,30]
    - [44,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,30]
    - [44,12,12,0,13,0,12,12,21,21,21,21,21,21,21,22,21,21,26,26,27,26,26,26,26,26,12,12,0,13,0,12,12,44,44,44,44,44,44,44,17,17,51,51,52,51,51,51,51,12,12,0,13,0,12,12,63,63,63,63,64,63,63,17,17,26,26,26,26,67,26,26,12,12,0,13,0,12,12,30]
    - [44,12,12,0,13,0,12,12,21,19,19,19,19,19,19,19,19,18,23,24,24,24,24,24,24,26,12,41,0,13,0,12,12,44,37,37,37,37,37,44,17,17,51,24,24,24,24,24,51,12,61,0,13,0,12,12,63,19,19,19,19,19,63,17,17,26,37,37,37,37,37,26,12,60,0,13,0,12,12,30]
    - [44,12,12,0,13,0,12,12,21,19,20,19,19,19,19,19,19,18,23,24,25,24,24,24,24,26,12,12,0,13,0,12,12,44,37,43,37,37,37,44,17,17,51,24,24,24,24,24,52,12,12,0,13,0,12,12,63,19,20,19,19,19,63,17,17,26,37,37,37,37,37,26,12,12,0,13,0,12,12,30]
    - [44,12,12,0,13,0,12,12,21,19,19,19,19,19,19,19,19,18,23,24,24,24,24,24,24,26,12,12,0,13,0,12,12,44,37,37,37,37,37,46,17,17,51,24,24,24,24,24,51,12,12,0,13,0,12,12,64,19,19,19,19,19,63,17,17,26,37,37,37,37,37,67,12,12,0,13,0,12,12,30]
    - [70,12,12,0,13,0,12,12,22,19,19,19,19,19,19,20,19,18,23,24,24,24,24,25,24,26,12,12,0,13,0,12,12,45,37,37,37,43,37,44,17,17,51,50,50,50,50,50,51,12,12,0,13,0,12,12,63,19,19,19,19,19,63,17,17,26,37,37,37,37,37,26,12,12,0,13,0,12,12,30]
    - [70,12,12,0,13,40,12,12,21,19,19,19,19,19,19,19,19,18,23,24,24,24,24,24,24,26,12,12,0,13,0,12,12,44,37,37,37,37,37,44,17,17,54,53,53,53,53,53,54,12,12,0,13,0,12,12,63,19,19,19,19,19,63,17,17,26,23,23,23,23,23,26,12,12,0,13,0,12,12,30]
    - [70,12,12,0,13,40,12,12,21,21,21,21,21,21,21,21,21,21,26,26,26,26,26,26,26,26,12,12,0,13,0,12,12,44,42,42,42,42,42,44,17,17,54,19,19,19,19,19,54,12,12,0,13,0,12,12,63,19,19,19,20,19,63,17,17,58,57,57,57,57,57,58,12,12,0,13,0,12,12,30]
    - [70,12,12,0,13,0,12,12,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,12,12,0,13,40,12,12,48,47,47,47,47,47,48,17,17,54,19,19,19,19,19,55,12,12,0,13,0,12,12,63,19,19,19,19,19,63,17,17,58,24,24,24,24,24,58,12,12,40,13,0,12,12,58]
    - [70,12,12,0,13,0,12,12,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,12,12,0,13,40,12,12,48,24,24,24,24,24,48,17,17,56,19,19,19,19,19,54,12,12,0,13,0,12,12,63,62,62,62,62,62,63,17,17,68,24,24,24,24,24,59,12,12,40,13,0,12,12,58]
    - [70,12,12,0,13,0,12,12,30,30,30,30,30,33,33,35,33,33,33,33,38,38,38,38,38,38,12,12,0,13,0,12,12,48,24,25,24,24,24,48,17,17,54,19,19,19,19,19,54,12,12,0,13,0,12,12,48,47,47,47,47,47,48,17,17,58,24,24,24,24,24,58,12,12,0,13,0,12,12,58]
    - [70,12,12,0,13,0,12,12,30,29,29,29,28,32,29,29,29,29,29,32,36,37,37,37,37,38,12,12,0,13,0,12,12,48,24,24,24,24,24,48,17,17,54,53,53,53,53,53,54,12,12,0,13,0,12,12,48,37,37,37,37,37,48,17,17,58,24,24,24,24,24,58,12,12,0,13,0,12,12,58]
    - [70,12,12,0,13,0,12,12,30,29,29,29,28,32,29,20,29,29,29,32,36,37,37,37,37,38,12,12,0,13,0,12,12,48,24,24,24,24,24,48,17,17,58,57,57,57,57,57,58,12,12,40,13,0,12,12,48,37,43,37,37,37,48,17,17,58,57,57,57,57,57,58,12,12,0,13,0,12,12,58]
    - [44,12,12,0,13,0,12,12,30,29,29,29,28,32,29,29,29,29,29,32,36,37,37,37,37,38,12,12,0,13,0,12,12,49,24,24,24,24,24,48,17,17,58,24,24,24,24,24,58,12,12,40,13,0,12,12,65,37,37,37,37,37,66,17,17,70,69,69,69,69,69,70,12,12,0,13,0,12,12,58]
    - [44,12,12,0,13,0,12,12,30,29,29,29,28,32,29,29,29,29,29,32,36,37,37,37,37,38,12,12,0,13,0,12,12,48,24,24,24,24,24,48,17,17,58,24,24,24,24,24,59,12,12,0,13,40,12,12,48,37,37,37,37,37,48,17,17,70,37,37,37,37,37,70,12,12,0,13,0,12,12,97]
    - [44,12,12,0,13,0,12,12,31,29,29,29,28,32,29,29,29,20,29,32,36,37,37,37,37,39,12,12,0,13,0,12,12,48,24,24,24,25,24,48,17,17,58,24,24,24,24,24,58,12,12,0,13,40,12,12,48,37,37,37,43,37,48,17,17,70,37,37,37,37,37,71,12,12,0,13,0,12,12,97]
    - [44,12,12,0,13,0,12,12,30,29,29,29,28,32,29,29,29,29,29,32,36,37,37,37,37,38,12,12,0,13,0,41,12,48,24,24,24,24,24,48,17,17,58,24,24,24,24,24,58,12,12,0,13,0,60,12,48,37,37,37,37,37,48,17,17,70,37,37,37,37,37,70,12,12,0,13,0,12,12,97]
    - [44,12,12,0,13,0,12,12,30,30,31,30,30,33,33,34,33,33,33,33,38,38,39,38,38,38,12,12,0,13,0,12,12,48,48,48,48,49,48,48,17,17,58,58,59,58,58,58,58,12,12,0,13,0,12,12,48,48,48,48,48,48,48,17,17,70,70,70,70,70,70,70,12,12,0,13,0,12,12,97]
    - [44,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,97]
    - [44,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,60,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,97]
    - [44,12,12,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,40,40,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,40,40,0,0,0,0,0,0,0,0,16,0,0,0,12,12,44]
    - [44,12,12,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,12,12,44]
    - [44,12,12,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,40,40,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,40,40,0,0,0,0,0,0,16,0,0,0,12,12,44]
    - [73,12,12,15,15,15,12,12,12,60,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,61,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,61,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,44]
    - [73,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,44]
    - [73,12,12,0,13,0,12,12,73,73,74,73,73,73,73,73,70,70,70,70,75,70,70,70,70,70,12,12,0,13,0,12,12,81,81,81,81,81,81,81,17,17,17,81,81,81,81,81,81,12,12,0,13,0,12,12,38,38,38,38,84,38,38,17,17,87,87,88,87,87,87,87,12,12,0,13,0,12,12,44]
    - [73,12,12,0,13,0,12,12,73,29,29,29,29,29,29,72,69,24,24,24,24,24,24,24,24,70,12,12,0,13,0,12,12,81,79,79,79,79,79,79,17,17,17,79,79,79,79,79,81,12,60,0,13,0,12,12,38,24,24,24,24,24,38,17,17,87,37,37,37,37,37,87,12,41,0,13,0,12,12,44]
    - [73,12,12,0,13,0,12,12,74,29,20,29,29,29,29,72,69,24,25,24,24,24,24,24,24,70,12,12,0,13,0,12,12,81,79,83,79,79,79,82,17,17,17,79,79,79,79,79,81,12,12,0,13,0,12,12,38,24,25,24,24,24,38,17,17,87,37,37,37,37,37,88,12,12,0,13,0,12,12,106]
    - [73,12,12,0,13,0,12,12,73,29,29,29,29,29,29,72,69,24,24,24,24,24,24,24,24,70,12,12,0,13,0,12,12,81,79,79,79,79,79,79,17,17,17,79,79,79,79,79,81,12,12,0,13,0,12,12,38,24,24,24,24,24,38,17,17,87,37,37,37,37,37,87,12,12,0,13,0,12,12,106]
    - [93,12,12,0,13,0,12,12,73,29,29,29,29,20,29,72,69,24,24,24,24,24,24,25,24,75,12,12,0,13,0,12,12,81,79,79,79,79,79,82,17,17,17,79,79,82,79,79,81,12,12,0,13,0,12,12,38,24,24,24,24,24,38,17,17,87,86,86,86,86,86,87,12,12,0,13,0,12,12,106]
    - [93,12,12,0,13,0,12,12,73,29,29,29,29,29,29,72,69,24,24,24,24,24,24,24,24,70,12,12,0,13,0,12,12,81,79,79,79,79,17,17,17,17,17,17,17,79,79,79,81,12,12,0,13,0,12,12,84,24,24,24,25,24,38,17,17,26,23,23,23,23,23,26,12,12,0,13,0,12,12,106]
    - [93,12,12,0,13,0,12,12,73,73,73,73,73,73,73,73,70,70,70,70,70,70,70,70,70,70,12,12,0,13,0,12,12,81,79,79,79,79,17,17,17,17,17,17,17,83,79,79,81,12,12,0,13,0,12,12,38,24,24,24,24,24,38,17,17,26,29,29,29,29,29,26,12,12,0,13,0,12,12,106]
    - [93,12,12,0,13,0,12,12,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,12,12,0,13,40,12,12,17,17,17,17,17,17,17,80,80,80,17,17,17,17,17,17,12,12,0,13,0,12,12,38,36,36,36,36,36,38,17,17,26,29,29,29,29,29,26,12,12,0,13,0,12,12,106]
    - [93,12,12,0,13,0,12,12,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,12,12,0,13,40,12,12,17,17,17,17,17,17,17,80,80,80,17,17,17,17,17,17,12,12,0,13,0,12,12,21,18,18,18,18,18,21,17,17,26,29,29,29,29,29,78,12,12,0,13,0,12,12,73]
    - [97,12,12,0,13,0,12,12,30,30,30,77,30,30,48,48,48,48,48,48,48,26,26,26,26,26,12,12,0,13,0,12,12,17,17,17,17,17,17,17,80,80,80,17,17,17,17,17,17,12,12,0,13,0,12,12,21,37,37,37,37,37,21,17,17,26,29,29,29,29,29,26,12,12,0,13,0,12,12,73]
    - [97,12,12,0,13,0,12,12,30,19,19,19,19,28,47,37,37,37,37,37,47,23,29,29,29,26,12,12,0,13,0,12,12,81,79,79,79,79,17,17,17,17,17,17,17,82,79,79,81,12,12,0,13,0,12,12,21,37,43,37,37,37,21,17,17,26,23,23,23,23,23,26,12,12,0,13,0,12,12,73]
    - [97,12,12,0,13,0,12,12,30,19,19,19,19,28,47,37,43,37,37,37,47,23,29,29,29,78,12,12,0,13,0,12,12,81,79,79,79,79,17,17,17,17,17,17,17,79,79,79,81,12,12,0,13,0,12,12,21,37,37,37,37,37,21,17,17,33,32,32,32,32,32,33,12,12,0,13,0,12,12,73]
    - [97,12,12,0,13,40,12,12,30,19,19,19,19,28,47,37,37,37,37,37,47,23,29,29,29,26,12,12,0,13,0,12,12,81,79,82,79,79,79,79,17,17,17,82,79,79,79,79,81,12,12,0,13,0,12,12,21,37,37,37,37,37,21,17,17,33,24,24,24,24,24,33,12,12,0,13,0,12,12,118]
    - [97,12,12,0,13,40,12,12,30,19,19,19,19,28,47,37,37,37,43,37,47,23,29,29,29,26,12,12,0,13,0,12,12,81,79,79,79,79,79,79,17,17,17,79,79,79,79,79,81,12,12,0,13,0,12,12,85,37,37,37,43,37,21,17,17,33,24,24,24,24,24,89,12,12,0,13,0,12,12,118]
    - [97,12,12,0,13,0,60,12,30,19,19,19,19,28,47,37,37,37,37,37,47,23,29,29,29,26,12,12,0,13,0,12,12,81,79,79,79,79,79,79,17,17,17,79,79,79,79,79,81,12,12,0,13,0,12,12,21,37,37,37,37,37,21,17,17,33,24,24,24,24,24,33,12,12,0,13,0,12,12,118]
    - [97,12,12,0,13,0,12,12,30,30,76,30,30,30,48,48,48,65,48,48,48,26,26,78,26,26,12,12,0,13,0,12,12,81,81,81,81,81,81,81,17,17,17,81,81,81,81,81,81,12,12,0,13,0,12,12,21,21,85,21,21,21,21,17,17,33,33,33,89,33,33,33,12,12,0,13,0,12,12,118]
    - [70,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,118]
    - [70,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,93]
    - [70,12,12,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,40,40,0,0,0,0,0,0,0,0,0,0,16,0,0,0,12,12,93]
    - [70,12,12,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,12,12,93]
    - [26,12,12,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,12,12,93]
    - [26,12,12,15,15,15,12,12,12,41,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,61,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,61,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,93]
    - [26,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,93]
    - [26,12,12,0,13,0,12,12,38,38,90,38,38,38,93,93,94,93,93,93,97,97,98,97,97,97,12,12,0,13,0,12,12,70,70,70,71,70,70,70,17,17,93,93,93,93,93,93,93,12,12,0,13,0,12,12,63,63,63,63,64,63,63,17,17,54,54,54,54,54,54,54,12,12,0,13,0,12,12,106]
    - [26,12,12,0,13,0,12,12,38,19,19,19,19,36,92,29,29,29,29,92,96,37,37,37,37,97,12,61,0,13,0,12,12,70,37,37,37,37,37,70,17,17,93,37,37,37,37,37,93,12,60,0,13,0,12,12,63,19,19,19,19,19,63,17,17,54,29,29,29,29,29,54,12,60,0,13,0,12,12,106]
    - [26,12,12,0,13,0,12,12,38,19,19,19,19,36,92,29,29,29,29,92,96,37,37,37,37,98,12,12,0,13,0,12,12,70,37,43,37,37,37,70,17,17,93,37,43,37,37,37,102,12,12,0,13,0,12,12,64,19,20,19,19,19,63,17,17,54,29,29,29,29,29,54,12,12,0,13,0,12,12,106]
    - [54,12,12,0,13,0,12,12,38,19,19,19,19,36,92,29,29,29,29,92,96,37,37,37,37,97,12,12,0,13,0,12,12,70,37,37,37,37,37,70,17,17,103,37,37,37,37,37,93,12,12,0,13,0,12,12,63,19,19,19,19,19,63,17,17,112,29,29,29,29,29,111,12,12,0,13,0,12,12,106]
    - [54,12,12,0,13,0,12,12,38,19,19,19,19,36,92,29,29,29,29,92,96,37,37,37,37,97,12,12,0,13,0,12,12,70,37,37,37,37,37,70,17,17,93,37,37,37,37,37,93,12,12,0,13,0,12,12,63,19,19,19,20,19,63,17,17,54,29,29,29,29,29,54,12,12,0,13,0,12,12,106]
    - [54,12,12,0,13,0,12,12,38,19,19,19,19,36,92,29,29,29,29,92,96,37,37,37,37,97,12,12,0,13,0,12,12,71,37,37,37,43,37,70,17,17,93,37,37,37,43,37,93,12,12,0,13,0,12,12,63,19,19,19,19,19,63,17,17,54,53,53,53,53,53,54,12,12,0,13,0,12,12,106]
    - [54,12,12,0,13,0,12,12,38,38,38,91,38,38,93,93,93,95,93,93,97,97,97,97,97,97,12,12,0,13,0,12,12,70,37,37,37,37,37,70,17,17,93,37,37,37,37,37,93,12,12,0,13,0,12,12,63,62,62,62,62,62,63,17,17,48,47,47,47,47,47,48,12,12,0,13,0,12,12,106]
    - [54,12,12,0,13,0,12,12,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,12,12,0,13,0,12,12,70,69,69,69,69,69,70,17,17,93,92,92,92,92,92,93,12,12,0,13,0,12,12,106,105,105,105,105,105,106,17,17,48,24,24,24,24,24,48,12,12,0,13,0,12,12,106]
    - [54,12,12,0,13,0,12,12,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,12,12,0,13,0,12,12,51,50,50,50,50,50,51,17,17,58,57,57,57,57,57,58,12,12,0,13,0,12,12,106,29,29,29,29,29,106,17,17,113,24,24,24,24,24,49,12,12,0,13,0,12,12,63]
    - [54,12,12,0,13,0,12,12,87,87,87,100,87,87,38,38,38,38,38,38,38,38,38,38,38,38,12,12,0,13,40,12,12,51,19,19,19,19,19,51,17,17,58,19,19,19,19,19,58,12,12,0,13,0,12,12,107,29,29,29,29,29,108,17,17,48,24,24,24,24,24,48,12,12,0,13,0,12,12,63]
    - [116,12,12,0,13,0,12,12,87,29,29,29,29,86,36,24,24,24,24,24,24,24,24,24,24,38,12,12,0,13,40,12,12,51,19,20,19,19,19,51,17,17,58,19,20,19,19,19,58,12,12,0,13,0,12,12,106,29,29,29,29,29,106,17,17,48,47,47,47,47,47,48,12,12,0,13,0,12,12,63]
    - [116,12,12,0,13,0,12,12,87,29,29,29,29,86,36,24,25,24,24,24,24,24,24,24,24,38,12,12,0,13,0,12,12,51,19,19,19,19,19,51,17,17,58,19,19,19,19,19,58,12,12,0,13,0,12,12,106,105,105,105,105,105,106,17,17,38,36,36,36,36,36,38,12,12,0,13,0,12,12,63]
    - [116,12,12,0,13,0,12,12,87,29,29,29,29,86,36,24,24,24,24,24,24,24,24,24,24,84,12,12,0,13,0,12,12,51,19,19,19,19,19,51,17,17,58,19,19,19,19,19,58,12,12,0,13,40,12,12,48,47,47,47,47,47,48,17,17,38,29,29,29,29,29,38,12,12,0,13,0,12,12,118]
    - [116,12,12,0,13,0,12,12,87,29,29,29,29,86,36,24,24,24,24,24,24,24,24,24,24,38,12,12,0,13,0,12,12,51,19,19,19,19,19,51,17,17,58,19,19,19,19,19,58,12,12,0,13,40,12,12,48,19,19,19,19,19,48,17,17,115,29,29,29,29,29,38,12,12,0,13,0,12,12,118]
    - [117,12,12,0,13,0,12,12,87,29,29,29,29,86,36,24,24,24,24,24,24,24,24,25,24,38,12,12,0,13,0,12,12,101,19,19,19,20,19,51,17,17,58,19,19,19,20,19,104,12,12,0,13,0,12,12,109,19,19,19,19,19,110,17,17,38,29,29,29,29,29,114,12,12,0,13,0,12,12,118]
    - [117,12,12,0,13,0,60,12,87,29,29,29,29,86,36,24,24,24,24,24,24,24,24,24,24,38,12,12,0,13,0,60,12,51,19,19,19,19,19,51,17,17,58,19,19,19,19,19,58,12,12,0,13,0,12,12,48,19,19,19,19,19,48,17,17,38,29,29,29,29,29,38,12,12,0,13,0,12,12,118]
    - [117,12,12,0,13,0,12,12,87,87,87,99,87,87,38,38,38,38,38,38,38,38,84,38,38,38,12,12,0,13,0,12,12,51,51,51,101,51,51,51,17,17,58,58,58,58,104,58,58,12,12,0,13,0,12,12,48,48,48,48,48,48,48,17,17,38,38,38,38,38,38,38,12,12,0,13,0,12,12,118]
    - [117,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,118]
    - [117,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,60,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,41,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,41,12,12,12,15,15,15,12,12,118]
    - [117,12,12,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,40,40,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,40,40,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,40,40,0,0,0,0,0,0,0,0,0,16,0,0,0,12,12,54]
    - [117,12,12,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,12,12,54]
    - [117,12,12,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,12,12,54]
    - [117,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,54]
    - [117,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,54]
    - [51,51,51,51,51,51,51,51,30,30,30,30,73,73,73,73,73,73,116,116,116,116,116,116,73,73,73,73,73,73,87,87,87,87,87,87,87,54,54,54,54,54,54,54,63,63,63,63,63,63,63,63,63,87,87,87,87,87,87,87,117,117,117,117,117,117,118,118,118,118,118,118,26,26,26,26,26,26,26,54]
initial:
  pos: [47.5, 41.5]
  dir: [-1, 0]
  plane: [0, 0.6666667]
spawns:
  - {x: 47.5, y: 41.5, angle: 180}
  - {x: 6.5, y: 24.5, angle: 270}
  - {x: 26.5, y: 34.5, angle: 90}
  - {x: 6.5, y: 47.5, angle: 270}
  - {x: 26.5, y: 57.5, angle: 90}
  - {x: 6.5, y: 70.5, angle: 270}
  - {x: 49.5, y: 9.5, angle: 90}
  - {x: 30.5, y: 24.5, angle: 270}
  - {x: 26.5, y: 9.5, angle: 90}
  - {x: 49.5, y: 34.5, angle: 90}
  - {x: 30.5, y: 47.5, angle: 270}
  - {x: 49.5, y: 57.5, angle: 90}
  - {x: 30.5, y: 70.5, angle: 270}
  - {x: 73.5, y: 9.5, angle: 90}
  - {x: 53.5, y: 24.5, angle: 270}
  - {x: 56.5, y: 31.5, angle: 0}
  - {x: 70.5, y: 50.5, angle: 180}
  - {x: 73.5, y: 57.5, angle: 90}
  - {x: 53.5, y: 70.5, angle: 270}
pickups:
  - {x: 11.5, y: 22.5, kind: shotgun}
  - {x: 21.5, y: 16.5, kind: health}
  - {x: 20.5, y: 36.5, kind: launcher}
  - {x: 10.5, y: 45.5, kind: ammo}
  - {x: 12.5, y: 59.5, kind: chaingun}
  - {x: 11.5, y: 68.5, kind: health}
  - {x: 35.5, y: 12.5, kind: rifle}
  - {x: 44.5, y: 17.5, kind: ammo}
  - {x: 38.5, y: 41.5, kind: launcher}
  - {x: 40.5, y: 39.5, kind: health}
  - {x: 36.5, y: 59.5, kind: launcher}
  - {x: 40.5, y: 68.5, kind: ammo}
  - {x: 58.5, y: 11.5, kind: chaingun}
  - {x: 68.5, y: 20.5, kind: health}
  - {x: 59.5, y: 36.5, kind: rifle}
  - {x: 67.5, y: 45.5, kind: ammo}
  - {x: 58.5, y: 59.5, kind: shotgun}
  - {x: 69.5, y: 68.5, kind: health}
sprites:
  - {x: 11.5, y: 13, texture: chandelier}
  - {x: 9.5, y: 9.5, texture: plant, solid: true}
  - {x: 9.5, y: 16.5, texture: plant, solid: true}
  - {x: 13.5, y: 9.5, texture: plant, solid: true}
  - {x: 11.5, y: 22, texture: chandelier}
  - {x: 9.5, y: 19.5, texture: plant, solid: true}
  - {x: 21, y: 10.5, texture: chandelier}
  - {x: 18.5, y: 9.5, texture: armour, solid: true}
  - {x: 18.5, y: 11.5, texture: armour, solid: true}
  - {x: 23.5, y: 9.5, texture: armour, solid: true}
  - {x: 21, y: 16.5, texture: chandelier}
  - {x: 18.5, y: 18.5, texture: armour, solid: true}
  - {x: 21, y: 23, texture: 10}
  - {x: 18.5, y: 21.5, texture: crate, solid: true}
  - {x: 13.5, y: 6.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 26.5, y: 13.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 19.5, y: 27.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 6.5, y: 20.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 11.5, y: 36.5, texture: 10}
  - {x: 9.5, y: 34.5, texture: crate, solid: true}
  - {x: 13.5, y: 38.5, texture: crate, solid: true}
  - {x: 20, y: 36.5, texture: chandelier}
  - {x: 10.5, y: 45.5, texture: chandelier}
  - {x: 9.5, y: 43.5, texture: plant, solid: true}
  - {x: 11.5, y: 43.5, texture: plant, solid: true}
  - {x: 16, y: 45.5, texture: chandelier}
  - {x: 14.5, y: 47.5, texture: plant, solid: true}
  - {x: 22, y: 45.5, texture: chandelier}
  - {x: 20.5, y: 43.5, texture: plant, solid: true}
  - {x: 23.5, y: 43.5, texture: plant, solid: true}
  - {x: 23.5, y: 47.5, texture: plant, solid: true}
  - {x: 13.5, y: 31.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 26.5, y: 38.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 19.5, y: 50.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 6.5, y: 43.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 12.5, y: 59.5, texture: chandelier}
  - {x: 9.5, y: 57.5, texture: plant, solid: true}
  - {x: 9.5, y: 61.5, texture: plant, solid: true}
  - {x: 15.5, y: 61.5, texture: plant, solid: true}
  - {x: 21, y: 59.5, texture: 10}
  - {x: 18.5, y: 57.5, texture: crate, solid: true}
  - {x: 18.5, y: 61.5, texture: crate, solid: true}
  - {x: 23.5, y: 61.5, texture: crate, solid: true}
  - {x: 11, y: 68.5, texture: 10}
  - {x: 12.5, y: 66.5, texture: crate, solid: true}
  - {x: 12.5, y: 70.5, texture: crate, solid: true}
  - {x: 17, y: 68.5, texture: chandelier}
  - {x: 15.5, y: 66.5, texture: plant, solid: true}
  - {x: 18.5, y: 66.5, texture: plant, solid: true}
  - {x: 18.5, y: 70.5, texture: plant, solid: true}
  - {x: 22.5, y: 68.5, texture: 10}
  - {x: 21.5, y: 66.5, texture: crate, solid: true}
  - {x: 13.5, y: 54.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 26.5, y: 61.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 19.5, y: 73.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 6.5, y: 66.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 35.5, y: 12, texture: chandelier}
  - {x: 37.5, y: 14.5, texture: armour, solid: true}
  - {x: 35.5, y: 21, texture: chandelier}
  - {x: 37.5, y: 17.5, texture: plant, solid: true}
  - {x: 44.5, y: 11, texture: chandelier}
  - {x: 42.5, y: 9.5, texture: plant, solid: true}
  - {x: 46.5, y: 12.5, texture: plant, solid: true}
  - {x: 44.5, y: 17.5, texture: 10}
  - {x: 44.5, y: 23.5, texture: chandelier}
  - {x: 42.5, y: 22.5, texture: armour, solid: true}
  - {x: 46.5, y: 22.5, texture: armour, solid: true}
  - {x: 37.5, y: 6.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 49.5, y: 13.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 42.5, y: 27.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 30.5, y: 20.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 34.5, y: 43.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 34.5, y: 45.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 36.5, y: 35.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 36.5, y: 37.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 38.5, y: 37.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 42.5, y: 35.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 42.5, y: 37.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 44.5, y: 37.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 44.5, y: 45.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 37.5, y: 31.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 49.5, y: 38.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 42.5, y: 50.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 30.5, y: 43.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 36, y: 59.5, texture: chandelier}
  - {x: 33.5, y: 57.5, texture: plant, solid: true}
  - {x: 33.5, y: 61.5, texture: plant, solid: true}
  - {x: 38.5, y: 57.5, texture: plant, solid: true}
  - {x: 44, y: 59.5, texture: 10}
  - {x: 41.5, y: 61.5, texture: crate, solid: true}
  - {x: 46.5, y: 57.5, texture: crate, solid: true}
  - {x: 46.5, y: 61.5, texture: crate, solid: true}
  - {x: 34.5, y: 68.5, texture: 10}
  - {x: 40, y: 68.5, texture: chandelier}
  - {x: 38.5, y: 66.5, texture: armour, solid: true}
  - {x: 41.5, y: 66.5, texture: armour, solid: true}
  - {x: 41.5, y: 70.5, texture: armour, solid: true}
  - {x: 45.5, y: 68.5, texture: chandelier}
  - {x: 44.5, y: 70.5, texture: plant, solid: true}
  - {x: 46.5, y: 70.5, texture: plant, solid: true}
  - {x: 37.5, y: 54.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 49.5, y: 61.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 42.5, y: 73.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 30.5, y: 66.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 58.5, y: 11, texture: chandelier}
  - {x: 60.5, y: 12.5, texture: plant, solid: true}
  - {x: 58.5, y: 17, texture: chandelier}
  - {x: 56.5, y: 18.5, texture: armour, solid: true}
  - {x: 60.5, y: 15.5, texture: armour, solid: true}
  - {x: 60.5, y: 18.5, texture: armour, solid: true}
  - {x: 58.5, y: 23, texture: 10}
  - {x: 60.5, y: 21.5, texture: crate, solid: true}
  - {x: 68, y: 11, texture: chandelier}
  - {x: 65.5, y: 12.5, texture: armour, solid: true}
  - {x: 70.5, y: 9.5, texture: armour, solid: true}
  - {x: 68, y: 20, texture: chandelier}
  - {x: 65.5, y: 15.5, texture: plant, solid: true}
  - {x: 70.5, y: 15.5, texture: plant, solid: true}
  - {x: 60.5, y: 6.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 73.5, y: 13.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 66.5, y: 27.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 53.5, y: 20.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 59, y: 36.5, texture: 10}
  - {x: 56.5, y: 38.5, texture: crate, solid: true}
  - {x: 67.5, y: 36.5, texture: chandelier}
  - {x: 64.5, y: 38.5, texture: plant, solid: true}
  - {x: 59, y: 45.5, texture: 10}
  - {x: 56.5, y: 43.5, texture: crate, solid: true}
  - {x: 67.5, y: 45.5, texture: chandelier}
  - {x: 64.5, y: 43.5, texture: plant, solid: true}
  - {x: 70.5, y: 47.5, texture: plant, solid: true}
  - {x: 60.5, y: 31.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 73.5, y: 38.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 66.5, y: 50.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 53.5, y: 43.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 58.5, y: 59.5, texture: chandelier}
  - {x: 56.5, y: 57.5, texture: plant, solid: true}
  - {x: 60.5, y: 61.5, texture: plant, solid: true}
  - {x: 64.5, y: 59.5, texture: chandelier}
  - {x: 63.5, y: 61.5, texture: armour, solid: true}
  - {x: 65.5, y: 57.5, texture: armour, solid: true}
  - {x: 65.5, y: 61.5, texture: armour, solid: true}
  - {x: 69.5, y: 59.5, texture: chandelier}
  - {x: 68.5, y: 57.5, texture: plant, solid: true}
  - {x: 70.5, y: 57.5, texture: plant, solid: true}
  - {x: 70.5, y: 61.5, texture: plant, solid: true}
  - {x: 58, y: 68.5, texture: chandelier}
  - {x: 56.5, y: 66.5, texture: armour, solid: true}
  - {x: 56.5, y: 70.5, texture: armour, solid: true}
  - {x: 63.5, y: 68.5, texture: chandelier}
  - {x: 69, y: 68.5, texture: chandelier}
  - {x: 67.5, y: 70.5, texture: armour, solid: true}
  - {x: 60.5, y: 54.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 73.5, y: 61.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 66.5, y: 73.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 53.5, y: 66.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
lights:
  - {x: 16, y: 17, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 11.5, y: 13, z: 0.7, colour: [1, 0.92, 0.78], radius: 8, intensity: 1.3}
  - {x: 11.5, y: 22, z: 0.7, colour: [1, 0.8, 0.55], radius: 7, intensity: 1.3}
  - {x: 21, y: 10.5, z: 0.7, colour: [1, 0.85, 0.65], radius: 7, intensity: 1.3}
  - {x: 21, y: 16.5, z: 0.7, colour: [1, 0.85, 0.65], radius: 7, intensity: 1.3}
  - {x: 21, y: 23, z: 0.7, colour: [0.8, 1, 0.9], radius: 7, intensity: 1.3}
  - {x: 7.5, y: 6.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 18.5, y: 6.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 26.75, y: 7.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 26.75, y: 19.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 25.5, y: 27.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 14.5, y: 27.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 6.25, y: 26.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 6.25, y: 14.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 16.5, y: 41, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 11.5, y: 36.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 6, intensity: 1.3}
  - {x: 20, y: 36.5, z: 0.7, colour: [1, 0.8, 0.55], radius: 8, intensity: 1.3}
  - {x: 10.5, y: 45.5, z: 0.7, colour: [1, 0.8, 0.55], radius: 6, intensity: 1.3}
  - {x: 16, y: 45.5, z: 0.7, colour: [1, 0.92, 0.78], radius: 6, intensity: 1.3}
  - {x: 22, y: 45.5, z: 0.7, colour: [1, 0.8, 0.55], radius: 6, intensity: 1.3}
  - {x: 7.5, y: 31.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 18.5, y: 31.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 26.75, y: 32.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 26.75, y: 42.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 25.5, y: 50.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 14.5, y: 50.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 6.25, y: 49.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 6.25, y: 39.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 16.5, y: 64, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 12.5, y: 59.5, z: 0.7, colour: [1, 0.92, 0.78], radius: 7, intensity: 1.3}
  - {x: 21, y: 59.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 7, intensity: 1.3}
  - {x: 11, y: 68.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 6, intensity: 1.3}
  - {x: 17, y: 68.5, z: 0.7, colour: [1, 0.8, 0.55], radius: 6, intensity: 1.3}
  - {x: 22.5, y: 68.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 6, intensity: 1.3}
  - {x: 7.5, y: 54.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 18.5, y: 54.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 26.75, y: 55.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 26.75, y: 65.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 25.5, y: 73.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 14.5, y: 73.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 6.25, y: 72.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 6.25, y: 62.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 40, y: 17, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 35.5, y: 12, z: 0.7, colour: [1, 0.85, 0.65], radius: 7, intensity: 1.3}
  - {x: 35.5, y: 21, z: 0.7, colour: [1, 0.8, 0.55], radius: 8, intensity: 1.3}
  - {x: 44.5, y: 11, z: 0.7, colour: [1, 0.92, 0.78], radius: 6, intensity: 1.3}
  - {x: 44.5, y: 17.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 6, intensity: 1.3}
  - {x: 44.5, y: 23.5, z: 0.7, colour: [1, 0.85, 0.65], radius: 6, intensity: 1.3}
  - {x: 31.5, y: 6.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 41.5, y: 6.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 49.75, y: 7.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 49.75, y: 19.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 48.5, y: 27.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 38.5, y: 27.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 30.25, y: 26.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 30.25, y: 14.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 43.5, y: 44.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 37.5, y: 44.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 37.5, y: 38.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 43.5, y: 38.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 31.5, y: 31.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 41.5, y: 31.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 49.75, y: 32.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 49.75, y: 42.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 48.5, y: 50.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 38.5, y: 50.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 30.25, y: 49.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 30.25, y: 39.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 40, y: 64, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 36, y: 59.5, z: 0.7, colour: [1, 0.8, 0.55], radius: 7, intensity: 1.3}
  - {x: 44, y: 59.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 7, intensity: 1.3}
  - {x: 34.5, y: 68.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 6, intensity: 1.3}
  - {x: 40, y: 68.5, z: 0.7, colour: [1, 0.85, 0.65], radius: 6, intensity: 1.3}
  - {x: 45.5, y: 68.5, z: 0.7, colour: [1, 0.8, 0.55], radius: 6, intensity: 1.3}
  - {x: 31.5, y: 54.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 41.5, y: 54.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 49.75, y: 55.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 49.75, y: 65.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 48.5, y: 73.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 38.5, y: 73.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 30.25, y: 72.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 30.25, y: 62.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 63, y: 17, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 58.5, y: 11, z: 0.7, colour: [1, 0.92, 0.78], radius: 6, intensity: 1.3}
  - {x: 58.5, y: 17, z: 0.7, colour: [1, 0.85, 0.65], radius: 6, intensity: 1.3}
  - {x: 58.5, y: 23, z: 0.7, colour: [0.8, 1, 0.9], radius: 6, intensity: 1.3}
  - {x: 68, y: 11, z: 0.7, colour: [1, 0.85, 0.65], radius: 7, intensity: 1.3}
  - {x: 68, y: 20, z: 0.7, colour: [1, 0.8, 0.55], radius: 9, intensity: 1.3}
  - {x: 54.5, y: 6.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 65.5, y: 6.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 73.75, y: 7.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 73.75, y: 19.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 72.5, y: 27.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 61.5, y: 27.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 53.25, y: 26.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 53.25, y: 14.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 63.5, y: 41, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 59, y: 36.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 7, intensity: 1.3}
  - {x: 67.5, y: 36.5, z: 0.7, colour: [1, 0.92, 0.78], radius: 7, intensity: 1.3}
  - {x: 59, y: 45.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 7, intensity: 1.3}
  - {x: 67.5, y: 45.5, z: 0.7, colour: [1, 0.92, 0.78], radius: 7, intensity: 1.3}
  - {x: 54.5, y: 31.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 65.5, y: 31.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 73.75, y: 32.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 73.75, y: 42.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 72.5, y: 50.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 61.5, y: 50.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 53.25, y: 49.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 53.25, y: 39.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 63.5, y: 64, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 58.5, y: 59.5, z: 0.7, colour: [1, 0.92, 0.78], radius: 6, intensity: 1.3}
  - {x: 64.5, y: 59.5, z: 0.7, colour: [1, 0.85, 0.65], radius: 6, intensity: 1.3}
  - {x: 69.5, y: 59.5, z: 0.7, colour: [1, 0.92, 0.78], radius: 6, intensity: 1.3}
  - {x: 58, y: 68.5, z: 0.7, colour: [1, 0.85, 0.65], radius: 6, intensity: 1.3}
  - {x: 63.5, y: 68.5, z: 0.7, colour: [1, 0.8, 0.55], radius: 6, intensity: 1.3}
  - {x: 69, y: 68.5, z: 0.7, colour: [1, 0.85, 0.65], radius: 6, intensity: 1.3}
  - {x: 54.5, y: 54.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 65.5, y: 54.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 73.75, y: 55.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 73.75, y: 65.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 72.5, y: 73.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 61.5, y: 73.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 53.25, y: 72.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
  - {x: 53.25, y: 62.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, night_only: true}
meshes:
  - {model: street-lamp, texture: model-paints, x: 16, y: 17, solid: true}
  - {model: awning, texture: awning-cloth, x: 8, y: 15.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 12.5, y: 8, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 8, y: 20.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 25, y: 10.5}
  - {model: awning, texture: awning-cloth, x: 22.5, y: 8, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 25, y: 15.5}
  - {model: awning, texture: awning-cloth, x: 25, y: 22.5}
  - {model: awning, texture: awning-cloth, x: 22.5, y: 26, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 7.5, y: 6.25, solid: true}
  - {model: street-lamp, texture: model-paints, x: 18.5, y: 6.25, solid: true}
  - {model: car, texture: model-paints, x: 14, y: 5.5, z: 0.01}
  - {model: street-lamp, texture: model-paints, x: 26.75, y: 7.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 26.75, y: 19.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 25.5, y: 27.75, solid: true}
  - {model: street-lamp, texture: model-paints, x: 14.5, y: 27.75, solid: true}
  - {model: street-lamp, texture: model-paints, x: 6.25, y: 26.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 6.25, y: 14.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 16.5, y: 41, solid: true}
  - {model: awning, texture: awning-cloth, x: 12.5, y: 33, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 20.5, y: 33, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 25, y: 37.5}
  - {model: awning, texture: awning-cloth, x: 10.5, y: 49, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 8, y: 44.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 15.5, y: 49, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 21.5, y: 49, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 25, y: 44.5}
  - {model: street-lamp, texture: model-paints, x: 7.5, y: 31.25, solid: true}
  - {model: street-lamp, texture: model-paints, x: 18.5, y: 31.25, solid: true}
  - {model: car, texture: model-paints, x: 16, y: 30.5, z: 0.01}
  - {model: street-lamp, texture: model-paints, x: 26.75, y: 32.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 26.75, y: 42.5, solid: true}
  - {model: car, texture: model-paints, x: 27.5, y: 37, z: 0.01, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 25.5, y: 50.75, solid: true}
  - {model: street-lamp, texture: model-paints, x: 14.5, y: 50.75, solid: true}
  - {model: car, texture: model-paints, x: 20, y: 51.5, z: 0.01, rotation: [0, 0, 180]}
  - {model: street-lamp, texture: model-paints, x: 6.25, y: 49.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 6.25, y: 39.5, solid: true}
  - {model: car, texture: model-paints, x: 5.5, y: 36, z: 0.01, rotation: [0, 0, 270]}
  - {model: street-lamp, texture: model-paints, x: 16.5, y: 64, solid: true}
  - {model: awning, texture: awning-cloth, x: 11.5, y: 56, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 8, y: 60.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 20.5, y: 56, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 11.5, y: 72, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 8, y: 69.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 16.5, y: 72, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 22.5, y: 72, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 7.5, y: 54.25, solid: true}
  - {model: street-lamp, texture: model-paints, x: 18.5, y: 54.25, solid: true}
  - {model: car, texture: model-paints, x: 22, y: 53.5, z: 0.01}
  - {model: street-lamp, texture: model-paints, x: 26.75, y: 55.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 26.75, y: 65.5, solid: true}
  - {model: car, texture: model-paints, x: 27.5, y: 64, z: 0.01, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 25.5, y: 73.75, solid: true}
  - {model: street-lamp, texture: model-paints, x: 14.5, y: 73.75, solid: true}
  - {model: car, texture: model-paints, x: 16, y: 74.5, z: 0.01, rotation: [0, 0, 180]}
  - {model: street-lamp, texture: model-paints, x: 6.25, y: 72.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 6.25, y: 62.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 40, y: 17, solid: true}
  - {model: awning, texture: awning-cloth, x: 32, y: 10.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 34.5, y: 8, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 32, y: 20.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 36.5, y: 26, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 48, y: 10.5}
  - {model: awning, texture: awning-cloth, x: 48, y: 17.5}
  - {model: awning, texture: awning-cloth, x: 48, y: 23.5}
  - {model: awning, texture: awning-cloth, x: 43.5, y: 26, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 31.5, y: 6.25, solid: true}
  - {model: street-lamp, texture: model-paints, x: 41.5, y: 6.25, solid: true}
  - {model: car, texture: model-paints, x: 45, y: 5.5, z: 0.01}
  - {model: street-lamp, texture: model-paints, x: 49.75, y: 7.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 49.75, y: 19.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 48.5, y: 27.75, solid: true}
  - {model: street-lamp, texture: model-paints, x: 38.5, y: 27.75, solid: true}
  - {model: street-lamp, texture: model-paints, x: 30.25, y: 26.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 30.25, y: 14.5, solid: true}
  - {model: obelisk, texture: model-paints, x: 40.5, y: 41.5, z: 0.1}
  - {model: pine, texture: model-paints, x: 34.5, y: 35.5, z: 0.01}
  - {model: pine, texture: model-paints, x: 38.5, y: 45.5, z: 0.01}
  - {model: bench, texture: model-paints, x: 43.5, y: 43.5, rotation: [0, 0, 180], solid: true}
  - {model: street-lamp, texture: model-paints, x: 43.5, y: 44.5, solid: true}
  - {model: bench, texture: model-paints, x: 38.5, y: 44.5, rotation: [0, 0, 270], solid: true}
  - {model: street-lamp, texture: model-paints, x: 37.5, y: 44.5, solid: true}
  - {model: bench, texture: model-paints, x: 37.5, y: 39.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 37.5, y: 38.5, solid: true}
  - {model: bench, texture: model-paints, x: 42.5, y: 38.5, rotation: [0, 0, 90], solid: true}
  - {model: street-lamp, texture: model-paints, x: 43.5, y: 38.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 31.5, y: 31.25, solid: true}
  - {model: street-lamp, texture: model-paints, x: 41.5, y: 31.25, solid: true}
  - {model: car, texture: model-paints, x: 40, y: 30.5, z: 0.01}
  - {model: street-lamp, texture: model-paints, x: 49.75, y: 32.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 49.75, y: 42.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 48.5, y: 50.75, solid: true}
  - {model: street-lamp, texture: model-paints, x: 38.5, y: 50.75, solid: true}
  - {model: street-lamp, texture: model-paints, x: 30.25, y: 49.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 30.25, y: 39.5, solid: true}
  - {model: car, texture: model-paints, x: 29.5, y: 36, z: 0.01, rotation: [0, 0, 270]}
  - {model: street-lamp, texture: model-paints, x: 40, y: 64, solid: true}
  - {model: awning, texture: awning-cloth, x: 37.5, y: 56, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 32, y: 60.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 45.5, y: 56, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 48, y: 58.5}
  - {model: awning, texture: awning-cloth, x: 34.5, y: 72, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 32, y: 67.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 40.5, y: 72, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 45.5, y: 72, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 48, y: 68.5}
  - {model: street-lamp, texture: model-paints, x: 31.5, y: 54.25, solid: true}
  - {model: street-lamp, texture: model-paints, x: 41.5, y: 54.25, solid: true}
  - {model: street-lamp, texture: model-paints, x: 49.75, y: 55.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 49.75, y: 65.5, solid: true}
  - {model: car, texture: model-paints, x: 50.5, y: 62, z: 0.01, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 48.5, y: 73.75, solid: true}
  - {model: street-lamp, texture: model-paints, x: 38.5, y: 73.75, solid: true}
  - {model: street-lamp, texture: model-paints, x: 30.25, y: 72.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 30.25, y: 62.5, solid: true}
  - {model: car, texture: model-paints, x: 29.5, y: 66, z: 0.01, rotation: [0, 0, 270]}
  - {model: street-lamp, texture: model-paints, x: 63, y: 17, solid: true}
  - {model: awning, texture: awning-cloth, x: 55, y: 10.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 55, y: 16.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 55, y: 22.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 57.5, y: 26, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 72, y: 11.5}
  - {model: awning, texture: awning-cloth, x: 72, y: 22.5}
  - {model: awning, texture: awning-cloth, x: 67.5, y: 26, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 54.5, y: 6.25, solid: true}
  - {model: street-lamp, texture: model-paints, x: 65.5, y: 6.25, solid: true}
  - {model: street-lamp, texture: model-paints, x: 73.75, y: 7.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 73.75, y: 19.5, solid: true}
  - {model: car, texture: model-paints, x: 74.5, y: 21, z: 0.01, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 72.5, y: 27.75, solid: true}
  - {model: street-lamp, texture: model-paints, x: 61.5, y: 27.75, solid: true}
  - {model: street-lamp, texture: model-paints, x: 53.25, y: 26.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 53.25, y: 14.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 63.5, y: 41, solid: true}
  - {model: awning, texture: awning-cloth, x: 60.5, y: 33, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 55, y: 36.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 69.5, y: 33, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 72, y: 36.5}
  - {model: awning, texture: awning-cloth, x: 57.5, y: 49, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 69.5, y: 49, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 72, y: 46.5}
  - {model: street-lamp, texture: model-paints, x: 54.5, y: 31.25, solid: true}
  - {model: street-lamp, texture: model-paints, x: 65.5, y: 31.25, solid: true}
  - {model: car, texture: model-paints, x: 65, y: 30.5, z: 0.01}
  - {model: street-lamp, texture: model-paints, x: 73.75, y: 32.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 73.75, y: 42.5, solid: true}
  - {model: car, texture: model-paints, x: 74.5, y: 46, z: 0.01, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 72.5, y: 50.75, solid: true}
  - {model: street-lamp, texture: model-paints, x: 61.5, y: 50.75, solid: true}
  - {model: street-lamp, texture: model-paints, x: 53.25, y: 49.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 53.25, y: 39.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 63.5, y: 64, solid: true}
  - {model: awning, texture: awning-cloth, x: 57.5, y: 56, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 55, y: 60.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 64.5, y: 56, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 69.5, y: 56, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 58.5, y: 72, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 63.5, y: 72, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 69.5, y: 72, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 54.5, y: 54.25, solid: true}
  - {model: street-lamp, texture: model-paints, x: 65.5, y: 54.25, solid: true}
  - {model: car, texture: model-paints, x: 68, y: 53.5, z: 0.01}
  - {model: street-lamp, texture: model-paints, x: 73.75, y: 55.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 73.75, y: 65.5, solid: true}
  - {model: car, texture: model-paints, x: 74.5, y: 63, z: 0.01, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 72.5, y: 73.75, solid: true}
  - {model: street-lamp, texture: model-paints, x: 61.5, y: 73.75, solid: true}
  - {model: street-lamp, texture: model-paints, x: 53.25, y: 72.5, solid: true}
  - {model: street-lamp, texture: model-paints, x: 53.25, y: 62.5, solid: true}
