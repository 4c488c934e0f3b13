# What the four Deployments have in common.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  # A little longer than the startup probe allows.
  progressDeadlineSeconds: 3660
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  template:
    metadata:
      labels:
        app.kubernetes.io/part-of: tasklane
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      # The pause below, ten seconds for requests, and ten for the queues' jobs.
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        fsGroup: 10001
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: service
          envFrom:
            - configMapRef: { name: settings }
          ports:
            - { name: management, containerPort: 9100 }
          startupProbe:
            httpGet: { path: /q/health/live, port: management }
            periodSeconds: 2
            # An hour for a migration.
            failureThreshold: 1800
          livenessProbe:
            httpGet: { path: /q/health/live, port: management }
            timeoutSeconds: 5
          readinessProbe:
            httpGet: { path: /q/health/ready, port: management }
            periodSeconds: 5
            timeoutSeconds: 5
          lifecycle:
            # Until the Ingress and DNS have stopped naming this pod. SIGTERM then drains it.
            preStop:
              sleep: { seconds: 10 }
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
            - { name: shared-keys, mountPath: /keys/shared, readOnly: true }
            - { name: tls, mountPath: /keys/tls, readOnly: true }
      volumes:
        - name: tmp
          # Imports wait here, in task-service.
          emptyDir: { sizeLimit: 4Gi }
        - name: shared-keys
          secret: { secretName: shared-keys }
