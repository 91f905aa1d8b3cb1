// People share these links, so they never change.
export const ballotPath = (id: bigint) => `/ballot/?id=${id}`;
export const editBallotPath = (id: bigint) => `/ballot/edit/?id=${id}`;

/** The fragment at which a page has the viewer's paper. */
export const PAPER_ID = "your-vote";
