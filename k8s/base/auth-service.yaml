apiVersion: apps/v1
kind: Deployment
metadata:
  name: auth-service
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: auth-service }
  template:
    metadata:
      labels: { app.kubernetes.io/name: auth-service }
    spec:
      containers:
        - name: service
          image: tasklane/auth-service
          resources:
            requests: { cpu: 100m, memory: 192Mi }
            limits: { memory: 768Mi }
          volumeMounts:
            - { name: auth-keys, mountPath: /keys/auth, readOnly: true }
      volumes:
        - name: config
          secret: { secretName: auth-service }
        - name: auth-keys
          secret: { secretName: auth-keys }
---
apiVersion: v1
kind: Service
metadata:
  name: auth-service
spec:
  # Headless: callers see every replica, and spread their calls over them.
  clusterIP: None
  selector: { app.kubernetes.io/name: auth-service }
  ports:
    - { name: grpc, port: 9000 }
