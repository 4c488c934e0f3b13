# One of everything, for kind or minikube, from images loaded into the cluster.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: tasklane
resources:
  - ../../base
  - mailpit.yaml
components:
  - ../../components/mongodb
configMapGenerator:
  - name: settings
    behavior: merge
    literals:
      - TASKLANE_URL=http://localhost:8080
      - TASKLANE_SMTP_URL=smtp://mailpit:1025
      - TASKLANE_LOG_FORMAT=text
patches:
  - target: { kind: Ingress }
    patch: |
      - { op: add, path: /spec/ingressClassName, value: nginx }
  - target: { kind: StatefulSet, name: mongodb }
    patch: |
      - { op: replace, path: /spec/replicas, value: 1 }
      - { op: replace, path: /spec/template/spec/containers/0/env/0/value, value: 'mongodb-0.mongodb:27017' }
  - target: { kind: Deployment, name: gateway|.*-service }
    patch: |
      - { op: add, path: /spec/template/spec/containers/0/imagePullPolicy, value: Never }
      - { op: add, path: /spec/minReadySeconds, value: 0 }
