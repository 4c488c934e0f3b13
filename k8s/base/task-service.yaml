apiVersion: apps/v1
kind: Deployment
metadata:
  name: task-service
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: task-service }
  template:
    metadata:
      labels: { app.kubernetes.io/name: task-service }
    spec:
      containers:
        - name: service
          image: tasklane/task-service
          resources:
            requests: { cpu: 500m, memory: 192Mi }
            limits: { memory: 768Mi }
      volumes:
        - name: config
          secret: { secretName: task-service }
---
apiVersion: v1
kind: Service
metadata:
  name: task-service
spec:
  # Headless: callers see every replica, and spread their calls over them.
  clusterIP: None
  selector: { app.kubernetes.io/name: task-service }
  ports:
    - { name: grpc, port: 9000 }
