import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.secretPaper", {
  number: "Tracking number",
  sealed:
    "The paper is sealed, so not even this page can show what is on it. Keep the number: once the result is out, it lets you find this very paper in the count.",
  copy: "Copy",
  copied: "Copied",
  save: "Save",
  fileName: "Tracking number {number}.txt",
  fileNumber: "Tracking number: {number}",
  fileAbout: "After the count, enter it under “Find a paper” at {link}. It tells nothing of how you voted.",
  limits: "What is not secret?",
});
