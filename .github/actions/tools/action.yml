name: Tools
description: Installs what ./tasklane test needs
runs:
  using: composite
  steps:
    - uses: actions/setup-java@v5
      with:
        distribution: temurin
        java-version: '25'
        cache: maven
    - uses: actions/setup-node@v5
      with:
        node-version: '22'
        cache: npm
    # The runner's image brings Chromium, Go, Maven and Python.
    - run: sudo apt-get update -qq && sudo apt-get install -y -qq wrk
      shell: bash
