# A replica set of three in the cluster. Leave it out to use a MongoDB of your own.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - ../../../deploy/mongodb
  - mongodb.yaml
  - network-policies.yaml
