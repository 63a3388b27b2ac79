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
  bookshelf: bookshelf
  stone-windows: stone-windows
  stone-cornice: stone-cornice
  planks: planks
  beams: beams
  chandelier: chandelier
  plant: plant
  stone-shop: stone-shop
  shop-door: shop-door
  awning-cloth: awning-cloth
  teal-windows: teal-windows
  teal-cornice: teal-cornice
  teal-shop: teal-shop
  steel-door: steel-door
  steel-panel: steel-panel
  brick-windows: brick-windows
  brick-cornice: brick-cornice
  steel-floor: steel-floor
  ceiling-panels: ceiling-panels
  crate: crate
  brick-shop: brick-shop
  interior-wall: interior-wall
  stucco-windows: stucco-windows
  stucco-cornice: stucco-cornice
  marble: marble
  coffers: coffers
  stucco-shop: stucco-shop
  carpet: carpet
  armour: armour
  glass-windows: glass-windows
  glass-cornice: glass-cornice
  glass-shop: glass-shop
  grass: grass
  railings: railings
  hedge: hedge
  tree: tree
tiles:
  12: {floor: pavement}
  13: {floor: road-line-x}
  14: {floor: road-line-y}
  15: {floor: crossing-x}
  16: {floor: crossing-y}
  17: {floor: cobbles}
  18: {storeys: [bookshelf, stone-windows, stone-windows, stone-windows, stone-windows, stone-cornice]}
  19: {floor: planks, ceil: beams}
  20: {storeys: [stone-shop, stone-windows, stone-windows, stone-windows, stone-windows, stone-cornice]}
  21: {door: shop-door, storeys: [stone-windows, stone-windows, stone-windows, stone-windows, stone-cornice], floor: planks, ceil: beams}
  22: {storeys: [bookshelf, teal-windows, teal-windows, teal-windows, teal-windows, teal-cornice]}
  23: {storeys: [teal-shop, teal-windows, teal-windows, teal-windows, teal-windows, teal-cornice]}
  24: {door: shop-door, storeys: [teal-windows, teal-windows, teal-windows, teal-windows, teal-cornice], floor: planks, ceil: beams}
  25: {door: steel-door, storeys: [teal-windows, teal-windows, teal-windows, teal-windows, teal-cornice], floor: planks, ceil: beams}
  26: {storeys: [steel-panel, brick-windows, brick-windows, brick-windows, brick-cornice]}
  27: {floor: steel-floor, ceil: ceiling-panels}
  28: {storeys: [brick-shop, brick-windows, brick-windows, brick-windows, brick-cornice]}
  29: {door: shop-door, storeys: [brick-windows, brick-windows, brick-windows, brick-cornice], floor: steel-floor, ceil: ceiling-panels}
  30: {storeys: [interior-wall, stucco-windows, stucco-windows, stucco-cornice]}
  31: {floor: marble, ceil: coffers}
  32: {storeys: [stucco-shop, stucco-windows, stucco-windows, stucco-cornice]}
  33: {door: shop-door, storeys: [stucco-windows, stucco-windows, stucco-cornice], floor: marble, ceil: coffers}
  34: {storeys: [interior-wall, brick-windows, brick-windows, brick-windows, brick-windows, brick-cornice]}
  35: {floor: carpet, ceil: coffers}
  36: {storeys: [brick-shop, brick-windows, brick-windows, brick-windows, brick-windows, brick-cornice]}
  37: {door: shop-door, storeys: [brick-windows, brick-windows, brick-windows, brick-windows, brick-cornice], floor: carpet, ceil: coffers}
  38: {door: shop-door, storeys: [brick-windows, brick-windows, brick-windows, brick-windows, brick-cornice], floor: marble, ceil: coffers}
  39: {door: steel-door, storeys: [brick-windows, brick-windows, brick-windows, brick-windows, brick-cornice], floor: marble, ceil: coffers}
  40: {storeys: [steel-panel, teal-windows, teal-windows, teal-windows, teal-cornice]}
  41: {storeys: [teal-shop, teal-windows, teal-windows, teal-windows, teal-cornice]}
  42: {door: shop-door, storeys: [teal-windows, teal-windows, teal-windows, teal-cornice], floor: steel-floor, ceil: ceiling-panels}
  43: {door: steel-door, storeys: [brick-windows, brick-windows, brick-windows, brick-cornice], floor: steel-floor, ceil: ceiling-panels}
  44: {storeys: [steel-panel, brick-windows, brick-windows, brick-windows, brick-windows, brick-cornice]}
  45: {door: shop-door, storeys: [brick-windows, brick-windows, brick-windows, brick-windows, brick-cornice], floor: steel-floor, ceil: ceiling-panels}
  46: {storeys: [steel-panel, teal-windows, teal-windows, teal-cornice]}
  47: {storeys: [teal-shop, teal-windows, teal-windows, teal-cornice]}
  48: {door: shop-door, storeys: [teal-windows, teal-windows, teal-cornice], floor: steel-floor, ceil: ceiling-panels}
  49: {storeys: [interior-wall, stone-windows, stone-cornice]}
  50: {storeys: [stone-shop, stone-windows, stone-cornice]}
  51: {door: shop-door, storeys: [stone-windows, stone-cornice], floor: marble, ceil: coffers}
  52: {storeys: [bookshelf, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  53: {storeys: [glass-shop, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  54: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: planks, ceil: beams}
  55: {door: steel-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: planks, ceil: beams}
  56: {storeys: [bookshelf, stucco-windows, stucco-windows, stucco-windows, stucco-cornice]}
  57: {storeys: [stucco-shop, stucco-windows, stucco-windows, stucco-windows, stucco-cornice]}
  58: {door: shop-door, storeys: [stucco-windows, stucco-windows, stucco-windows, stucco-cornice], floor: planks, ceil: beams}
  59: {storeys: [interior-wall, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  60: {storeys: [glass-shop, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  61: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: carpet, ceil: coffers}
  62: {storeys: [interior-wall, brick-windows, brick-windows, brick-cornice]}
  63: {storeys: [brick-shop, brick-windows, brick-windows, brick-cornice]}
  64: {door: shop-door, storeys: [brick-windows, brick-windows, brick-cornice], floor: marble, ceil: coffers}
  65: {storeys: [bookshelf, teal-windows, teal-windows, teal-windows, teal-cornice]}
  66: {door: shop-door, storeys: [teal-windows, teal-windows, teal-windows, teal-cornice], floor: planks, ceil: beams}
  67: {door: steel-door, storeys: [teal-windows, teal-windows, teal-windows, teal-cornice], floor: planks, ceil: beams}
  68: {door: steel-door, storeys: [stucco-windows, stucco-windows, stucco-windows, stucco-cornice], floor: planks, ceil: beams}
  69: {storeys: [steel-panel, stucco-windows, stucco-windows, stucco-windows, stucco-cornice]}
  70: {door: shop-door, storeys: [stucco-windows, stucco-windows, stucco-windows, stucco-cornice], floor: steel-floor, ceil: ceiling-panels}
  71: {storeys: [interior-wall, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  72: {storeys: [glass-shop, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  73: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: carpet, ceil: coffers}
  74: {storeys: [bookshelf, teal-windows, teal-cornice]}
  75: {storeys: [teal-shop, teal-windows, teal-cornice]}
  76: {door: shop-door, storeys: [teal-windows, teal-cornice], floor: planks, ceil: beams}
  77: {storeys: [steel-panel, teal-windows, teal-windows, teal-windows, teal-windows, teal-cornice]}
  78: {door: shop-door, storeys: [teal-windows, teal-windows, teal-windows, teal-windows, teal-cornice], floor: steel-floor, ceil: ceiling-panels}
  79: {door: steel-door, storeys: [teal-windows, teal-windows, teal-windows, teal-windows, teal-cornice], floor: steel-floor, ceil: ceiling-panels}
  80: {door: steel-door, storeys: [brick-windows, brick-windows, brick-windows, brick-windows, brick-cornice], floor: carpet, ceil: coffers}
  81: {storeys: [bookshelf, brick-windows, brick-windows, brick-windows, brick-windows, brick-cornice]}
  82: {door: shop-door, storeys: [brick-windows, brick-windows, brick-windows, brick-windows, brick-cornice], floor: planks, ceil: beams}
  83: {door: steel-door, storeys: [brick-windows, brick-windows, brick-windows, brick-windows, brick-cornice], floor: planks, ceil: beams}
  84: {storeys: [steel-panel, teal-windows, teal-cornice]}
  85: {door: shop-door, storeys: [teal-windows, teal-cornice], floor: steel-floor, ceil: ceiling-panels}
  86: {door: steel-door, storeys: [teal-windows, teal-cornice], floor: steel-floor, ceil: ceiling-panels}
  87: {storeys: [interior-wall, stone-windows, stone-windows, stone-windows, stone-windows, stone-cornice]}
  88: {door: shop-door, storeys: [stone-windows, stone-windows, stone-windows, stone-windows, stone-cornice], floor: carpet, ceil: coffers}
  89: {door: steel-door, storeys: [stone-windows, stone-windows, stone-windows, stone-windows, stone-cornice], floor: carpet, ceil: coffers}
  90: {storeys: [steel-panel, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  91: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: steel-floor, ceil: ceiling-panels}
  92: {door: steel-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: steel-floor, ceil: ceiling-panels}
  93: {storeys: [steel-panel, brick-windows, brick-cornice]}
  94: {storeys: [brick-shop, brick-windows, brick-cornice]}
  95: {door: shop-door, storeys: [brick-windows, brick-cornice], floor: steel-floor, ceil: ceiling-panels}
  96: {floor: grass}
  97: {wall: railings, see_through: true, floor: grass}
  98: {wall: hedge}
  99: {storeys: [interior-wall, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  100: {storeys: [glass-shop, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  101: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: marble, ceil: coffers}
  102: {door: steel-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: marble, ceil: coffers}
  103: {storeys: [interior-wall, teal-windows, teal-cornice]}
  104: {door: shop-door, storeys: [teal-windows, teal-cornice], floor: carpet, ceil: coffers}
  105: {door: steel-door, storeys: [teal-windows, teal-cornice], floor: carpet, ceil: coffers}
  106: {storeys: [steel-panel, stone-windows, stone-windows, stone-windows, stone-windows, stone-cornice]}
  107: {door: shop-door, storeys: [stone-windows, stone-windows, stone-windows, stone-windows, stone-cornice], floor: steel-floor, ceil: ceiling-panels}
  108: {door: steel-door, storeys: [stone-windows, stone-windows, stone-windows, stone-windows, stone-cornice], floor: steel-floor, ceil: ceiling-panels}
  109: {storeys: [steel-panel, stucco-windows, stucco-cornice]}
  110: {storeys: [stucco-shop, stucco-windows, stucco-cornice]}
  111: {door: shop-door, storeys: [stucco-windows, stucco-cornice], floor: steel-floor, ceil: ceiling-panels}
  112: {door: steel-door, storeys: [stucco-windows, stucco-cornice], floor: steel-floor, ceil: ceiling-panels}
  113: {storeys: [interior-wall, brick-windows, brick-cornice]}
  114: {door: shop-door, storeys: [brick-windows, brick-cornice], floor: carpet, ceil: coffers}
  115: {door: steel-door, storeys: [brick-windows, brick-cornice], floor: carpet, ceil: coffers}
  116: {storeys: [interior-wall, teal-windows, teal-windows, teal-windows, teal-windows, teal-cornice]}
  117: {door: shop-door, storeys: [teal-windows, teal-windows, teal-windows, teal-windows, teal-cornice], floor: marble, ceil: coffers}
  118: {door: steel-door, storeys: [teal-windows, teal-windows, teal-windows, teal-windows, teal-cornice], floor: marble, ceil: coffers}
  119: {storeys: [steel-panel, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  120: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: steel-floor, ceil: ceiling-panels}
  121: {storeys: [bookshelf, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  122: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: planks, ceil: beams}
  123: {door: steel-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: planks, ceil: beams}
  124: {storeys: [steel-panel, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  125: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: steel-floor, ceil: ceiling-panels}
  126: {door: steel-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: carpet, ceil: coffers}
  127: {storeys: [bookshelf, brick-windows, brick-windows, brick-cornice]}
  128: {door: shop-door, storeys: [brick-windows, brick-windows, brick-cornice], floor: planks, ceil: beams}
  129: {storeys: [interior-wall, teal-windows, teal-windows, teal-windows, teal-cornice]}
  130: {door: shop-door, storeys: [teal-windows, teal-windows, teal-windows, teal-cornice], floor: marble, ceil: coffers}
  131: {door: steel-door, storeys: [teal-windows, teal-windows, teal-windows, teal-cornice], floor: marble, ceil: coffers}
  132: {storeys: [bookshelf, teal-windows, teal-windows, teal-cornice]}
  133: {door: shop-door, storeys: [teal-windows, teal-windows, teal-cornice], floor: planks, ceil: beams}
  134: {door: shop-door, storeys: [brick-windows, brick-windows, brick-cornice], floor: carpet, ceil: coffers}
  135: {storeys: [interior-wall, stucco-windows, stucco-windows, stucco-windows, stucco-cornice]}
  136: {door: shop-door, storeys: [stucco-windows, stucco-windows, stucco-windows, stucco-cornice], floor: carpet, ceil: coffers}
  137: {door: steel-door, storeys: [stucco-windows, stucco-windows, stucco-windows, stucco-cornice], floor: carpet, ceil: coffers}
  138: {storeys: [interior-wall, stucco-windows, stucco-windows, stucco-windows, stucco-windows, stucco-cornice]}
  139: {storeys: [stucco-shop, stucco-windows, stucco-windows, stucco-windows, stucco-windows, stucco-cornice]}
  140: {door: shop-door, storeys: [stucco-windows, stucco-windows, stucco-windows, stucco-windows, stucco-cornice], floor: marble, ceil: coffers}
  141: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: carpet, ceil: coffers}
  142: {door: steel-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: carpet, ceil: coffers}
  143: {door: shop-door, storeys: [teal-windows, teal-windows, teal-windows, teal-cornice], floor: carpet, ceil: coffers}
  144: {door: steel-door, storeys: [teal-windows, teal-windows, teal-windows, teal-cornice], floor: carpet, ceil: coffers}
  145: {storeys: [steel-panel, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  146: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: steel-floor, ceil: ceiling-panels}
  147: {storeys: [interior-wall, brick-windows, brick-windows, brick-windows, brick-cornice]}
  148: {door: shop-door, storeys: [brick-windows, brick-windows, brick-windows, brick-cornice], floor: carpet, ceil: coffers}
  149: {storeys: [bookshelf, stone-windows, stone-windows, stone-cornice]}
  150: {storeys: [stone-shop, stone-windows, stone-windows, stone-cornice]}
  151: {door: shop-door, storeys: [stone-windows, stone-windows, stone-cornice], floor: planks, ceil: beams}
  152: {door: steel-door, storeys: [stone-windows, stone-windows, stone-cornice], floor: planks, ceil: beams}
  153: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: marble, ceil: coffers}
  154: {door: steel-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: marble, ceil: coffers}
  155: {door: steel-door, storeys: [stucco-windows, stucco-windows, stucco-cornice], floor: marble, ceil: coffers}
  156: {storeys: [bookshelf, glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice]}
  157: {door: shop-door, storeys: [glass-windows, glass-windows, glass-windows, glass-windows, glass-windows, glass-cornice], floor: planks, ceil: beams}
  158: {storeys: [interior-wall, stone-windows, stone-windows, stone-windows, stone-cornice]}
  159: {storeys: [stone-shop, stone-windows, stone-windows, stone-windows, stone-cornice]}
  160: {door: shop-door, storeys: [stone-windows, stone-windows, stone-windows, stone-cornice], floor: marble, ceil: coffers}
  161: {door: steel-door, storeys: [stone-windows, stone-windows, stone-windows, stone-cornice], floor: marble, ceil: coffers}
  162: {storeys: [steel-panel, stucco-windows, stucco-windows, stucco-cornice]}
  163: {door: shop-door, storeys: [stucco-windows, stucco-windows, stucco-cornice], floor: steel-floor, ceil: ceiling-panels}
  164: {door: steel-door, storeys: [stucco-windows, stucco-windows, stucco-cornice], floor: steel-floor, ceil: ceiling-panels}
map:
  width: 96
  height: 96
  floor: asphalt
  ceil: sky
  content:
    - [75,63,63,63,63,63,63,63,63,20,20,20,20,20,20,50,50,50,50,50,50,50,94,94,94,94,94,94,94,94,50,50,50,50,50,50,63,63,63,63,63,75,75,75,75,75,75,75,75,36,36,36,36,36,36,36,36,36,36,23,23,23,23,23,23,139,139,139,139,139,23,23,23,23,23,159,159,159,159,159,159,159,159,110,110,110,110,110,110,110,110,36,36,36,36,36]
    - [75,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,41]
    - [75,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,41]
    - [75,12,12,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,12,12,41]
    - [75,12,12,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,12,12,41]
    - [75,12,12,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,12,12,41]
    - [75,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,41]
    - [50,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,41]
    - [50,12,12,0,13,0,12,12,20,20,21,20,20,23,23,24,23,23,28,28,28,29,28,28,32,32,32,32,32,33,32,32,12,12,0,13,0,12,12,28,28,28,28,28,28,28,28,17,17,50,50,50,50,50,50,50,50,50,12,12,0,13,0,12,12,63,63,63,63,63,63,64,63,63,63,17,17,72,72,72,72,73,72,72,72,72,72,72,12,12,0,13,0,12,12,41]
    - [50,12,12,0,13,0,12,12,20,19,19,19,18,22,19,19,19,22,26,27,27,27,27,26,30,31,31,31,31,31,31,32,12,12,0,13,0,12,12,28,27,27,27,27,27,27,28,17,17,50,31,31,31,31,31,31,31,50,12,12,0,13,0,12,12,63,31,31,31,31,31,31,31,31,63,17,17,72,35,35,35,35,35,35,35,35,35,72,12,12,0,13,0,12,12,41]
    - [50,12,12,0,13,0,12,12,20,19,19,19,18,22,19,19,19,22,26,27,27,27,27,26,30,31,31,31,31,31,31,32,12,12,0,13,0,12,12,28,27,27,27,27,27,27,43,17,17,50,31,31,31,31,31,31,31,50,12,12,0,13,0,12,12,64,31,31,31,31,31,31,31,31,63,17,17,72,35,35,35,35,35,35,35,35,35,72,12,12,0,13,0,12,12,41]
    - [50,12,12,0,13,0,12,12,20,19,19,19,18,22,19,19,19,22,26,27,27,27,27,26,30,31,31,31,31,31,31,32,12,12,0,13,0,12,12,29,27,27,27,27,27,27,28,17,17,50,31,31,31,31,31,31,31,50,12,12,0,13,0,12,12,63,31,31,31,31,31,31,31,31,63,17,17,72,35,35,35,35,35,35,35,35,35,72,12,12,0,13,0,12,12,41]
    - [50,12,12,0,13,0,12,12,20,19,19,19,18,22,19,19,19,22,26,27,27,27,27,26,30,31,31,31,31,31,31,32,12,12,0,13,0,12,12,28,27,27,27,27,27,27,28,17,17,50,31,31,31,31,31,31,31,51,12,12,0,13,0,12,12,63,62,62,62,62,62,62,62,62,63,17,17,72,35,35,35,35,35,35,35,35,35,72,12,12,0,13,0,12,12,41]
    - [50,12,12,0,13,0,12,12,20,19,19,19,18,22,19,19,19,22,26,27,27,27,27,26,30,31,31,31,31,31,31,32,12,12,0,13,0,12,12,28,27,27,27,27,27,27,28,17,17,50,31,31,31,31,31,31,31,50,12,12,0,13,0,12,12,41,65,65,65,65,65,65,65,65,41,17,17,72,35,35,35,35,35,35,35,35,35,73,12,12,0,13,0,12,12,41]
    - [32,12,12,0,13,0,12,12,21,19,19,19,18,22,19,19,19,22,26,27,27,27,27,26,30,31,31,31,31,31,31,32,12,12,0,13,0,12,12,28,27,27,27,27,27,27,28,17,17,50,49,49,49,49,49,49,49,50,12,12,0,13,0,12,12,41,19,19,19,19,19,19,19,19,41,17,17,72,35,35,35,35,35,35,35,35,35,72,12,12,0,13,0,12,12,41]
    - [32,12,12,0,13,0,12,12,20,19,19,19,18,22,19,19,19,22,26,27,27,27,27,26,30,31,31,31,31,31,31,32,12,12,0,13,0,12,12,28,26,26,26,26,26,26,28,17,17,53,52,52,52,52,52,52,52,53,12,12,0,13,0,12,12,66,19,19,19,19,19,19,19,19,41,17,17,72,71,71,71,71,71,71,71,71,71,72,12,12,0,13,0,12,12,41]
    - [32,12,12,0,13,0,12,12,20,19,19,19,18,22,19,19,19,22,26,27,27,27,27,26,30,31,31,31,31,31,31,32,12,12,0,13,0,12,12,36,44,44,44,44,44,44,36,17,17,53,19,19,19,19,19,19,19,53,12,12,0,13,0,12,12,41,19,19,19,19,19,19,19,19,67,17,17,75,74,74,74,74,74,74,74,74,74,75,12,12,0,13,0,12,12,63]
    - [32,12,12,0,13,0,12,12,20,20,20,20,20,23,23,25,23,23,28,28,28,28,28,28,32,32,32,32,32,32,32,32,12,12,0,13,0,12,12,36,27,27,27,27,27,27,36,17,17,53,19,19,19,19,19,19,19,54,12,12,0,13,0,12,12,41,19,19,19,19,19,19,19,19,41,17,17,75,19,19,19,19,19,19,19,19,19,75,12,12,0,13,0,12,12,63]
    - [32,12,12,0,13,0,12,12,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,12,12,0,13,0,12,12,36,27,27,27,27,27,27,36,17,17,55,19,19,19,19,19,19,19,53,12,12,0,13,0,12,12,41,65,65,65,65,65,65,65,65,41,17,17,75,19,19,19,19,19,19,19,19,19,76,12,12,0,13,0,12,12,63]
    - [50,12,12,0,13,0,12,12,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,12,12,0,13,0,12,12,36,27,27,27,27,27,27,36,17,17,53,19,19,19,19,19,19,19,53,12,12,0,13,0,12,12,57,56,56,56,56,56,56,56,56,57,17,17,75,19,19,19,19,19,19,19,19,19,75,12,12,0,13,0,12,12,63]
    - [50,12,12,0,13,0,12,12,36,36,36,36,36,36,36,36,39,36,36,41,41,41,41,41,41,41,41,41,41,41,41,41,12,12,0,13,0,12,12,36,27,27,27,27,27,27,36,17,17,53,52,52,52,52,52,52,52,53,12,12,0,13,0,12,12,57,19,19,19,19,19,19,19,19,57,17,17,75,74,74,74,74,74,74,74,74,74,75,12,12,0,13,0,12,12,63]
    - [50,12,12,0,13,0,12,12,36,35,35,35,35,34,34,31,31,31,34,40,27,27,27,27,27,27,27,27,27,27,27,41,12,12,0,13,0,12,12,45,27,27,27,27,27,27,36,17,17,57,56,56,56,56,56,56,56,57,12,12,0,13,0,12,12,58,19,19,19,19,19,19,19,19,68,17,17,23,77,77,77,77,77,77,77,77,77,23,12,12,0,13,0,12,12,75]
    - [50,12,12,0,13,0,12,12,36,35,35,35,35,34,34,31,31,31,34,40,27,27,27,27,27,27,27,27,27,27,27,41,12,12,0,13,0,12,12,36,27,27,27,27,27,27,36,17,17,57,19,19,19,19,19,19,19,57,12,12,0,13,0,12,12,57,19,19,19,19,19,19,19,19,57,17,17,23,27,27,27,27,27,27,27,27,27,23,12,12,0,13,0,12,12,75]
    - [50,12,12,0,13,0,12,12,36,35,35,35,35,34,34,31,31,31,34,40,27,27,27,27,27,27,27,27,27,27,27,41,12,12,0,13,0,12,12,36,44,44,44,44,44,44,36,17,17,57,19,19,19,19,19,19,19,58,12,12,0,13,0,12,12,57,56,56,56,56,56,56,56,56,57,17,17,79,27,27,27,27,27,27,27,27,27,78,12,12,0,13,0,12,12,75]
    - [50,12,12,0,13,0,12,12,36,35,35,35,35,34,34,31,31,31,34,40,27,27,27,27,27,27,27,27,27,27,27,41,12,12,0,13,0,12,12,47,46,46,46,46,46,46,47,17,17,57,19,19,19,19,19,19,19,57,12,12,0,13,0,12,12,57,69,69,69,69,69,69,69,69,57,17,17,23,27,27,27,27,27,27,27,27,27,23,12,12,0,13,0,12,12,75]
    - [41,12,12,0,13,0,12,12,36,35,35,35,35,34,34,31,31,31,34,40,27,27,27,27,27,27,27,27,27,27,27,41,12,12,0,13,0,12,12,47,27,27,27,27,27,27,47,17,17,57,56,56,56,56,56,56,56,57,12,12,0,13,0,12,12,57,27,27,27,27,27,27,27,27,57,17,17,23,77,77,77,77,77,77,77,77,77,23,12,12,0,13,0,12,12,75]
    - [41,12,12,0,13,0,12,12,36,35,35,35,35,34,34,31,31,31,34,40,27,27,27,27,27,27,27,27,27,27,27,41,12,12,0,13,0,12,12,48,27,27,27,27,27,27,47,17,17,60,59,59,59,59,59,59,59,60,12,12,0,13,0,12,12,70,27,27,27,27,27,27,27,27,57,17,17,36,34,34,34,34,34,34,34,34,34,36,12,12,0,13,0,12,12,75]
    - [41,12,12,0,13,0,12,12,36,35,35,35,35,34,34,31,31,31,34,40,27,27,27,27,27,27,27,27,27,27,27,41,12,12,0,13,0,12,12,47,27,27,27,27,27,27,47,17,17,60,35,35,35,35,35,35,35,60,12,12,0,13,0,12,12,57,27,27,27,27,27,27,27,27,57,17,17,36,35,35,35,35,35,35,35,35,35,36,12,12,0,13,0,12,12,47]
    - [41,12,12,0,13,0,12,12,37,35,35,35,35,34,34,31,31,31,34,40,27,27,27,27,27,27,27,27,27,27,27,41,12,12,0,13,0,12,12,47,27,27,27,27,27,27,47,17,17,60,35,35,35,35,35,35,35,61,12,12,0,13,0,12,12,57,27,27,27,27,27,27,27,27,57,17,17,80,35,35,35,35,35,35,35,35,35,37,12,12,0,13,0,12,12,47]
    - [41,12,12,0,13,0,12,12,36,35,35,35,35,34,34,31,31,31,34,40,27,27,27,27,27,27,27,27,27,27,27,41,12,12,0,13,0,12,12,47,27,27,27,27,27,27,47,17,17,60,35,35,35,35,35,35,35,60,12,12,0,13,0,12,12,57,27,27,27,27,27,27,27,27,57,17,17,36,35,35,35,35,35,35,35,35,35,36,12,12,0,13,0,12,12,47]
    - [41,12,12,0,13,0,12,12,36,36,36,37,36,36,36,36,38,36,36,41,41,41,41,41,42,41,41,41,41,41,41,41,12,12,0,13,0,12,12,47,47,47,47,48,47,47,47,17,17,60,60,60,60,60,60,60,60,60,12,12,0,13,0,12,12,57,57,70,57,57,57,57,57,57,57,17,17,36,36,36,36,36,36,36,36,36,36,36,12,12,0,13,0,12,12,47]
    - [47,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,47]
    - [47,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,47]
    - [47,12,12,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,12,12,47]
    - [47,12,12,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,12,12,47]
    - [47,12,12,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,12,12,47]
    - [47,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,139]
    - [20,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,139]
    - [20,12,12,0,13,0,12,12,36,36,36,82,36,36,23,23,24,23,23,75,75,75,85,75,75,36,36,38,36,36,36,36,12,12,0,13,0,12,12,97,97,97,97,97,97,97,97,17,17,17,97,97,97,97,97,97,97,97,12,12,0,13,0,12,12,23,23,24,23,23,100,100,100,101,100,100,75,75,104,75,75,75,20,20,20,107,20,20,12,12,0,13,0,12,12,139]
    - [20,12,12,0,13,0,12,12,36,19,19,19,19,81,22,19,19,19,22,84,27,27,27,27,84,34,31,31,31,31,31,36,12,12,0,13,0,12,12,97,96,96,96,96,96,96,96,17,17,17,96,96,96,96,96,96,96,97,12,12,0,13,0,12,12,23,19,19,19,22,99,31,31,31,31,99,103,35,35,35,35,103,106,27,27,27,27,20,12,12,0,13,0,12,12,139]
    - [20,12,12,0,13,0,12,12,36,19,19,19,19,81,22,19,19,19,22,84,27,27,27,27,84,34,31,31,31,31,31,36,12,12,0,13,0,12,12,97,96,96,96,96,96,96,96,17,17,17,96,98,96,96,98,96,96,97,12,12,0,13,0,12,12,23,19,19,19,22,99,31,31,31,31,99,103,35,35,35,35,103,106,27,27,27,27,20,12,12,0,13,0,12,12,139]
    - [20,12,12,0,13,0,12,12,36,19,19,19,19,81,22,19,19,19,22,84,27,27,27,27,84,34,31,31,31,31,31,36,12,12,0,13,0,12,12,97,96,96,96,96,96,96,96,17,17,17,96,96,96,96,96,96,96,97,12,12,0,13,0,12,12,23,19,19,19,22,99,31,31,31,31,99,103,35,35,35,35,103,106,27,27,27,27,20,12,12,0,13,0,12,12,28]
    - [20,12,12,0,13,0,12,12,36,19,19,19,19,81,22,19,19,19,22,84,27,27,27,27,84,34,31,31,31,31,31,36,12,12,0,13,0,12,12,97,96,96,96,96,96,96,96,17,17,17,96,96,96,96,96,96,96,97,12,12,0,13,0,12,12,23,19,19,19,22,99,31,31,31,31,99,103,35,35,35,35,103,106,27,27,27,27,20,12,12,0,13,0,12,12,28]
    - [20,12,12,0,13,0,12,12,36,19,19,19,19,81,22,19,19,19,22,84,27,27,27,27,84,34,31,31,31,31,31,36,12,12,0,13,0,12,12,97,96,96,96,96,96,17,17,17,17,17,17,17,96,96,96,96,96,97,12,12,0,13,0,12,12,23,19,19,19,22,99,31,31,31,31,99,103,35,35,35,35,103,106,27,27,27,27,20,12,12,0,13,0,12,12,28]
    - [20,12,12,0,13,0,12,12,36,36,36,83,36,36,23,23,25,23,23,75,75,86,75,75,75,36,36,36,36,39,36,36,12,12,0,13,0,12,12,97,96,96,96,96,96,17,17,17,17,17,17,17,96,96,96,96,96,97,12,12,0,13,0,12,12,23,23,23,23,23,100,100,100,102,100,100,75,75,105,75,75,75,20,20,20,108,20,20,12,12,0,13,0,12,12,28]
    - [20,12,12,0,13,0,12,12,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,12,12,0,13,0,12,12,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,12,12,0,13,0,12,12,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,12,12,0,13,0,12,12,28]
    - [159,12,12,0,13,0,12,12,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,12,12,0,13,0,12,12,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,12,12,0,13,0,12,12,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,12,12,0,13,0,12,12,75]
    - [159,12,12,0,13,0,12,12,20,20,20,89,20,20,53,53,53,55,53,53,60,60,92,60,60,94,94,94,94,94,94,94,12,12,0,13,0,12,12,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,17,12,12,0,13,0,12,12,20,20,20,20,20,20,110,110,112,110,110,94,94,115,94,94,23,23,23,118,23,23,23,12,12,0,13,0,12,12,75]
    - [159,12,12,0,13,0,12,12,20,35,35,35,35,87,52,19,19,19,19,52,90,27,27,27,90,93,27,27,27,27,27,94,12,12,0,13,0,12,12,97,96,96,96,96,96,17,17,17,17,17,17,17,96,96,96,96,96,97,12,12,0,13,0,12,12,20,27,27,27,27,106,109,27,27,27,109,113,35,35,35,113,116,31,31,31,31,31,23,12,12,0,13,0,12,12,75]
    - [159,12,12,0,13,0,12,12,20,35,35,35,35,87,52,19,19,19,19,52,90,27,27,27,90,93,27,27,27,27,27,94,12,12,0,13,0,12,12,97,96,96,96,96,96,17,17,17,17,17,17,17,96,96,96,96,96,97,12,12,0,13,0,12,12,20,27,27,27,27,106,109,27,27,27,109,113,35,35,35,113,116,31,31,31,31,31,23,12,12,0,13,0,12,12,75]
    - [159,12,12,0,13,0,12,12,20,35,35,35,35,87,52,19,19,19,19,52,90,27,27,27,90,93,27,27,27,27,27,94,12,12,0,13,0,12,12,97,96,96,96,96,96,96,96,17,17,17,96,96,96,96,96,96,96,97,12,12,0,13,0,12,12,20,27,27,27,27,106,109,27,27,27,109,113,35,35,35,113,116,31,31,31,31,31,23,12,12,0,13,0,12,12,75]
    - [75,12,12,0,13,0,12,12,20,35,35,35,35,87,52,19,19,19,19,52,90,27,27,27,90,93,27,27,27,27,27,94,12,12,0,13,0,12,12,97,96,96,96,96,96,96,96,17,17,17,96,96,96,96,96,96,96,97,12,12,0,13,0,12,12,107,27,27,27,27,106,109,27,27,27,109,113,35,35,35,113,116,31,31,31,31,31,23,12,12,0,13,0,12,12,75]
    - [75,12,12,0,13,0,12,12,20,35,35,35,35,87,52,19,19,19,19,52,90,27,27,27,90,93,27,27,27,27,27,95,12,12,0,13,0,12,12,97,96,96,96,96,96,96,96,17,17,17,96,96,96,96,96,96,96,97,12,12,0,13,0,12,12,20,27,27,27,27,106,109,27,27,27,109,113,35,35,35,113,116,31,31,31,31,31,23,12,12,0,13,0,12,12,75]
    - [75,12,12,0,13,0,12,12,20,35,35,35,35,87,52,19,19,19,19,52,90,27,27,27,90,93,27,27,27,27,27,94,12,12,0,13,0,12,12,97,96,96,96,96,96,96,96,17,17,17,96,96,96,96,96,96,96,97,12,12,0,13,0,12,12,20,27,27,27,27,106,109,27,27,27,109,113,35,35,35,113,116,31,31,31,31,31,23,12,12,0,13,0,12,12,36]
    - [75,12,12,0,13,0,12,12,20,20,88,20,20,20,53,53,53,54,53,53,60,60,91,60,60,94,94,95,94,94,94,94,12,12,0,13,0,12,12,97,97,97,97,97,97,97,97,17,17,17,97,97,97,97,97,97,97,97,12,12,0,13,0,12,12,20,20,107,20,20,20,110,110,111,110,110,94,94,114,94,94,23,23,23,117,23,23,23,12,12,0,13,0,12,12,36]
    - [32,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,36]
    - [32,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,36]
    - [32,12,12,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,12,12,36]
    - [32,12,12,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,12,12,47]
    - [32,12,12,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,12,12,47]
    - [32,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,47]
    - [32,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,47]
    - [159,12,12,0,13,0,12,12,72,72,72,72,72,72,120,72,72,72,72,17,17,94,94,94,94,94,94,94,94,94,94,94,12,12,0,13,0,12,12,47,47,47,47,133,47,47,47,17,17,100,100,100,100,100,100,100,100,100,12,12,0,13,0,12,12,150,150,150,150,150,150,150,150,150,150,17,17,100,100,157,100,100,100,100,100,100,100,100,12,12,0,13,0,12,12,47]
    - [159,12,12,0,13,0,12,12,72,27,27,27,27,27,27,27,27,27,72,17,17,94,35,35,35,35,35,35,35,35,35,94,12,12,0,13,0,12,12,47,19,19,19,19,19,19,47,17,17,100,35,35,35,35,35,35,35,100,12,12,0,13,0,12,12,150,19,19,19,19,19,19,19,19,150,17,17,100,19,19,19,19,19,19,19,19,19,100,12,12,0,13,0,12,12,150]
    - [159,12,12,0,13,0,12,12,120,27,27,27,27,27,27,27,27,27,72,17,17,94,35,35,35,35,35,35,35,35,35,114,12,12,0,13,0,12,12,133,19,19,19,19,19,19,47,17,17,142,35,35,35,35,35,35,35,141,12,12,0,13,0,12,12,150,19,19,19,19,19,19,19,19,152,17,17,100,19,19,19,19,19,19,19,19,19,157,12,12,0,13,0,12,12,150]
    - [159,12,12,0,13,0,12,12,72,27,27,27,27,27,27,27,27,27,72,17,17,94,35,35,35,35,35,35,35,35,35,94,12,12,0,13,0,12,12,47,19,19,19,19,19,19,47,17,17,100,35,35,35,35,35,35,35,100,12,12,0,13,0,12,12,151,19,19,19,19,19,19,19,19,150,17,17,100,19,19,19,19,19,19,19,19,19,100,12,12,0,13,0,12,12,150]
    - [159,12,12,0,13,0,12,12,72,119,119,119,119,119,119,119,119,119,72,17,17,94,113,113,113,113,113,113,113,113,113,94,12,12,0,13,0,12,12,47,132,132,132,132,132,132,47,17,17,100,35,35,35,35,35,35,35,100,12,12,0,13,0,12,12,150,19,19,19,19,19,19,19,19,150,17,17,100,19,19,19,19,19,19,19,19,19,100,12,12,0,13,0,12,12,150]
    - [159,12,12,0,13,0,12,12,57,69,69,69,69,69,69,69,69,69,57,17,17,60,59,59,59,59,59,59,59,59,59,60,12,12,0,13,0,12,12,63,62,62,62,62,62,62,63,17,17,100,99,99,99,99,99,99,99,100,12,12,0,13,0,12,12,150,149,149,149,149,149,149,149,149,150,17,17,100,156,156,156,156,156,156,156,156,156,100,12,12,0,13,0,12,12,150]
    - [159,12,12,0,13,0,12,12,57,27,27,27,27,27,27,27,27,27,57,17,17,60,35,35,35,35,35,35,35,35,35,60,12,12,0,13,0,12,12,63,35,35,35,35,35,35,63,17,17,41,129,129,129,129,129,129,129,41,12,12,0,13,0,12,12,60,59,59,59,59,59,59,59,59,60,17,17,159,158,158,158,158,158,158,158,158,158,159,12,12,0,13,0,12,12,150]
    - [41,12,12,0,13,0,12,12,70,27,27,27,27,27,27,27,27,27,57,17,17,60,35,35,35,35,35,35,35,35,35,61,12,12,0,13,0,12,12,134,35,35,35,35,35,35,63,17,17,41,35,35,35,35,35,35,35,41,12,12,0,13,0,12,12,60,31,31,31,31,31,31,31,31,60,17,17,159,31,31,31,31,31,31,31,31,31,159,12,12,0,13,0,12,12,23]
    - [41,12,12,0,13,0,12,12,57,27,27,27,27,27,27,27,27,27,57,17,17,60,35,35,35,35,35,35,35,35,35,60,12,12,0,13,0,12,12,63,35,35,35,35,35,35,63,17,17,144,35,35,35,35,35,35,35,143,12,12,0,13,0,12,12,153,31,31,31,31,31,31,31,31,154,17,17,161,31,31,31,31,31,31,31,31,31,160,12,12,0,13,0,12,12,23]
    - [41,12,12,0,13,0,12,12,57,69,69,69,69,69,69,69,69,69,57,17,17,126,35,35,35,35,35,35,35,35,35,60,12,12,0,13,0,12,12,63,62,62,62,62,62,62,63,17,17,41,35,35,35,35,35,35,35,41,12,12,0,13,0,12,12,60,31,31,31,31,31,31,31,31,60,17,17,159,31,31,31,31,31,31,31,31,31,159,12,12,0,13,0,12,12,23]
    - [41,12,12,0,13,0,12,12,60,121,121,121,121,121,121,121,121,121,60,17,17,60,35,35,35,35,35,35,35,35,35,60,12,12,0,13,0,12,12,28,26,26,26,26,26,26,28,17,17,41,129,129,129,129,129,129,129,41,12,12,0,13,0,12,12,60,31,31,31,31,31,31,31,31,60,17,17,159,158,158,158,158,158,158,158,158,158,159,12,12,0,13,0,12,12,23]
    - [41,12,12,0,13,0,12,12,60,19,19,19,19,19,19,19,19,19,60,17,17,60,59,59,59,59,59,59,59,59,59,60,12,12,0,13,0,12,12,28,27,27,27,27,27,27,28,17,17,100,145,145,145,145,145,145,145,100,12,12,0,13,0,12,12,60,59,59,59,59,59,59,59,59,60,17,17,32,162,162,162,162,162,162,162,162,162,32,12,12,0,13,0,12,12,23]
    - [32,12,12,0,13,0,12,12,122,19,19,19,19,19,19,19,19,19,123,17,17,63,127,127,127,127,127,127,127,127,127,63,12,12,0,13,0,12,12,29,27,27,27,27,27,27,43,17,17,100,27,27,27,27,27,27,27,100,12,12,0,13,0,12,12,32,30,30,30,30,30,30,30,30,32,17,17,32,27,27,27,27,27,27,27,27,27,32,12,12,0,13,0,12,12,23]
    - [32,12,12,0,13,0,12,12,60,19,19,19,19,19,19,19,19,19,60,17,17,63,19,19,19,19,19,19,19,19,19,63,12,12,0,13,0,12,12,28,27,27,27,27,27,27,28,17,17,100,27,27,27,27,27,27,27,146,12,12,0,13,0,12,12,32,31,31,31,31,31,31,31,31,32,17,17,164,27,27,27,27,27,27,27,27,27,163,12,12,0,13,0,12,12,94]
    - [32,12,12,0,13,0,12,12,60,19,19,19,19,19,19,19,19,19,60,17,17,63,19,19,19,19,19,19,19,19,19,63,12,12,0,13,0,12,12,28,26,26,26,26,26,26,28,17,17,100,27,27,27,27,27,27,27,100,12,12,0,13,0,12,12,33,31,31,31,31,31,31,31,31,155,17,17,32,27,27,27,27,27,27,27,27,27,32,12,12,0,13,0,12,12,94]
    - [32,12,12,0,13,0,12,12,60,121,121,121,121,121,121,121,121,121,60,17,17,63,19,19,19,19,19,19,19,19,19,63,12,12,0,13,0,12,12,57,135,135,135,135,135,135,57,17,17,100,145,145,145,145,145,145,145,100,12,12,0,13,0,12,12,32,31,31,31,31,31,31,31,31,32,17,17,32,162,162,162,162,162,162,162,162,162,32,12,12,0,13,0,12,12,94]
    - [32,12,12,0,13,0,12,12,75,103,103,103,103,103,103,103,103,103,75,17,17,63,19,19,19,19,19,19,19,19,19,128,12,12,0,13,0,12,12,57,35,35,35,35,35,35,57,17,17,28,147,147,147,147,147,147,147,28,12,12,0,13,0,12,12,32,31,31,31,31,31,31,31,31,32,17,17,60,90,90,90,90,90,90,90,90,90,60,12,12,0,13,0,12,12,94]
    - [32,12,12,0,13,0,12,12,75,35,35,35,35,35,35,35,35,35,75,17,17,63,19,19,19,19,19,19,19,19,19,63,12,12,0,13,0,12,12,136,35,35,35,35,35,35,137,17,17,28,35,35,35,35,35,35,35,28,12,12,0,13,0,12,12,32,31,31,31,31,31,31,31,31,32,17,17,60,27,27,27,27,27,27,27,27,27,60,12,12,0,13,0,12,12,94]
    - [32,12,12,0,13,0,12,12,104,35,35,35,35,35,35,35,35,35,105,17,17,63,19,19,19,19,19,19,19,19,19,63,12,12,0,13,0,12,12,57,35,35,35,35,35,35,57,17,17,28,35,35,35,35,35,35,35,148,12,12,0,13,0,12,12,32,30,30,30,30,30,30,30,30,32,17,17,92,27,27,27,27,27,27,27,27,27,91,12,12,0,13,0,12,12,94]
    - [32,12,12,0,13,0,12,12,75,35,35,35,35,35,35,35,35,35,75,17,17,63,127,127,127,127,127,127,127,127,127,63,12,12,0,13,0,12,12,57,35,35,35,35,35,35,57,17,17,28,35,35,35,35,35,35,35,28,12,12,0,13,0,12,12,139,138,138,138,138,138,138,138,138,139,17,17,60,27,27,27,27,27,27,27,27,27,60,12,12,0,13,0,12,12,75]
    - [32,12,12,0,13,0,12,12,75,103,103,103,103,103,103,103,103,103,75,17,17,41,129,129,129,129,129,129,129,129,129,41,12,12,0,13,0,12,12,57,135,135,135,135,135,135,57,17,17,28,147,147,147,147,147,147,147,28,12,12,0,13,0,12,12,139,31,31,31,31,31,31,31,31,139,17,17,60,90,90,90,90,90,90,90,90,90,60,12,12,0,13,0,12,12,75]
    - [32,12,12,0,13,0,12,12,53,124,124,124,124,124,124,124,124,124,53,17,17,41,31,31,31,31,31,31,31,31,31,41,12,12,0,13,0,12,12,139,138,138,138,138,138,138,139,17,17,94,93,93,93,93,93,93,93,94,12,12,0,13,0,12,12,139,31,31,31,31,31,31,31,31,139,17,17,41,129,129,129,129,129,129,129,129,129,41,12,12,0,13,0,12,12,75]
    - [63,12,12,0,13,0,12,12,53,27,27,27,27,27,27,27,27,27,53,17,17,41,31,31,31,31,31,31,31,31,31,130,12,12,0,13,0,12,12,139,31,31,31,31,31,31,139,17,17,94,27,27,27,27,27,27,27,94,12,12,0,13,0,12,12,140,31,31,31,31,31,31,31,31,139,17,17,41,35,35,35,35,35,35,35,35,35,41,12,12,0,13,0,12,12,75]
    - [63,12,12,0,13,0,12,12,125,27,27,27,27,27,27,27,27,27,53,17,17,131,31,31,31,31,31,31,31,31,31,41,12,12,0,13,0,12,12,140,31,31,31,31,31,31,139,17,17,94,27,27,27,27,27,27,27,95,12,12,0,13,0,12,12,139,31,31,31,31,31,31,31,31,139,17,17,41,35,35,35,35,35,35,35,35,35,143,12,12,0,13,0,12,12,75]
    - [63,12,12,0,13,0,12,12,53,27,27,27,27,27,27,27,27,27,53,17,17,41,31,31,31,31,31,31,31,31,31,41,12,12,0,13,0,12,12,139,31,31,31,31,31,31,139,17,17,94,27,27,27,27,27,27,27,94,12,12,0,13,0,12,12,139,31,31,31,31,31,31,31,31,139,17,17,41,35,35,35,35,35,35,35,35,35,41,12,12,0,13,0,12,12,75]
    - [63,12,12,0,13,0,12,12,53,53,53,53,53,53,53,53,125,53,53,17,17,41,41,41,41,41,41,41,41,41,41,41,12,12,0,13,0,12,12,139,139,139,139,140,139,139,139,17,17,94,94,94,94,94,95,94,94,94,12,12,0,13,0,12,12,139,139,139,139,139,139,139,139,139,139,17,17,41,41,41,41,41,41,41,41,41,41,41,12,12,0,13,0,12,12,41]
    - [63,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,0,0,0,12,12,41]
    - [139,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,15,15,15,12,12,41]
    - [139,12,12,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,12,12,41]
    - [139,12,12,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,16,0,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,0,16,0,0,0,12,12,41]
    - [139,12,12,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,16,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,16,0,0,0,12,12,41]
    - [139,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,41]
    - [139,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,41]
    - [63,63,63,63,63,23,23,23,23,23,23,36,36,36,36,36,36,150,150,150,150,150,150,47,47,47,47,47,47,47,57,57,57,57,57,57,57,57,57,41,41,41,41,41,41,50,50,50,50,50,50,47,47,47,47,47,159,159,159,159,159,159,75,75,75,75,75,75,75,75,75,47,47,47,47,47,47,47,47,47,47,110,110,110,110,110,57,57,57,57,57,57,57,57,57,41]
initial:
  pos: [39.5, 37.5]
  dir: [1, 0]
  plane: [0, -0.6666667]
spawns:
  - {x: 39.5, y: 37.5, angle: 0}
  - {x: 29.5, y: 33.5, angle: 180}
  - {x: 9.5, y: 37.5, angle: 0}
  - {x: 29.5, y: 59.5, angle: 180}
  - {x: 32.5, y: 66.5, angle: 90}
  - {x: 6.5, y: 86.5, angle: 270}
  - {x: 56.5, y: 9.5, angle: 90}
  - {x: 36.5, y: 30.5, angle: 270}
  - {x: 9.5, y: 6.5, angle: 0}
  - {x: 53.5, y: 59.5, angle: 180}
  - {x: 56.5, y: 66.5, angle: 90}
  - {x: 36.5, y: 86.5, angle: 270}
  - {x: 63.5, y: 6.5, angle: 0}
  - {x: 86.5, y: 33.5, angle: 180}
  - {x: 89.5, y: 40.5, angle: 90}
  - {x: 60.5, y: 56.5, angle: 270}
  - {x: 63.5, y: 63.5, angle: 0}
  - {x: 86.5, y: 89.5, angle: 180}
pickups:
  - {x: 13.5, y: 28.5, kind: shotgun}
  - {x: 25.5, y: 11.5, kind: health}
  - {x: 12.5, y: 43.5, kind: ammo}
  - {x: 11.5, y: 53.5, kind: launcher}
  - {x: 16.5, y: 70.5, kind: health}
  - {x: 12.5, y: 82.5, kind: ammo}
  - {x: 41.5, y: 11.5, kind: shotgun}
  - {x: 51.5, y: 11.5, kind: health}
  - {x: 44.5, y: 48.5, kind: launcher}
  - {x: 46.5, y: 46.5, kind: health}
  - {x: 41.5, y: 85.5, kind: health}
  - {x: 51.5, y: 78.5, kind: ammo}
  - {x: 75.5, y: 13.5, kind: launcher}
  - {x: 70.5, y: 26.5, kind: health}
  - {x: 80.5, y: 43.5, kind: ammo}
  - {x: 75.5, y: 53.5, kind: shotgun}
  - {x: 65.5, y: 70.5, kind: health}
  - {x: 70.5, y: 82.5, kind: ammo}
sprites:
  - {x: 13, y: 10.5, texture: chandelier}
  - {x: 9.5, y: 9.5, texture: plant, solid: true}
  - {x: 9.5, y: 11.5, texture: plant, solid: true}
  - {x: 16.5, y: 9.5, texture: plant, solid: true}
  - {x: 13, y: 15.5, texture: chandelier}
  - {x: 9.5, y: 14.5, texture: plant, solid: true}
  - {x: 16.5, y: 14.5, texture: plant, solid: true}
  - {x: 13, y: 21, texture: 10}
  - {x: 9.5, y: 19.5, texture: crate, solid: true}
  - {x: 16.5, y: 19.5, texture: crate, solid: true}
  - {x: 13, y: 28, texture: chandelier}
  - {x: 9.5, y: 25.5, texture: plant, solid: true}
  - {x: 16.5, y: 25.5, texture: plant, solid: true}
  - {x: 25.5, y: 11, texture: chandelier}
  - {x: 29.5, y: 12.5, texture: armour, solid: true}
  - {x: 25.5, y: 16.5, texture: chandelier}
  - {x: 21.5, y: 17.5, texture: plant, solid: true}
  - {x: 25.5, y: 25.5, texture: 10}
  - {x: 21.5, y: 20.5, texture: crate, solid: true}
  - {x: 29.5, y: 20.5, texture: crate, solid: true}
  - {x: 29.5, y: 30.5, texture: crate, solid: true}
  - {x: 12, y: 43, texture: 10}
  - {x: 9.5, y: 45.5, texture: crate, solid: true}
  - {x: 20, y: 43, texture: 10}
  - {x: 17.5, y: 40.5, texture: crate, solid: true}
  - {x: 22.5, y: 40.5, texture: crate, solid: true}
  - {x: 27.5, y: 43, texture: 10}
  - {x: 29.5, y: 45.5, texture: crate, solid: true}
  - {x: 11.5, y: 53.5, texture: chandelier}
  - {x: 18, y: 53.5, texture: chandelier}
  - {x: 16.5, y: 56.5, texture: plant, solid: true}
  - {x: 19.5, y: 56.5, texture: plant, solid: true}
  - {x: 23.5, y: 53.5, texture: chandelier}
  - {x: 22.5, y: 56.5, texture: plant, solid: true}
  - {x: 28.5, y: 53.5, texture: chandelier}
  - {x: 27.5, y: 50.5, texture: armour, solid: true}
  - {x: 27.5, y: 56.5, texture: armour, solid: true}
  - {x: 29.5, y: 56.5, texture: armour, solid: true}
  - {x: 10.5, y: 70, texture: chandelier}
  - {x: 11.5, y: 66.5, texture: plant, solid: true}
  - {x: 16, y: 70, texture: chandelier}
  - {x: 14.5, y: 66.5, texture: plant, solid: true}
  - {x: 14.5, y: 73.5, texture: plant, solid: true}
  - {x: 21.5, y: 70, texture: chandelier}
  - {x: 27.5, y: 70, texture: 10}
  - {x: 29.5, y: 66.5, texture: crate, solid: true}
  - {x: 12, y: 82.5, texture: chandelier}
  - {x: 9.5, y: 78.5, texture: armour, solid: true}
  - {x: 14.5, y: 78.5, texture: armour, solid: true}
  - {x: 18.5, y: 82.5, texture: chandelier}
  - {x: 23.5, y: 82.5, texture: 10}
  - {x: 22.5, y: 78.5, texture: crate, solid: true}
  - {x: 22.5, y: 86.5, texture: crate, solid: true}
  - {x: 24.5, y: 86.5, texture: crate, solid: true}
  - {x: 28.5, y: 82.5, texture: chandelier}
  - {x: 27.5, y: 78.5, texture: armour, solid: true}
  - {x: 29.5, y: 86.5, texture: armour, solid: true}
  - {x: 41.5, y: 11, texture: chandelier}
  - {x: 39.5, y: 12.5, texture: plant, solid: true}
  - {x: 43.5, y: 9.5, texture: plant, solid: true}
  - {x: 43.5, y: 12.5, texture: plant, solid: true}
  - {x: 41.5, y: 16.5, texture: chandelier}
  - {x: 43.5, y: 15.5, texture: plant, solid: true}
  - {x: 41.5, y: 22, texture: 10}
  - {x: 39.5, y: 20.5, texture: crate, solid: true}
  - {x: 43.5, y: 23.5, texture: crate, solid: true}
  - {x: 41.5, y: 28.5, texture: chandelier}
  - {x: 39.5, y: 26.5, texture: plant, solid: true}
  - {x: 39.5, y: 30.5, texture: plant, solid: true}
  - {x: 43.5, y: 26.5, texture: plant, solid: true}
  - {x: 51, y: 11, texture: chandelier}
  - {x: 53.5, y: 9.5, texture: armour, solid: true}
  - {x: 51, y: 17, texture: chandelier}
  - {x: 48.5, y: 18.5, texture: plant, solid: true}
  - {x: 51, y: 22.5, texture: 10}
  - {x: 51, y: 28.5, texture: 10}
  - {x: 48.5, y: 30.5, texture: crate, solid: true}
  - {x: 53.5, y: 26.5, texture: crate, solid: true}
  - {x: 40.5, y: 42.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 43.5, y: 54.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 49.5, y: 42.5, texture: tree, uDiv: 0.4, vDiv: 0.4, vMove: 750, solid: true}
  - {x: 49.5, y: 54.5, texture: tree, uDiv: 0.5, vDiv: 0.5, vMove: 500, solid: true}
  - {x: 41.5, y: 67.5, texture: chandelier}
  - {x: 39.5, y: 66.5, texture: plant, solid: true}
  - {x: 41.5, y: 73, texture: chandelier}
  - {x: 41.5, y: 79, texture: chandelier}
  - {x: 41.5, y: 85, texture: 10}
  - {x: 39.5, y: 83.5, texture: crate, solid: true}
  - {x: 43.5, y: 86.5, texture: crate, solid: true}
  - {x: 51, y: 68, texture: 10}
  - {x: 53.5, y: 66.5, texture: crate, solid: true}
  - {x: 53.5, y: 69.5, texture: crate, solid: true}
  - {x: 51, y: 73.5, texture: 10}
  - {x: 48.5, y: 74.5, texture: crate, solid: true}
  - {x: 53.5, y: 72.5, texture: crate, solid: true}
  - {x: 53.5, y: 74.5, texture: crate, solid: true}
  - {x: 51, y: 78.5, texture: chandelier}
  - {x: 48.5, y: 79.5, texture: armour, solid: true}
  - {x: 51, y: 84.5, texture: chandelier}
  - {x: 53.5, y: 86.5, texture: plant, solid: true}
  - {x: 64.5, y: 13.5, texture: 10}
  - {x: 63.5, y: 9.5, texture: crate, solid: true}
  - {x: 69.5, y: 13.5, texture: 10}
  - {x: 68.5, y: 9.5, texture: crate, solid: true}
  - {x: 68.5, y: 17.5, texture: crate, solid: true}
  - {x: 70.5, y: 17.5, texture: crate, solid: true}
  - {x: 75, y: 13.5, texture: chandelier}
  - {x: 73.5, y: 9.5, texture: plant, solid: true}
  - {x: 76.5, y: 9.5, texture: plant, solid: true}
  - {x: 76.5, y: 17.5, texture: plant, solid: true}
  - {x: 80.5, y: 13.5, texture: chandelier}
  - {x: 81.5, y: 17.5, texture: armour, solid: true}
  - {x: 85.5, y: 13.5, texture: 10}
  - {x: 84.5, y: 9.5, texture: crate, solid: true}
  - {x: 84.5, y: 17.5, texture: crate, solid: true}
  - {x: 86.5, y: 9.5, texture: crate, solid: true}
  - {x: 86.5, y: 17.5, texture: crate, solid: true}
  - {x: 64.5, y: 26.5, texture: chandelier}
  - {x: 63.5, y: 22.5, texture: armour, solid: true}
  - {x: 65.5, y: 30.5, texture: armour, solid: true}
  - {x: 70.5, y: 26.5, texture: chandelier}
  - {x: 68.5, y: 22.5, texture: armour, solid: true}
  - {x: 72.5, y: 22.5, texture: armour, solid: true}
  - {x: 78, y: 26.5, texture: chandelier}
  - {x: 75.5, y: 22.5, texture: plant, solid: true}
  - {x: 75.5, y: 30.5, texture: plant, solid: true}
  - {x: 85, y: 26.5, texture: chandelier}
  - {x: 83.5, y: 22.5, texture: plant, solid: true}
  - {x: 64.5, y: 43, texture: chandelier}
  - {x: 63.5, y: 45.5, texture: plant, solid: true}
  - {x: 69.5, y: 43, texture: chandelier}
  - {x: 70.5, y: 40.5, texture: armour, solid: true}
  - {x: 74.5, y: 43, texture: 10}
  - {x: 73.5, y: 40.5, texture: crate, solid: true}
  - {x: 73.5, y: 45.5, texture: crate, solid: true}
  - {x: 80, y: 43, texture: chandelier}
  - {x: 78.5, y: 40.5, texture: armour, solid: true}
  - {x: 78.5, y: 45.5, texture: armour, solid: true}
  - {x: 85.5, y: 43, texture: chandelier}
  - {x: 84.5, y: 45.5, texture: plant, solid: true}
  - {x: 86.5, y: 40.5, texture: plant, solid: true}
  - {x: 86.5, y: 45.5, texture: plant, solid: true}
  - {x: 65, y: 53.5, texture: chandelier}
  - {x: 63.5, y: 50.5, texture: armour, solid: true}
  - {x: 66.5, y: 50.5, texture: armour, solid: true}
  - {x: 66.5, y: 56.5, texture: armour, solid: true}
  - {x: 70.5, y: 53.5, texture: chandelier}
  - {x: 69.5, y: 50.5, texture: armour, solid: true}
  - {x: 71.5, y: 56.5, texture: armour, solid: true}
  - {x: 75.5, y: 53.5, texture: 10}
  - {x: 74.5, y: 56.5, texture: crate, solid: true}
  - {x: 80.5, y: 53.5, texture: chandelier}
  - {x: 81.5, y: 56.5, texture: armour, solid: true}
  - {x: 85.5, y: 53.5, texture: 10}
  - {x: 84.5, y: 50.5, texture: crate, solid: true}
  - {x: 86.5, y: 50.5, texture: crate, solid: true}
  - {x: 86.5, y: 56.5, texture: crate, solid: true}
  - {x: 65, y: 70, texture: chandelier}
  - {x: 63.5, y: 73.5, texture: plant, solid: true}
  - {x: 66.5, y: 73.5, texture: plant, solid: true}
  - {x: 71, y: 70, texture: chandelier}
  - {x: 69.5, y: 66.5, texture: plant, solid: true}
  - {x: 69.5, y: 73.5, texture: plant, solid: true}
  - {x: 72.5, y: 66.5, texture: plant, solid: true}
  - {x: 77.5, y: 70, texture: chandelier}
  - {x: 75.5, y: 73.5, texture: plant, solid: true}
  - {x: 84.5, y: 70, texture: chandelier}
  - {x: 65, y: 82.5, texture: chandelier}
  - {x: 63.5, y: 78.5, texture: plant, solid: true}
  - {x: 66.5, y: 78.5, texture: plant, solid: true}
  - {x: 70.5, y: 82.5, texture: chandelier}
  - {x: 69.5, y: 86.5, texture: plant, solid: true}
  - {x: 71.5, y: 78.5, texture: plant, solid: true}
  - {x: 75.5, y: 82.5, texture: 10}
  - {x: 74.5, y: 78.5, texture: crate, solid: true}
  - {x: 80.5, y: 82.5, texture: 10}
  - {x: 79.5, y: 78.5, texture: crate, solid: true}
  - {x: 85.5, y: 82.5, texture: chandelier}
  - {x: 84.5, y: 78.5, texture: armour, solid: true}
  - {x: 84.5, y: 86.5, texture: armour, solid: true}
lights:
  - {x: 19, y: 20, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 13, y: 10.5, z: 0.7, colour: [1, 0.8, 0.55], radius: 7}
  - {x: 13, y: 15.5, z: 0.7, colour: [1, 0.8, 0.55], radius: 7}
  - {x: 13, y: 21, z: 0.7, colour: [0.8, 1, 0.9], radius: 7}
  - {x: 13, y: 28, z: 0.7, colour: [1, 0.92, 0.78], radius: 7}
  - {x: 25.5, y: 11, z: 0.7, colour: [1, 0.85, 0.65], radius: 7}
  - {x: 25.5, y: 16.5, z: 0.7, colour: [1, 0.92, 0.78], radius: 7}
  - {x: 25.5, y: 25.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 8}
  - {x: 7.5, y: 6.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 22.5, y: 6.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 32.75, y: 7.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 32.75, y: 22.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 31.5, y: 33.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 16.5, y: 33.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 6.25, y: 32.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 6.25, y: 17.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 19.5, y: 48, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 12, y: 43, z: 0.7, colour: [0.8, 1, 0.9], radius: 6}
  - {x: 20, y: 43, z: 0.7, colour: [0.8, 1, 0.9], radius: 6}
  - {x: 27.5, y: 43, z: 0.7, colour: [0.8, 1, 0.9], radius: 6}
  - {x: 11.5, y: 53.5, z: 0.7, colour: [1, 0.92, 0.78], radius: 6}
  - {x: 18, y: 53.5, z: 0.7, colour: [1, 0.8, 0.55], radius: 6}
  - {x: 23.5, y: 53.5, z: 0.7, colour: [1, 0.8, 0.55], radius: 6}
  - {x: 28.5, y: 53.5, z: 0.7, colour: [1, 0.85, 0.65], radius: 6}
  - {x: 7.5, y: 37.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 22.5, y: 37.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 32.75, y: 38.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 32.75, y: 50.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 31.5, y: 59.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 16.5, y: 59.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 6.25, y: 58.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 6.25, y: 46.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 19.5, y: 76, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 10.5, y: 70, z: 0.7, colour: [1, 0.92, 0.78], radius: 7}
  - {x: 16, y: 70, z: 0.7, colour: [1, 0.8, 0.55], radius: 7}
  - {x: 21.5, y: 70, z: 0.7, colour: [1, 0.8, 0.55], radius: 7}
  - {x: 27.5, y: 70, z: 0.7, colour: [0.8, 1, 0.9], radius: 7}
  - {x: 12, y: 82.5, z: 0.7, colour: [1, 0.85, 0.65], radius: 7}
  - {x: 18.5, y: 82.5, z: 0.7, colour: [1, 0.8, 0.55], radius: 7}
  - {x: 23.5, y: 82.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 7}
  - {x: 28.5, y: 82.5, z: 0.7, colour: [1, 0.85, 0.65], radius: 7}
  - {x: 7.5, y: 63.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 22.5, y: 63.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 32.75, y: 64.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 32.75, y: 79.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 31.5, y: 89.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 16.5, y: 89.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 6.25, y: 88.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 6.25, y: 73.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 46, y: 20, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 41.5, y: 11, z: 0.7, colour: [1, 0.8, 0.55]}
  - {x: 41.5, y: 16.5, z: 0.7, colour: [1, 0.8, 0.55]}
  - {x: 41.5, y: 22, z: 0.7, colour: [0.8, 1, 0.9]}
  - {x: 41.5, y: 28.5, z: 0.7, colour: [1, 0.92, 0.78]}
  - {x: 51, y: 11, z: 0.7, colour: [1, 0.85, 0.65], radius: 6}
  - {x: 51, y: 17, z: 0.7, colour: [1, 0.8, 0.55], radius: 6}
  - {x: 51, y: 22.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 6}
  - {x: 51, y: 28.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 6}
  - {x: 37.5, y: 6.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 48.5, y: 6.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 56.75, y: 7.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 56.75, y: 22.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 55.5, y: 33.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 44.5, y: 33.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 36.25, y: 32.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 36.25, y: 17.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 49.5, y: 51.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 43.5, y: 51.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 43.5, y: 45.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 49.5, y: 45.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 37.5, y: 37.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 48.5, y: 37.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 56.75, y: 38.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 56.75, y: 50.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 55.5, y: 59.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 44.5, y: 59.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 36.25, y: 58.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 36.25, y: 46.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 46, y: 76.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 41.5, y: 67.5, z: 0.7, colour: [1, 0.8, 0.55]}
  - {x: 41.5, y: 73, z: 0.7, colour: [1, 0.92, 0.78]}
  - {x: 41.5, y: 79, z: 0.7, colour: [1, 0.85, 0.65]}
  - {x: 41.5, y: 85, z: 0.7, colour: [0.8, 1, 0.9]}
  - {x: 51, y: 68, z: 0.7, colour: [0.8, 1, 0.9], radius: 6}
  - {x: 51, y: 73.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 6}
  - {x: 51, y: 78.5, z: 0.7, colour: [1, 0.85, 0.65], radius: 6}
  - {x: 51, y: 84.5, z: 0.7, colour: [1, 0.92, 0.78], radius: 6}
  - {x: 37.5, y: 63.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 48.5, y: 63.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 56.75, y: 64.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 56.75, y: 79.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 55.5, y: 89.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 44.5, y: 89.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 36.25, y: 88.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 36.25, y: 73.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 75, y: 20, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 64.5, y: 13.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 7}
  - {x: 69.5, y: 13.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 7}
  - {x: 75, y: 13.5, z: 0.7, colour: [1, 0.8, 0.55], radius: 7}
  - {x: 80.5, y: 13.5, z: 0.7, colour: [1, 0.85, 0.65], radius: 7}
  - {x: 85.5, y: 13.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 7}
  - {x: 64.5, y: 26.5, z: 0.7, colour: [1, 0.85, 0.65], radius: 7}
  - {x: 70.5, y: 26.5, z: 0.7, colour: [1, 0.85, 0.65], radius: 7}
  - {x: 78, y: 26.5, z: 0.7, colour: [1, 0.8, 0.55], radius: 7}
  - {x: 85, y: 26.5, z: 0.7, colour: [1, 0.92, 0.78], radius: 7}
  - {x: 61.5, y: 6.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 78.5, y: 6.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 89.75, y: 7.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 89.75, y: 22.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 88.5, y: 33.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 71.5, y: 33.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 60.25, y: 32.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 60.25, y: 17.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 75, y: 48, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 64.5, y: 43, z: 0.7, colour: [1, 0.8, 0.55], radius: 6}
  - {x: 69.5, y: 43, z: 0.7, colour: [1, 0.85, 0.65], radius: 6}
  - {x: 74.5, y: 43, z: 0.7, colour: [0.8, 1, 0.9], radius: 6}
  - {x: 80, y: 43, z: 0.7, colour: [1, 0.85, 0.65], radius: 6}
  - {x: 85.5, y: 43, z: 0.7, colour: [1, 0.92, 0.78], radius: 6}
  - {x: 65, y: 53.5, z: 0.7, colour: [1, 0.85, 0.65], radius: 6}
  - {x: 70.5, y: 53.5, z: 0.7, colour: [1, 0.85, 0.65], radius: 6}
  - {x: 75.5, y: 53.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 6}
  - {x: 80.5, y: 53.5, z: 0.7, colour: [1, 0.85, 0.65], radius: 6}
  - {x: 85.5, y: 53.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 6}
  - {x: 61.5, y: 37.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 78.5, y: 37.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 89.75, y: 38.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 89.75, y: 50.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 88.5, y: 59.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 71.5, y: 59.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 60.25, y: 58.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 60.25, y: 46.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 75, y: 76, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 65, y: 70, z: 0.7, colour: [1, 0.8, 0.55], radius: 7}
  - {x: 71, y: 70, z: 0.7, colour: [1, 0.92, 0.78], radius: 7}
  - {x: 77.5, y: 70, z: 0.7, colour: [1, 0.92, 0.78], radius: 7}
  - {x: 84.5, y: 70, z: 0.7, colour: [1, 0.92, 0.78], radius: 7}
  - {x: 65, y: 82.5, z: 0.7, colour: [1, 0.8, 0.55], radius: 7}
  - {x: 70.5, y: 82.5, z: 0.7, colour: [1, 0.92, 0.78], radius: 7}
  - {x: 75.5, y: 82.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 7}
  - {x: 80.5, y: 82.5, z: 0.7, colour: [0.8, 1, 0.9], radius: 7}
  - {x: 85.5, y: 82.5, z: 0.7, colour: [1, 0.85, 0.65], radius: 7}
  - {x: 61.5, y: 63.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 78.5, y: 63.25, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 89.75, y: 64.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 89.75, y: 79.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 88.5, y: 89.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 71.5, y: 89.75, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 60.25, y: 88.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
  - {x: 60.25, y: 73.5, z: 1.45, colour: [1, 0.78, 0.5], radius: 7, intensity: 1.5, night_only: true}
meshes:
  - {model: street-lamp, texture: model-paints, x: 19, y: 20}
  - {model: awning, texture: awning-cloth, x: 8, y: 10.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 14.5, y: 8, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 8, y: 15.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 8, y: 21.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 8, y: 29.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 31, y: 11.5}
  - {model: awning, texture: awning-cloth, x: 28.5, y: 8, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 31, y: 16.5}
  - {model: awning, texture: awning-cloth, x: 31, y: 24.5}
  - {model: street-lamp, texture: model-paints, x: 7.5, y: 6.25}
  - {model: street-lamp, texture: model-paints, x: 22.5, y: 6.25}
  - {model: street-lamp, texture: model-paints, x: 32.75, y: 7.5}
  - {model: street-lamp, texture: model-paints, x: 32.75, y: 22.5}
  - {model: street-lamp, texture: model-paints, x: 31.5, y: 33.75}
  - {model: street-lamp, texture: model-paints, x: 16.5, y: 33.75}
  - {model: car, texture: model-paints, x: 25.5, y: 34.5, rotation: [0, 0, 180]}
  - {model: street-lamp, texture: model-paints, x: 6.25, y: 32.5}
  - {model: street-lamp, texture: model-paints, x: 6.25, y: 17.5}
  - {model: street-lamp, texture: model-paints, x: 19.5, y: 48}
  - {model: awning, texture: awning-cloth, x: 11.5, y: 39, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 21.5, y: 39, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 26.5, y: 39, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 31, y: 43.5}
  - {model: awning, texture: awning-cloth, x: 12.5, y: 58, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 17.5, y: 58, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 23.5, y: 58, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 28.5, y: 58, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 7.5, y: 37.25}
  - {model: street-lamp, texture: model-paints, x: 22.5, y: 37.25}
  - {model: street-lamp, texture: model-paints, x: 32.75, y: 38.5}
  - {model: street-lamp, texture: model-paints, x: 32.75, y: 50.5}
  - {model: street-lamp, texture: model-paints, x: 31.5, y: 59.75}
  - {model: street-lamp, texture: model-paints, x: 16.5, y: 59.75}
  - {model: street-lamp, texture: model-paints, x: 6.25, y: 58.5}
  - {model: street-lamp, texture: model-paints, x: 6.25, y: 46.5}
  - {model: street-lamp, texture: model-paints, x: 19.5, y: 76}
  - {model: awning, texture: awning-cloth, x: 10.5, y: 65, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 8, y: 71.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 15.5, y: 65, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 21.5, y: 65, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 26.5, y: 65, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 31, y: 67.5}
  - {model: awning, texture: awning-cloth, x: 13.5, y: 88, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 8, y: 81.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 18.5, y: 88, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 23.5, y: 88, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 28.5, y: 88, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 7.5, y: 63.25}
  - {model: street-lamp, texture: model-paints, x: 22.5, y: 63.25}
  - {model: car, texture: model-paints, x: 18.5, y: 62.5}
  - {model: street-lamp, texture: model-paints, x: 32.75, y: 64.5}
  - {model: street-lamp, texture: model-paints, x: 32.75, y: 79.5}
  - {model: street-lamp, texture: model-paints, x: 31.5, y: 89.75}
  - {model: street-lamp, texture: model-paints, x: 16.5, y: 89.75}
  - {model: car, texture: model-paints, x: 10.5, y: 90.5, rotation: [0, 0, 180]}
  - {model: street-lamp, texture: model-paints, x: 6.25, y: 88.5}
  - {model: street-lamp, texture: model-paints, x: 6.25, y: 73.5}
  - {model: street-lamp, texture: model-paints, x: 46, y: 20}
  - {model: awning, texture: awning-cloth, x: 38, y: 11.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 38, y: 16.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 38, y: 22.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 38, y: 27.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 55, y: 10.5}
  - {model: awning, texture: awning-cloth, x: 55, y: 17.5}
  - {model: awning, texture: awning-cloth, x: 55, y: 22.5}
  - {model: awning, texture: awning-cloth, x: 55, y: 27.5}
  - {model: awning, texture: awning-cloth, x: 52.5, y: 32, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 37.5, y: 6.25}
  - {model: street-lamp, texture: model-paints, x: 48.5, y: 6.25}
  - {model: street-lamp, texture: model-paints, x: 56.75, y: 7.5}
  - {model: street-lamp, texture: model-paints, x: 56.75, y: 22.5}
  - {model: car, texture: model-paints, x: 57.5, y: 12.5, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 55.5, y: 33.75}
  - {model: street-lamp, texture: model-paints, x: 44.5, y: 33.75}
  - {model: car, texture: model-paints, x: 44.5, y: 34.5, rotation: [0, 0, 180]}
  - {model: street-lamp, texture: model-paints, x: 36.25, y: 32.5}
  - {model: street-lamp, texture: model-paints, x: 36.25, y: 17.5}
  - {model: car, texture: model-paints, x: 35.5, y: 22.5, rotation: [0, 0, 270]}
  - {model: fountain, texture: model-paints, x: 46.5, y: 48.5}
  - {model: pine, texture: model-paints, x: 40.5, y: 45.5}
  - {model: pine, texture: model-paints, x: 43.5, y: 42.5}
  - {model: pine, texture: model-paints, x: 52.5, y: 45.5}
  - {model: pine, texture: model-paints, x: 52.5, y: 54.5}
  - {model: bench, texture: model-paints, x: 49.5, y: 50.5, rotation: [0, 0, 180]}
  - {model: street-lamp, texture: model-paints, x: 49.5, y: 51.5}
  - {model: bench, texture: model-paints, x: 44.5, y: 51.5, rotation: [0, 0, 270]}
  - {model: street-lamp, texture: model-paints, x: 43.5, y: 51.5}
  - {model: bench, texture: model-paints, x: 43.5, y: 46.5}
  - {model: street-lamp, texture: model-paints, x: 43.5, y: 45.5}
  - {model: bench, texture: model-paints, x: 48.5, y: 45.5, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 49.5, y: 45.5}
  - {model: street-lamp, texture: model-paints, x: 37.5, y: 37.25}
  - {model: street-lamp, texture: model-paints, x: 48.5, y: 37.25}
  - {model: car, texture: model-paints, x: 40.5, y: 36.5}
  - {model: street-lamp, texture: model-paints, x: 56.75, y: 38.5}
  - {model: street-lamp, texture: model-paints, x: 56.75, y: 50.5}
  - {model: car, texture: model-paints, x: 57.5, y: 43.5, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 55.5, y: 59.75}
  - {model: street-lamp, texture: model-paints, x: 44.5, y: 59.75}
  - {model: car, texture: model-paints, x: 47.5, y: 60.5, rotation: [0, 0, 180]}
  - {model: street-lamp, texture: model-paints, x: 36.25, y: 58.5}
  - {model: street-lamp, texture: model-paints, x: 36.25, y: 46.5}
  - {model: street-lamp, texture: model-paints, x: 46, y: 76.5}
  - {model: awning, texture: awning-cloth, x: 38, y: 67.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 38, y: 73.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 38, y: 78.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 38, y: 85.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 55, y: 67.5}
  - {model: awning, texture: awning-cloth, x: 51.5, y: 65, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 55, y: 73.5}
  - {model: awning, texture: awning-cloth, x: 55, y: 78.5}
  - {model: awning, texture: awning-cloth, x: 55, y: 84.5}
  - {model: street-lamp, texture: model-paints, x: 37.5, y: 63.25}
  - {model: street-lamp, texture: model-paints, x: 48.5, y: 63.25}
  - {model: street-lamp, texture: model-paints, x: 56.75, y: 64.5}
  - {model: street-lamp, texture: model-paints, x: 56.75, y: 79.5}
  - {model: car, texture: model-paints, x: 57.5, y: 82.5, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 55.5, y: 89.75}
  - {model: street-lamp, texture: model-paints, x: 44.5, y: 89.75}
  - {model: street-lamp, texture: model-paints, x: 36.25, y: 88.5}
  - {model: street-lamp, texture: model-paints, x: 36.25, y: 73.5}
  - {model: car, texture: model-paints, x: 35.5, y: 74.5, rotation: [0, 0, 270]}
  - {model: street-lamp, texture: model-paints, x: 75, y: 20}
  - {model: awning, texture: awning-cloth, x: 64.5, y: 8, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 62, y: 14.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 69.5, y: 8, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 74.5, y: 8, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 80.5, y: 8, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 85.5, y: 8, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 88, y: 16.5}
  - {model: awning, texture: awning-cloth, x: 64.5, y: 32, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 69.5, y: 32, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 78.5, y: 32, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 84.5, y: 32, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 61.5, y: 6.25}
  - {model: street-lamp, texture: model-paints, x: 78.5, y: 6.25}
  - {model: car, texture: model-paints, x: 83.5, y: 5.5}
  - {model: street-lamp, texture: model-paints, x: 89.75, y: 7.5}
  - {model: street-lamp, texture: model-paints, x: 89.75, y: 22.5}
  - {model: street-lamp, texture: model-paints, x: 88.5, y: 33.75}
  - {model: street-lamp, texture: model-paints, x: 71.5, y: 33.75}
  - {model: street-lamp, texture: model-paints, x: 60.25, y: 32.5}
  - {model: street-lamp, texture: model-paints, x: 60.25, y: 17.5}
  - {model: street-lamp, texture: model-paints, x: 75, y: 48}
  - {model: awning, texture: awning-cloth, x: 64.5, y: 39, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 62, y: 43.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 69.5, y: 39, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 74.5, y: 39, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 79.5, y: 39, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 85.5, y: 39, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 88, y: 43.5}
  - {model: awning, texture: awning-cloth, x: 64.5, y: 58, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 70.5, y: 58, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 75.5, y: 58, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 80.5, y: 58, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 85.5, y: 58, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 88, y: 54.5}
  - {model: street-lamp, texture: model-paints, x: 61.5, y: 37.25}
  - {model: street-lamp, texture: model-paints, x: 78.5, y: 37.25}
  - {model: street-lamp, texture: model-paints, x: 89.75, y: 38.5}
  - {model: street-lamp, texture: model-paints, x: 89.75, y: 50.5}
  - {model: car, texture: model-paints, x: 90.5, y: 52.5, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 88.5, y: 59.75}
  - {model: street-lamp, texture: model-paints, x: 71.5, y: 59.75}
  - {model: car, texture: model-paints, x: 81.5, y: 60.5, rotation: [0, 0, 180]}
  - {model: street-lamp, texture: model-paints, x: 60.25, y: 58.5}
  - {model: street-lamp, texture: model-paints, x: 60.25, y: 46.5}
  - {model: street-lamp, texture: model-paints, x: 75, y: 76}
  - {model: awning, texture: awning-cloth, x: 65.5, y: 65, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 70.5, y: 65, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 76.5, y: 65, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 84.5, y: 65, rotation: [0, 0, 270]}
  - {model: awning, texture: awning-cloth, x: 64.5, y: 88, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 62, y: 79.5, rotation: [0, 0, 180]}
  - {model: awning, texture: awning-cloth, x: 70.5, y: 88, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 75.5, y: 88, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 80.5, y: 88, rotation: [0, 0, 90]}
  - {model: awning, texture: awning-cloth, x: 85.5, y: 88, rotation: [0, 0, 90]}
  - {model: street-lamp, texture: model-paints, x: 61.5, y: 63.25}
  - {model: street-lamp, texture: model-paints, x: 78.5, y: 63.25}
  - {model: street-lamp, texture: model-paints, x: 89.75, y: 64.5}
  - {model: street-lamp, texture: model-paints, x: 89.75, y: 79.5}
  - {model: street-lamp, texture: model-paints, x: 88.5, y: 89.75}
  - {model: street-lamp, texture: model-paints, x: 71.5, y: 89.75}
  - {model: car, texture: model-paints, x: 79.5, y: 90.5, rotation: [0, 0, 180]}
  - {model: street-lamp, texture: model-paints, x: 60.25, y: 88.5}
  - {model: street-lamp, texture: model-paints, x: 60.25, y: 73.5}
  - {model: car, texture: model-paints, x: 59.5, y: 73.5, rotation: [0, 0, 270]}
