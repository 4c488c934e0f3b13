apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: mongodb
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: mongodb }
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/component: inner }
        - podSelector:
            matchLabels: { app.kubernetes.io/name: mongodb }
      ports: [{ port: 27017 }]
  egress:
    - to:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: mongodb }
      ports: [{ port: 27017 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-mongodb
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/component: inner }
  policyTypes: [Egress]
  egress:
    - to:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: mongodb }
      ports: [{ port: 27017 }]
