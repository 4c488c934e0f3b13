apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gateway
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: gateway }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: auth-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: auth-service }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: task-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: task-service }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: comms-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: comms-service }
