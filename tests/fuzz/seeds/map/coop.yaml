title: Second
briefing: Find the way out.
debriefing: Out!
music: night
tiles:
  12: {door: gold-door, lock: gold}
map:
  width: 8
  height: 6
  content:
    - [1, 1, 1, 1, 1, 1]
    - [1, 0, 0, 4, 0, 1]
    - [1, 0, 0, 1, 1, 1]
    - [1, 12, 1, 1, 1, 1]
    - [1, 0, 0, 1, 1, 1]
    - [1, 0, 1, 1, 1, 1]
    - [1, 0, 0, 1, 1, 1]
    - [1, 1, 1, 1, 1, 1]
doors:
  - {x: 5, y: 1, lock: silver}
spawns:
  - {x: 1.5, y: 1.5}
pickups:
  - {x: 2.5, y: 1.5, kind: gold-key}
  - {x: 1.5, y: 4.5, kind: treasure}
  - {x: 6.5, y: 2.5, kind: clip}
enemies:
  - {x: 2.5, y: 2.5, kind: guard}
  - {x: 4.5, y: 1.5, angle: 90, kind: gunner, deaf: true, drops: silver-key, patrol: [[4.5, 2.5]]}
  - {x: 6.5, y: 1.5, kind: hound, difficulty: hard}
secrets:
  - {x: 1, y: 3}
exits:
  - {x: 7, y: 1}
