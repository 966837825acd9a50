# Spreads a suite over four jobs and joins them. On a pull request, the summary shows what changed since main.
# It expects tools/shearproof.jar and ./my-solver in the repository.
name: Accuracy
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        part: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17 }
      - run: java -jar tools/shearproof.jar validate --strict --solver ./my-solver --shard ${{ matrix.part }}/4 --out shard
      - uses: actions/upload-artifact@v4
        if: always()
        with: { name: "shard-${{ matrix.part }}", path: shard/results.json }

  merge:
    needs: shard
    if: always()
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17 }
      - uses: actions/download-artifact@v4
        with: { pattern: shard-*, path: shards }
      # The last report of main brings the trends, and the run to compare with.
      - uses: actions/cache/restore@v4
        with: { path: report, key: "report-${{ github.sha }}", restore-keys: report- }
      - run: if [ -f report/results.json ]; then cp report/results.json old.json; fi
      - run: java -jar tools/shearproof.jar merge shards/* --out report
      # On main a change has been reviewed already, so only a pull request can fail for it.
      - if: always() && hashFiles('old.json') != ''
        continue-on-error: ${{ github.event_name != 'pull_request' }}
        run: java -jar tools/shearproof.jar diff old.json report --fail-on failing,unchecked,gone,loosened >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/cache/save@v4
        if: always() && github.ref == 'refs/heads/main'
        with: { path: report, key: "report-${{ github.sha }}" }
      - uses: actions/upload-artifact@v4
        if: always()
        with: { name: report, path: report }
