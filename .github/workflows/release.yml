# Builds the packages of a tag such as v1.2.3, and attaches them to its release.
# This workflow has not been run yet.
name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    env:
      FLS_STRICT: 1
    container:
      image: debian:12
      # The tests mount file systems and change users.
      options: --privileged --volume /dev:/dev
    steps:
      - run: apt-get update && apt-get install -y ca-certificates git
      - uses: actions/checkout@v7
        with:
          # The upgrade check builds an earlier release.
          fetch-depth: 0
          persist-credentials: false
      - run: git config --global --add safe.directory '*' && .ci/install-tools
      - name: Check that the tag names the version
        run: test "$(./fls --version | head -n 1)" = "fls $GITHUB_REF_NAME"
      - run: ./run-tests
      - name: Build, with a formula that points at the release
        run: |
          packaging/build --base-url "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY/releases/download/$GITHUB_REF_NAME"
      - run: packaging/checks/run
      - uses: actions/upload-artifact@v7
        with:
          name: packages
          path: target/packages/
          if-no-files-found: error

  # A job of its own, so that nothing that the build downloads runs with the right to write.
  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: packages
      - run: sha256sum --check SHA256SUMS
      - name: Attach the packages
        run: |
          gh release view "$GITHUB_REF_NAME" >/dev/null 2>&1 ||
            gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" --clobber ./*
