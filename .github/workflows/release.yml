# For a tag such as v1.2.0: publishes the images for x86-64 and arm64, and then the package.
# The repository's variable IMAGES says where, such as registry.example.com/acme. A registry other than GitHub's own also
# needs the secrets REGISTRY_USER and REGISTRY_PASSWORD.
name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

env:
  IMAGES: ${{ vars.IMAGES }}
  TARGETS: gateway auth-service task-service comms-service backup

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - name: Check the tag and the settings
        run: |
          grep -qx "  <version>${GITHUB_REF_NAME#v}</version>" pom.xml || { echo "pom.xml has another version"; exit 1; }
          : "${IMAGES:?Set the variable IMAGES}"
      - uses: ./.github/actions/tools
      - run: ./tasklane test

  # native-image cannot build for another processor, so each has a runner of its own.
  images:
    needs: test
    strategy:
      matrix:
        include:
          - { arch: amd64, runner: ubuntu-24.04 }
          - { arch: arm64, runner: ubuntu-24.04-arm }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 120
    permissions:
      contents: read
      packages: write
    env:
      ARCH: ${{ matrix.arch }}
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/tools
      - run: echo "IMAGE_TAG=${GITHUB_REF_NAME#v}-$ARCH" >>"$GITHUB_ENV"
      - run: docker compose up --wait
      - if: matrix.arch == 'arm64'
        name: Install a Chromium, which ./tasklane can fetch only for x86-64
        run: npm ci && npx playwright install --with-deps chromium && node -p '"TASKLANE_CHROMIUM=" + require("@playwright/test").chromium.executablePath()' >>"$GITHUB_ENV"
      - run: ./tasklane test compose
      - uses: ./.github/actions/registry
        with:
          user: ${{ secrets.REGISTRY_USER || github.actor }}
          password: ${{ secrets.REGISTRY_PASSWORD || github.token }}
      - run: for target in $TARGETS; do docker push "$IMAGES/$target:$IMAGE_TAG"; done

  publish:
    needs: images
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    permissions:
      contents: write
      packages: write
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/tools
      - uses: ./.github/actions/registry
        with:
          user: ${{ secrets.REGISTRY_USER || github.actor }}
          password: ${{ secrets.REGISTRY_PASSWORD || github.token }}
      - name: Give the two processors' images one tag
        run: |
          for target in $TARGETS; do
            image=$IMAGES/$target:${GITHUB_REF_NAME#v}
            docker buildx imagetools create --tag "$image" --tag "$IMAGES/$target:latest" "$image-amd64" "$image-arm64"
          done
      - name: Publish the package, which runs on both
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" --generate-notes "$(./tasklane package)"
