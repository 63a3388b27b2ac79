version: 1
campaign: "fixture"
level: 2
level_file: "second.yaml"
difficulty: normal
bots: 2
weapons: [shotgun]
player: {health: 61, weapon: shotgun, ammo: {pistol: 10, shotgun: 5, launcher: 0, chaingun: 0, rifle: 0}}
progress:
  fingerprint: "0490959d25e97638"
  place: {x: 2.5, y: 1.5, angle: 0}
  seconds: 4
  keys: [gold]
  treasure: 1
  taken: [0, 1]
  secrets: [0]
  dropped:
    - {x: 2.5, y: 2.5, kind: clip}
  enemies:
    - {number: 0, x: 2.5, y: 2.5, angle: 0, health: 0}
    - {number: 1, x: 4.564316, y: 1.4927826, angle: 180.12086, health: 160}
complete: true
