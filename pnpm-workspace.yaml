packages:
  - contracts
  - packages/*
  - apps/*
  - e2e
  - compat

# Scripts run on the `node` devDependency, whatever the machine has. Saying so here makes pnpm
# install the native bindings that Hardhat needs even when it is itself started by Node 20.
nodeVersion: 24.21.0

# The tests read only this package's compiled artifacts, which need none of the Solidity that it depends on.
overrides:
  "@account-abstraction/contracts>@openzeppelin/contracts": "-"
  "@account-abstraction/contracts>@uniswap/v3-periphery": "-"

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
