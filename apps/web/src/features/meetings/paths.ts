// People share these links, so they never change.
export const MEETINGS_PATH = "/meetings/";
export const NEW_VOTE_PATH = "/vote/new/";
export const NEW_MEETING_PATH = "/meetings/new/";
export const meetingPath = (id: bigint) => `/meeting/?id=${id}`;
export const editMeetingPath = (id: bigint) => `/meeting/edit/?id=${id}`;
export const minutesPath = (id: bigint) => `/meeting/minutes/?id=${id}`;
export const tellerPath = (id: bigint) => `/teller/?id=${id}`;
export const lettersPath = (id: bigint, audience = "everyone") => `/meeting/letters/?id=${id}&to=${audience}`;
