# `docker compose up`, then http://localhost:8080, with the mailbox at http://localhost:8025.
# Settings go into .env: see docs/operations.md.
name: tasklane

x-build: &build
  context: .
  dockerfile: deploy/Dockerfile
  args:
    RUNTIME: ${RUNTIME:-native}

x-service: &service
  pull_policy: &pull ${PULL_POLICY:-build}
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  mem_limit: 768m
  stop_grace_period: 30s
  logging:
    driver: local
  depends_on:
    mongodb:
      condition: service_healthy

x-settings: &settings
  TASKLANE_URL: ${TASKLANE_URL:-http://localhost:8080}
  TASKLANE_OTLP_URL: ${TASKLANE_OTLP_URL:-}
  TASKLANE_LOG_FORMAT: ${TASKLANE_LOG_FORMAT:-json}

services:
  gateway:
    <<: *service
    image: ${IMAGES:-tasklane}/gateway:${IMAGE_TAG:-latest}
    build: { <<: *build, target: gateway }
    ports: ['${LISTEN:-127.0.0.1:8080}:8080']
    environment:
      <<: *settings
      TASKLANE_TRUSTED_PROXIES: ${TASKLANE_TRUSTED_PROXIES:-}
      TASKLANE_CORS_ORIGINS: ${TASKLANE_CORS_ORIGINS:-}
      TASKLANE_RATE_LIMITS: ${TASKLANE_RATE_LIMITS:-on}
      QUARKUS_OTEL_TRACES_SAMPLER_ARG: ${QUARKUS_OTEL_TRACES_SAMPLER_ARG:-1}
    volumes: ['shared-keys:/keys/shared:ro']
    networks: [default]
    depends_on:
      auth-service:
        condition: service_healthy
      task-service:
        condition: service_healthy

  auth-service:
    <<: *service
    image: ${IMAGES:-tasklane}/auth-service:${IMAGE_TAG:-latest}
    build: { <<: *build, target: auth-service }
    environment:
      <<: *settings
      TASKLANE_SIGNUP: ${TASKLANE_SIGNUP:-open}
      TASKLANE_PASSWORD_SIGNIN: ${TASKLANE_PASSWORD_SIGNIN:-on}
      TASKLANE_ADMINS: ${TASKLANE_ADMINS:-}
      TASKLANE_SESSION_MAX_AGE: ${TASKLANE_SESSION_MAX_AGE:-}
      TASKLANE_ACCESS_TOKEN_TTL: ${TASKLANE_ACCESS_TOKEN_TTL:-15m}
      TASKLANE_REFRESH_GRACE: ${TASKLANE_REFRESH_GRACE:-30s}
      TASKLANE_RATE_LIMITS: ${TASKLANE_RATE_LIMITS:-on}
      TASKLANE_OIDC_ISSUER: ${TASKLANE_OIDC_ISSUER:-}
      TASKLANE_OIDC_CLIENT_ID: ${TASKLANE_OIDC_CLIENT_ID:-}
      TASKLANE_OIDC_CLIENT_SECRET: ${TASKLANE_OIDC_CLIENT_SECRET:-}
      TASKLANE_OIDC_NAME: ${TASKLANE_OIDC_NAME:-}
    volumes: ['shared-keys:/keys/shared:ro', 'auth-keys:/keys/auth:ro', 'auth-config:/app/config:ro']
    networks: [default, database]

  task-service:
    <<: *service
    image: ${IMAGES:-tasklane}/task-service:${IMAGE_TAG:-latest}
    build: { <<: *build, target: task-service }
    environment:
      <<: *settings
      TASKLANE_ATTACHMENT_LIMIT: ${TASKLANE_ATTACHMENT_LIMIT:-100M}
      TASKLANE_STORAGE_LIMIT: ${TASKLANE_STORAGE_LIMIT:-10G}
      TASKLANE_MAIL_DELAY: ${TASKLANE_MAIL_DELAY:-2m}
    # Imports wait in /tmp, which must therefore be on disk.
    tmpfs: []
    volumes: ['shared-keys:/keys/shared:ro', 'task-config:/app/config:ro', 'imports:/tmp']
    networks: [default, database]

  comms-service:
    <<: *service
    image: ${IMAGES:-tasklane}/comms-service:${IMAGE_TAG:-latest}
    build: { <<: *build, target: comms-service }
    environment:
      <<: *settings
      TASKLANE_SMTP_URL: ${TASKLANE_SMTP_URL:-smtp://mailpit:1025}
      TASKLANE_MAIL_FROM: ${TASKLANE_MAIL_FROM:-Tasklane <tasklane@localhost>}
      TASKLANE_SMTP_CA_FILE: ${TASKLANE_SMTP_CA_FILE:+/smtp-ca.pem}
      TASKLANE_OUTBOUND_ALLOW: ${TASKLANE_OUTBOUND_ALLOW:-}
    volumes:
      - shared-keys:/keys/shared:ro
      - comms-config:/app/config:ro
      - { type: bind, source: '${TASKLANE_SMTP_CA_FILE:-/dev/null}', target: /smtp-ca.pem, read_only: true }
    networks: [default, database]

  # Makes the keys and passwords on the first start. Each has a volume, so that a container gets only its own.
  secrets:
    image: &mongo ${MONGO_IMAGE:-mongo:8.0}
    network_mode: none
    # Or Docker makes a nameless volume for each of the image's two.
    tmpfs: [/data/db, /data/configdb]
    entrypoint: [bash, -ec]
    command:
      - |
        bash /deploy/make-secrets /secrets mongodb:27017
        chown -R 10001:10001 /secrets/keys /secrets/*-service
        chown -R mongodb:mongodb /secrets/mongodb
        # Copied, because MongoDB's user may not be allowed to read the checkout.
        install -m 644 /deploy/mongodb/start /deploy/mongodb/setup.js /scripts/
    volumes:
      - ./deploy:/deploy:ro
      - mongodb-scripts:/scripts
      - shared-keys:/secrets/keys/shared
      - auth-keys:/secrets/keys/auth
      - auth-config:/secrets/auth-service
      - task-config:/secrets/task-service
      - comms-config:/secrets/comms-service
      - mongodb-secrets:/secrets/mongodb

  mongodb:
    image: *mongo
    hostname: mongodb
    user: mongodb
    restart: unless-stopped
    entrypoint: [bash, /scripts/start, --wiredTigerCacheSizeGB=1]
    environment:
      MONGO_MEMBERS: mongodb:27017
    tmpfs: [/data/configdb]
    volumes: ['mongodb:/data/db', 'mongodb-secrets:/secrets/mongodb:ro', 'mongodb-scripts:/scripts:ro']
    networks: [database]
    stop_grace_period: 60s
    logging:
      driver: local
    healthcheck:
      test: [CMD, bash, -c, 'test -f /tmp/ready && : </dev/tcp/127.0.0.1/27017']
      interval: 5s
      start_period: 120s
    depends_on:
      secrets:
        condition: service_completed_successfully

  # Runs only for `./tasklane backup FILE --compose` and its `restore`.
  backup:
    profiles: [backup]
    image: ${IMAGES:-tasklane}/backup:${IMAGE_TAG:-latest}
    build: { <<: *build, target: backup }
    pull_policy: *pull
    # Its output is the backup, which must not be kept as a log.
    logging:
      driver: none
    volumes: ['shared-keys:/secrets/keys/shared', 'auth-keys:/secrets/keys/auth', 'mongodb-secrets:/secrets/mongodb:ro']
    networks: [database]

  # Shows all mail, password links included, to whoever reaches it: keep it on loopback.
  mailpit:
    image: axllent/mailpit:v1.27
    restart: unless-stopped
    ports: ['127.0.0.1:8025:8025']

networks:
  database:
    internal: true

volumes:
  mongodb:
  mongodb-secrets:
  mongodb-scripts:
  imports:
  shared-keys:
  auth-keys:
  auth-config:
  task-config:
  comms-config:
