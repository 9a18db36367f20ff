name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  release:
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
      pull-requests: write
      # npm signs the provenance statement with this job's identity.
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: pnpm install --frozen-lockfile

      - name: Open a pull request with the new versions
        id: versions
        uses: changesets/action@v1
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}

      # The registry accepts provenance only if `repository` names the repository that ran the workflow.
      # This runs only when there is no pull request to open, so these edits are never committed.
      - name: Ask for provenance in each package
        if: steps.versions.outputs.hasChangesets == 'false'
        run: |
          for folder in . packages/*; do
            (
              cd "$folder"
              npm pkg set repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
              [ "$folder" = . ] || npm pkg set "repository.directory=$folder"
              npm pkg set --json publishConfig.provenance=true
            )
          done

      - name: Publish the versions that the registry lacks
        if: steps.versions.outputs.hasChangesets == 'false'
        uses: changesets/action@v1
        with:
          publish: pnpm release
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
          NPM_CONFIG_PROVENANCE: true
