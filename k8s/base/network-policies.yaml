# Nothing passes but DNS, and what the other policies allow.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: deny-by-default
spec:
  podSelector: {}
  policyTypes: [Ingress, Egress]
  egress:
    - to:
        - namespaceSelector:
            matchLabels: { kubernetes.io/metadata.name: kube-system }
      ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gateway
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: gateway }
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { tasklane/ingress: 'true' }
      ports: [{ port: 8080 }]
  egress:
    - to:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: auth-service }
        - podSelector:
            matchLabels: { app.kubernetes.io/name: task-service }
        # Only to ask whether it is up, for GET /health.
        - podSelector:
            matchLabels: { app.kubernetes.io/name: comms-service }
      ports: [{ port: 9000 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: auth-service
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: auth-service }
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: gateway }
        - podSelector:
            matchLabels: { app.kubernetes.io/name: task-service }
      ports: [{ port: 9000 }]
  egress:
    - to:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: task-service }
        - podSelector:
            matchLabels: { app.kubernetes.io/name: comms-service }
      ports: [{ port: 9000 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: task-service
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: task-service }
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: gateway }
        - podSelector:
            matchLabels: { app.kubernetes.io/name: auth-service }
      ports: [{ port: 9000 }]
  egress:
    - to:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: auth-service }
        - podSelector:
            matchLabels: { app.kubernetes.io/name: comms-service }
      ports: [{ port: 9000 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: comms-service
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: comms-service }
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: gateway }
        - podSelector:
            matchLabels: { app.kubernetes.io/name: auth-service }
        - podSelector:
            matchLabels: { app.kubernetes.io/name: task-service }
      ports: [{ port: 9000 }]
