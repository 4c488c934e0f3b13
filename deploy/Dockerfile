# One image for each service, from the repository's root:
#   docker build -f deploy/Dockerfile --target gateway -t tasklane/gateway .
# It holds a native executable, or a JVM with --build-arg RUNTIME=jvm. The four share the build stages.
ARG RUNTIME=native

FROM node:22-slim AS web
WORKDIR /src
COPY package.json package-lock.json .npmrc ./
COPY web/package.json web/
COPY e2e/package.json e2e/
RUN --mount=type=cache,target=/root/.npm npm ci
COPY gateway/schema.graphql gateway/
COPY web web
# A checkout made under a strict umask has files that only their owner can read, and the images run as another user.
RUN npm run build && chmod -R a+rX web/dist

FROM maven:3.9-eclipse-temurin-25 AS sources
WORKDIR /src
COPY . .
RUN chmod -R a+rX .

FROM sources AS jars
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn -B -ntp package -Dmaven.test.skip -am -pl gateway,auth-service,task-service,comms-service

FROM sources AS native-sources
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn -B -ntp package -Dmaven.test.skip -am -pl gateway,auth-service,task-service,comms-service \
    -Dnative -Dquarkus.native.sources-only=true

FROM quay.io/quarkus/ubi9-quarkus-mandrel-builder-image:jdk-25 AS executables
WORKDIR /project
# One after the other, because each needs gigabytes of memory.
RUN --mount=from=native-sources,source=/src,target=/src \
    for service in gateway auth-service task-service comms-service; do \
      cp -r "/src/$service/target/native-sources" work \
      && env -C work native-image @native-image.args \
      && install -D work/*-runner "$service/service" \
      && rm -r work || exit; \
    done

FROM quay.io/quarkus/ubi9-quarkus-micro-image:2.0 AS runtime-native
FROM eclipse-temurin:25-jre AS runtime-jvm

# Both lay their results out as /project/<service>/.
FROM executables AS built-native
FROM scratch AS built-jvm
COPY --from=jars /src/gateway/target/quarkus-app /project/gateway
COPY --from=jars /src/auth-service/target/quarkus-app /project/auth-service
COPY --from=jars /src/task-service/target/quarkus-app /project/task-service
COPY --from=jars /src/comms-service/target/quarkus-app /project/comms-service

# The two FROM lines below name stages, which have no tag.
# hadolint ignore=DL3006
FROM built-${RUNTIME} AS built

# hadolint ignore=DL3006
FROM runtime-${RUNTIME} AS service
WORKDIR /app
COPY --chmod=755 deploy/image/ /usr/local/bin/
USER 10001:10001
ENV TASKLANE_KEYS_DIR=/keys TASKLANE_LOG_FORMAT=json
EXPOSE 9100
# An hour for a migration. Compose would not start the gateway once a service had counted as unhealthy.
HEALTHCHECK --interval=5s --timeout=5s --start-period=1h CMD ["ready"]
ENTRYPOINT ["serve"]

FROM sources AS launcher
RUN --mount=type=cache,target=/root/.m2,sharing=locked mvn -B -ntp package -Dmaven.test.skip -am -pl launcher

# The launcher's backup and restore, for Compose: see deploy/compose-backup.
FROM runtime-jvm AS backup
COPY --from=launcher /src/launcher/target/tasklane-launcher-*.jar /src/launcher/target/dependency/*.jar /app/
COPY --chmod=755 deploy/backup-image/run /usr/local/bin/
ENTRYPOINT ["run"]

FROM service AS auth-service
COPY --from=built /project/auth-service .
EXPOSE 9000

FROM service AS task-service
COPY --from=built /project/task-service .
EXPOSE 9000

FROM service AS comms-service
COPY --from=built /project/comms-service .
EXPOSE 9000

FROM service AS gateway
COPY --from=built /project/gateway .
COPY --from=web /src/web/dist web
ENV TASKLANE_WEB_DIR=/app/web
EXPOSE 8080
