packages:
  - packages/*
onlyBuiltDependencies:
  - esbuild
# npm may have filled node_modules first, as it does for an install from git.
confirmModulesPurge: false
updateNotifier: false
