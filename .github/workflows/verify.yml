name: verify

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    env:
      MAVEN_ARGS: --batch-mode --no-transfer-progress
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The API check and the upgrade tests build earlier releases.
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Let Chromium, which one test starts, use its sandbox
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm ci --prefix test-support/node --ignore-scripts
      - run: mvn verify -Dlint -Pbenchmarks,release -DexcludedGroups= -Dxsdk.release="$(.ci/build-release)"
      - run: .ci/check-api
      - run: .ci/check-jars
      - name: Both builds gave the same jars
        run: sha256sum --check target/installed.sha256

  newest-jdk:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - name: Let Chromium, which one test starts, use its sandbox
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: .ci/check-newest-jdk
