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
        os: [ubuntu-24.04, windows-2025, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Install GTK, Mesa and Xvfb
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y libgtk-3-0t64 libxtst6 libegl1 libegl-mesa0 libgl1-mesa-dri xvfb xdotool fakeroot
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
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ runner.os }}
          path: target/installer/*
          if-no-files-found: error
      # After the upload, since building the later version replaces target/installer.
      - name: Install, use, upgrade and uninstall the .msi
        if: runner.os == 'Windows'
        shell: pwsh
        timeout-minutes: 20
        run: |
          Copy-Item target/installer/*.msi $env:RUNNER_TEMP/current.msi
          java jpackage/BuildInstaller.java app/target/dist 99.0.0
          if ($LASTEXITCODE) { exit $LASTEXITCODE }
          Copy-Item target/installer/*.msi $env:RUNNER_TEMP/later.msi
          .ci/try-msi.ps1 $env:RUNNER_TEMP/current.msi $env:RUNNER_TEMP/later.msi

  newer-java:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - name: Install GTK, Mesa and Xvfb
        run: |
          sudo apt-get update
          sudo apt-get install -y libgtk-3-0t64 libxtst6 libegl1 libegl-mesa0 libgl1-mesa-dri xvfb xdotool
      - name: Build, check, draw and open the window
        run: |
          ./rawsmith --version
          .ci/try-program "$PWD/rawsmith" "$PWD/resources/sample-mod"

  vscode:
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - name: Test and build the VS Code extension
        run: npm --prefix app/vscode run vsix
      - uses: actions/upload-artifact@v7
        with:
          name: vscode
          path: app/vscode/*.vsix
          if-no-files-found: error

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [build, vscode, newer-java]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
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
