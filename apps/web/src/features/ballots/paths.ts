// People share these links, so they never change.
export const ballotPath = (id: bigint) => `/ballot/?id=${id}`;
export const editBallotPath = (id: bigint) => `/ballot/edit/?id=${id}`;
