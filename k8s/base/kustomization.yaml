apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - namespace.yaml
  - gateway.yaml
  - auth-service.yaml
  - task-service.yaml
  - comms-service.yaml
  - ingress.yaml
  - network-policies.yaml
configMapGenerator:
  - name: settings
    literals: [TASKLANE_INNER_TLS=on]
patches:
  - path: every-service.yaml
    target: { kind: Deployment }
  - path: inner-service.yaml
    target: { kind: Deployment, name: .*-service }
