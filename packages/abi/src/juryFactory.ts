// Generated from contracts/src by `pnpm abi`. Do not edit.
export const juryFactoryAbi = [
  {"inputs":[{"internalType":"contract IEscrow","name":"escrow_","type":"address"},{"internalType":"contract IBallots","name":"ballots_","type":"address"}],"stateMutability":"nonpayable","type":"constructor"},
  {"inputs":[],"name":"BlankText","type":"error"},
  {"inputs":[],"name":"PlainEtherRefused","type":"error"},
  {"inputs":[{"internalType":"uint256","name":"length","type":"uint256"},{"internalType":"uint256","name":"limit","type":"uint256"}],"name":"TextTooLong","type":"error"},
  {"inputs":[],"name":"UnknownCall","type":"error"},
  {"anonymous":false,"inputs":[{"indexed":true,"internalType":"contract Jury","name":"jury","type":"address"},{"indexed":true,"internalType":"address","name":"by","type":"address"},{"indexed":false,"internalType":"string","name":"name","type":"string"}],"name":"JuryFormed","type":"event"},
  {"stateMutability":"payable","type":"fallback"},
  {"inputs":[],"name":"ballots","outputs":[{"internalType":"contract IBallots","name":"","type":"address"}],"stateMutability":"view","type":"function"},
  {"inputs":[],"name":"escrow","outputs":[{"internalType":"contract IEscrow","name":"","type":"address"}],"stateMutability":"view","type":"function"},
  {"inputs":[{"internalType":"uint256","name":"start","type":"uint256"},{"internalType":"uint256","name":"count","type":"uint256"}],"name":"getJuries","outputs":[{"components":[{"internalType":"contract Jury","name":"jury","type":"address"},{"internalType":"address[]","name":"members","type":"address[]"},{"internalType":"uint8","name":"threshold","type":"uint8"},{"internalType":"uint40","name":"formedBlock","type":"uint40"}],"internalType":"struct JuryView[]","name":"views","type":"tuple[]"}],"stateMutability":"view","type":"function"},
  {"inputs":[{"internalType":"contract Jury","name":"jury","type":"address"}],"name":"getJury","outputs":[{"components":[{"internalType":"contract Jury","name":"jury","type":"address"},{"internalType":"address[]","name":"members","type":"address[]"},{"internalType":"uint8","name":"threshold","type":"uint8"},{"internalType":"uint40","name":"formedBlock","type":"uint40"}],"internalType":"struct JuryView","name":"found","type":"tuple"}],"stateMutability":"view","type":"function"},
  {"inputs":[{"internalType":"contract Jury","name":"jury","type":"address"}],"name":"isJury","outputs":[{"internalType":"bool","name":"","type":"bool"}],"stateMutability":"view","type":"function"},
  {"inputs":[],"name":"juryCount","outputs":[{"internalType":"uint256","name":"","type":"uint256"}],"stateMutability":"view","type":"function"},
  {"inputs":[],"name":"juryCreationCode","outputs":[{"internalType":"bytes","name":"","type":"bytes"}],"stateMutability":"pure","type":"function"},
  {"inputs":[{"internalType":"string","name":"name","type":"string"},{"internalType":"address[]","name":"members","type":"address[]"},{"internalType":"uint8","name":"threshold","type":"uint8"}],"name":"newJury","outputs":[{"internalType":"contract Jury","name":"jury","type":"address"}],"stateMutability":"nonpayable","type":"function"},
  {"stateMutability":"payable","type":"receive"},
] as const;
