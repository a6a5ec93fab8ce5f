name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # The oldest Ubuntu, since the package runs on no system older than the one that built it.
        os: [ubuntu-22.04, windows-2022, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Install GTK, Mesa and Xvfb
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y libgtk-3-0 libxtst6 libegl1 libegl-mesa0 libgl1-mesa-dri xvfb xdotool fakeroot
      - name: Test, and build the installer
        run: ./mvnw --batch-mode --no-transfer-progress -Pinstaller verify -Drawsmith.requireGl=${{ runner.os == 'Linux' }}
      - name: Try the installed package
        if: runner.os == 'Linux'
        run: sudo .ci/try-package target/installer/rawsmith_*.deb
      - name: Try both Windows launchers
        if: runner.os == 'Windows'
        shell: cmd
        run: |
          call rawsmith.cmd check resources\sample-mod || exit /b 1
          call target\installer-work\Rawsmith\bin\rawsmith.cmd check resources\sample-mod
      - name: Try both macOS launchers
        if: runner.os == 'macOS'
        run: |
          ./rawsmith check resources/sample-mod
          target/installer-work/Rawsmith.app/Contents/MacOS/Rawsmith check resources/sample-mod
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ runner.os }}
          path: target/installer/*
          if-no-files-found: error

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: installers
          merge-multiple: true
      - name: Attach the installers to the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" installers/* --clobber
