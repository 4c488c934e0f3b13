name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    name: Every check, on the JVM
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/tools
      - run: ./tasklane test

  native:
    name: Native images
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/tools

      - name: Build the images and start them
        run: docker compose up --wait

      - name: Sign up, and find the mail
        run: |
          curl --fail-with-body --retry 10 --retry-all-errors localhost:8080/health
          curl --fail-with-body localhost:8080/graphql \
            --json '{"query": "mutation { signUp(data: {email: \"ci@example.com\"}) }"}'
          curl --fail --retry 6 --retry-all-errors localhost:8025/api/v1/message/latest | grep /verifyEmail/

      # The suite kills and restarts processes and reads their data, so it runs the images' executables itself.
      - name: Run the end-to-end suite against the executables
        env:
          TASKLANE_NATIVE_DIR: ${{ runner.temp }}
        run: |
          for service in gateway auth-service task-service comms-service; do
            docker compose cp "$service:/app/service" "$TASKLANE_NATIVE_DIR/$service"
          done
          docker compose stop
          ./tasklane test e2e

      - if: failure()
        run: docker compose logs
