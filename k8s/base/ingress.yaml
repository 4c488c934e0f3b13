apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: tasklane
  annotations:
    # For nginx: WebSockets that stay open, and files and imports of up to 1 GiB. Traefik's defaults allow both.
    nginx.ingress.kubernetes.io/proxy-read-timeout: '3600'
    nginx.ingress.kubernetes.io/proxy-send-timeout: '3600'
    nginx.ingress.kubernetes.io/proxy-body-size: 1025m
    nginx.ingress.kubernetes.io/proxy-request-buffering: 'off'
    # Paths hold the tokens of mailed links, files and calendar feeds.
    nginx.ingress.kubernetes.io/enable-access-log: 'false'
spec:
  rules:
    - host: tasklane.localhost
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: gateway
                port: { name: http }
