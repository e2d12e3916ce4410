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
    container:
      image: debian:12
      # The tests mount file systems and change users.
      options: --privileged --volume /dev:/dev
    steps:
      - run: apt-get update && apt-get install -y bzip2 ca-certificates curl git
      - uses: actions/checkout@v7
        with:
          # The upgrade check builds the last release.
          fetch-depth: 0
          persist-credentials: false
      # .ci/release takes the newest compilers and JDK from conda-forge.
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: git config --global --add safe.directory '*' && .ci/run
      - name: Check that the tag names the version
        run: test "$(./fls --version | head -n 1)" = "fls $GITHUB_REF_NAME"
      - run: .ci/release
        env:
          FLS_BASE_URL: ${{ github.server_url }}/${{ github.repository }}/releases/download/${{ github.ref_name }}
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
