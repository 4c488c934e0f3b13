name: Tools
description: Installs what ./tasklane needs. The runner's image brings Maven and Python.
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
