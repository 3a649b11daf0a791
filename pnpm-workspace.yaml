packages:
  - packages/*
  - examples/*
  # It installs the packed package with npm, and Next.js is large.
  - '!examples/next-shop'
  - benchmarks
  - tooling
  - tests

# Without a terminal, pnpm would otherwise stop to ask.
confirmModulesPurge: false
autoInstallPeers: false
updateNotifier: false

# An install from a git URL fetches every root devDependency, so the test and lint tools live in
# tooling/ and are hoisted to where every package finds them.
publicHoistPattern:
  - vitest
  - fast-check
  - oxlint
  - oxlint-tsgolint
  - oxfmt
  - tsx
  - '@types/node'
  # Pinned in tests/ alone, so that the source, dist/ and the tests share one instance.
  - react
  - '@types/react'
  - drizzle-orm
  - apache-arrow
  - zod
