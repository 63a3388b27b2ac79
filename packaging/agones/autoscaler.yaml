# Keeps a fifth of the fleet ready to be allocated.
apiVersion: autoscaling.agones.dev/v1
kind: FleetAutoscaler
metadata:
  name: raywire
spec:
  fleetName: raywire
  policy:
    type: Buffer
    buffer:
      bufferSize: 20%
      minReplicas: 2
      maxReplicas: 1100 # For about 10,000 players.
  sync:
    type: FixedInterval
    fixedInterval:
      seconds: 30
