# The Secrets, from the files that deploy/make-secrets writes into generated/, which Git ignores.
# No overlay includes them, so another tool can supply the same names.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: tasklane
generatorOptions:
  disableNameSuffixHash: true
secretGenerator:
  - name: shared-keys
    files: [generated/keys/shared/service-token, generated/keys/shared/verify-1.pem]
  - name: auth-keys
    files: [generated/keys/auth/signing-key.pem, generated/keys/auth/secret-key]
  - name: inner-tls
    files: [generated/keys/tls/ca.crt, generated/keys/tls/tls.crt, generated/keys/tls/tls.key]
  - name: auth-service
    files: [generated/auth-service/application.properties]
  - name: task-service
    files: [generated/task-service/application.properties]
  - name: comms-service
    files: [generated/comms-service/application.properties]
  - name: mongodb
    files:
      - generated/mongodb/keyfile
      - generated/mongodb/root
      - generated/mongodb/tasklane_auth
      - generated/mongodb/tasklane_tasks
      - generated/mongodb/tasklane_comms
