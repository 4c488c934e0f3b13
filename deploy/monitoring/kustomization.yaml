apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - alerts.yaml
configMapGenerator:
  - name: tasklane-dashboard
    files: [dashboard.json]
    options:
      labels: { grafana_dashboard: '1' }
