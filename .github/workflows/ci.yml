# This workflow has not been run yet.
name: ci

on: [push, pull_request]

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      # The tests mount file systems and change users.
      options: --privileged --volume /dev:/dev
    steps:
      - run: apt-get update && apt-get install -y ca-certificates git
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory '*' && bash .ci/run

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v7
      - run: .ci/macos
