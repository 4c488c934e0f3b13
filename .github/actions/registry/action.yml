name: Registry
description: Signs in to the registry that IMAGES names
inputs:
  user:
    description: The registry's user
    required: true
  password:
    description: Their password or token
    required: true
runs:
  using: composite
  steps:
    - env:
        REGISTRY_USER: ${{ inputs.user }}
        REGISTRY_PASSWORD: ${{ inputs.password }}
      run: docker login "${IMAGES%%/*}" --username "$REGISTRY_USER" --password-stdin <<<"$REGISTRY_PASSWORD"
      shell: bash
