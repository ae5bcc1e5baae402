packages:
  - packages/*
  - apps/*
  - tooling/*

onlyBuiltDependencies:
  - esbuild

# .npmrc silences npm, and pnpm reads that file too.
loglevel: info
