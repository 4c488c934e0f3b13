apiVersion: v1
kind: Namespace
metadata:
  name: tasklane
  labels:
    pod-security.kubernetes.io/enforce: restricted
