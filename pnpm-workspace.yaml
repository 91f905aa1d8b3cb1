packages:
  - contracts
  - packages/*
  - apps/*
  - e2e
  - compat

# Scripts run on the `node` devDependency, whatever the machine has. Saying so here makes pnpm
# install the native bindings that Hardhat needs even when it is itself started by Node 20.
nodeVersion: 24.21.0

allowBuilds:
  node: true
  esbuild: true
  bufferutil: false
  keccak: false
  utf-8-validate: false

permissions:
  hardhat:
    skills: false
  tsdown:
    skills: false
