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
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/tools
      - run: ./tasklane test
      - run: ./tasklane test long

  native:
    name: Native executables
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/tools
      - uses: graalvm/setup-graalvm@v1
        with:
          distribution: mandrel
          java-version: '25'
          github-token: ${{ github.token }}
      - run: ./tasklane test native

  compose:
    name: Native images under Compose
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    env:
      # Not the default, so that a service which does not get it is found out.
      TASKLANE_URL: http://127.0.0.1:8080
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/tools
      # As a clone made under umask 027 would be.
      - run: chmod -R g-w,o-rwx .
      - run: docker compose up --wait
      - run: ./tasklane test compose
      - if: failure()
        run: docker compose logs
