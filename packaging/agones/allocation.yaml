# Asks for a server: one that has players and room for another, or else a new one.
apiVersion: allocation.agones.dev/v1
kind: GameServerAllocation
spec:
  selectors:
    - matchLabels: {agones.dev/fleet: raywire}
      gameServerState: Allocated
      counters:
        players: {minCount: 1, minAvailable: 1}
    - matchLabels: {agones.dev/fleet: raywire}
      gameServerState: Ready
