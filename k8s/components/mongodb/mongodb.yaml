apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: mongodb
spec:
  serviceName: mongodb
  replicas: 3
  # No member is ready before they have all met.
  podManagementPolicy: Parallel
  selector:
    matchLabels: { app.kubernetes.io/name: mongodb }
  template:
    metadata:
      labels: { app.kubernetes.io/name: mongodb }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        fsGroup: 999
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: mongodb }
      containers:
        - name: mongod
          image: mongo:8.0
          command: [bash, /scripts/start, --wiredTigerCacheSizeGB=1]
          env:
            - name: MONGO_MEMBERS
              value: mongodb-0.mongodb:27017,mongodb-1.mongodb:27017,mongodb-2.mongodb:27017
          ports:
            - { name: mongodb, containerPort: 27017 }
          startupProbe:
            exec:
              command: [test, -f, /tmp/ready]
            periodSeconds: 5
            failureThreshold: 720
          readinessProbe:
            tcpSocket: { port: mongodb }
          livenessProbe:
            tcpSocket: { port: mongodb }
          resources:
            requests: { cpu: 500m, memory: 1280Mi }
            limits: { memory: 2560Mi }
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: data, mountPath: /data/db }
            - { name: tmp, mountPath: /tmp }
            - { name: scripts, mountPath: /scripts, readOnly: true }
            - { name: secrets, mountPath: /secrets/mongodb, readOnly: true }
      volumes:
        - name: tmp
          emptyDir: {}
        - name: scripts
          configMap: { name: mongodb-scripts }
        - name: secrets
          secret: { secretName: mongodb }
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 20Gi }
---
apiVersion: v1
kind: Service
metadata:
  name: mongodb
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: { app.kubernetes.io/name: mongodb }
  ports:
    - { name: mongodb, port: 27017 }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: mongodb
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: mongodb }
