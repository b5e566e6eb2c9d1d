name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        java: [17, 25]
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
        with:
          # The compatibility check builds the release from its commit.
          fetch-depth: 0
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - run: sudo apt-get update && sudo apt-get install -y libgtk-3-0
      - run: mvn -B verify
      - run: .ci/compatibility
      - run: .ci/library

  installer:
    strategy:
      fail-fast: false
      matrix:
        os:
          # The oldest Ubuntu on offer, since a package needs the libraries it was built against or newer ones.
          - ubuntu-22.04
          # This image has WiX, which jpackage needs for the .msi.
          - windows-2022
          - macos-latest
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y binutils fakeroot xvfb xauth libgtk-3-0
      - name: Build the installer
        run: mvn -B -Pinstaller package
      - name: Run the SQL engine from the linked runtime
        run: >-
          target/installer-work/runtime/bin/java -m diamonddicing kappa sample-cubes/sales.csv
          --dims product,city --aggregate sum --measure sales --engine sql --json | jq -e '.kappa == 7.4'
      - uses: actions/upload-artifact@v4
        with:
          name: diamond-dicing-${{ runner.os }}
          if-no-files-found: error
          path: |
            target/installer/*.deb
            target/installer/*.tar.gz
            target/installer/*.zip
            target/installer/*.msi
            target/installer/*.dmg
      - name: Test
        run: mvn -B verify
