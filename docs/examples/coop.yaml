# A co-op level: a guard carries the key to the exit, and a cracked wall hides treasure.
title: The Postern
briefing: Take the key from the guard, and get out.
debriefing: You are out.
music: castle
enemies:
  - {x: 3.5, y: 1.5, angle: 90, kind: guard, drops: gold-key, patrol: [[3.5, 3.5]]}
  - {x: 1.5, y: 1.5, kind: hound, difficulty: normal, deaf: true}
doors:
  - {x: 2, y: 3, lock: gold}
secrets:
  - {x: 4, y: 5}
exits:
  - {x: 0, y: 3}
pickups:
  - {x: 4.5, y: 6.5, kind: treasure}
tiles:
  12: {wall: cracked-stone}
map:
  width: 9
  height: 8
  ceil: beams
  content:
    - [4, 4, 4, 4, 4, 4, 4, 4]
    - [4, 0, 0, 0, 0, 4, 4, 4]
    - [4, 4, 4, 0, 4, 4, 4, 4]
    - [4, 0, 0, 0, 0, 4, 4, 4]
    - [4, 0, 0, 0, 0, 12, 0, 4]
    - [4, 0, 0, 0, 0, 4, 4, 4]
    - [4, 0, 0, 0, 0, 4, 4, 4]
    - [4, 0, 0, 0, 0, 4, 4, 4]
    - [4, 4, 4, 4, 4, 4, 4, 4]
spawns:
  - {x: 7.2, y: 2.2, angle: 162}
