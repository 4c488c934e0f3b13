apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: gateway }
  template:
    metadata:
      labels: { app.kubernetes.io/name: gateway }
    spec:
      containers:
        - name: service
          image: tasklane/gateway
          resources:
            requests: { cpu: 500m, memory: 256Mi }
            limits: { memory: 768Mi }
          ports:
            - { name: http, containerPort: 8080 }
      volumes:
        - name: tls
          secret:
            secretName: inner-tls
            items: [{ key: ca.crt, path: ca.crt }]
---
apiVersion: v1
kind: Service
metadata:
  name: gateway
spec:
  selector: { app.kubernetes.io/name: gateway }
  ports:
    - { name: http, port: 8080 }
