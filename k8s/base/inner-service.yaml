# What the three services behind the gateway have in common.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  # Longer than cluster DNS caches a name, so that callers know a new replica before the next old one leaves.
  minReadySeconds: 35
  template:
    metadata:
      labels:
        app.kubernetes.io/component: inner
    spec:
      containers:
        - name: service
          ports:
            - { name: grpc, containerPort: 9000 }
          volumeMounts:
            - { name: config, mountPath: /app/config, readOnly: true }
      volumes:
        - name: tls
          secret: { secretName: inner-tls }
