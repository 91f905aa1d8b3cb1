import { countMeeting, type MeetingCount, type MeetingRecord } from "@guildhall/sdk/meetings";

export type CountReply = { counted: number } | { count: MeetingCount | undefined };

addEventListener("message", ({ data }: MessageEvent<MeetingRecord>) => {
  const count = countMeeting(data, (counted) => postMessage({ counted } satisfies CountReply));
  postMessage({ count } satisfies CountReply);
});
