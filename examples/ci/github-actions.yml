# Copy to .github/workflows/model.yml in a repository that has OpenMAM in its package.json,
# a scenario.yaml, and the results that it should give in expected/.
name: Model
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci
      - uses: actions/cache/restore@v6
        with:
          path: .openmam/cache
          # Always saved under a new key, and restored from the latest.
          key: openmam-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: openmam-
      - name: Say what will rerun
        run: npx --no openmam plan scenario.yaml
      - name: Compare with the expected results
        run: npx --no openmam check scenario.yaml --against expected --tolerance 1e-6 --markdown changes.md
      - name: Show the findings on the run's page
        if: always()
        run: cat changes.md >> "$GITHUB_STEP_SUMMARY"
      - name: Keep the cache small
        if: always()
        run: npx --no openmam cache prune --max-size 200MB --max-age 30d
      # A step of its own, so that the cache is saved when the check fails too.
      - uses: actions/cache/save@v6
        if: always()
        with:
          path: .openmam/cache
          key: openmam-${{ github.run_id }}-${{ github.run_attempt }}
