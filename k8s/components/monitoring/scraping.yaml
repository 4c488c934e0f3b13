apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: tasklane
spec:
  jobLabel: app.kubernetes.io/part-of
  selector:
    matchLabels: { app.kubernetes.io/part-of: tasklane }
  podMetricsEndpoints:
    - port: management
      path: /q/metrics
      relabelings:
        - sourceLabels: [__meta_kubernetes_pod_label_app_kubernetes_io_name]
          targetLabel: service
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: monitoring
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/part-of: tasklane }
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { tasklane/monitoring: 'true' }
      ports: [{ port: 9100 }]
  egress:
    - to:
        - namespaceSelector:
            matchLabels: { tasklane/monitoring: 'true' }
      ports: [{ port: 4318 }]
