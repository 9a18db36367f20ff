packages:
  # The root is @imf/all, since an install from git takes the root. Listed here, it is versioned by changesets.
  - .
  - packages/*
onlyBuiltDependencies:
  - esbuild
# npm may have filled node_modules first, as it does for an install from git.
confirmModulesPurge: false
updateNotifier: false
