# Servers for 16 players each. docs/fleets.md says how to use it, and where the figures come from.
apiVersion: agones.dev/v1
kind: Fleet
metadata:
  name: raywire
spec:
  replicas: 2
  scheduling: Packed
  template:
    spec:
      ports:
        - name: game
          protocol: UDP
          portPolicy: Dynamic
          containerPort: 27650
      health:
        initialDelaySeconds: 15
        periodSeconds: 5
        failureThreshold: 3
      counters:
        players: # The server keeps both numbers up to date.
          count: 0
          capacity: 16
      template:
        spec:
          securityContext:
            runAsNonRoot: true
            fsGroup: 65532
          containers:
            - name: raywire
              image: raywire-server:1.1.0 # Put your registry in front.
              args: [--agones, --max-players=16, "--rotation=default,gardens,courtyard,old-town"]
              resources:
                requests: {cpu: 20m, memory: 32Mi}
                limits: {memory: 256Mi}
              securityContext:
                allowPrivilegeEscalation: false
                readOnlyRootFilesystem: true
                capabilities: {drop: [ALL]}
                seccompProfile: {type: RuntimeDefault}
              volumeMounts:
                - {name: state, mountPath: /state}
          volumes:
            - {name: state, emptyDir: {}}
