apiVersion: apps/v1
kind: Deployment
metadata:
  name: comms-service
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: comms-service }
  template:
    metadata:
      labels: { app.kubernetes.io/name: comms-service }
    spec:
      containers:
        - name: service
          image: tasklane/comms-service
          resources:
            requests: { cpu: 50m, memory: 128Mi }
            limits: { memory: 512Mi }
      volumes:
        - name: config
          secret: { secretName: comms-service }
---
apiVersion: v1
kind: Service
metadata:
  name: comms-service
spec:
  # Headless: callers see every replica, and spread their calls over them.
  clusterIP: None
  selector: { app.kubernetes.io/name: comms-service }
  ports:
    - { name: grpc, port: 9000 }
