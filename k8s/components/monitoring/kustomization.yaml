# For the Prometheus Operator. Label the namespace of Prometheus and of the trace collector tasklane/monitoring=true.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - ../../../deploy/monitoring
  - scraping.yaml
