apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-mail-server
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: comms-service }
  policyTypes: [Egress]
  egress:
    - ports: [{ port: 465 }, { port: 587 }]
