import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.secretPaper", {
  number: "Tracking number",
  sealed:
    "The paper is sealed, so not even this page can show what is on it. Keep the number: after the count, it shows that this very paper was counted.",
  copy: "Copy",
  copied: "Copied",
  save: "Save",
  fileName: "Tracking number {number}.txt",
  fileNumber: "Tracking number: {number}",
  fileAbout: "After the count, enter it under “Find a paper” at {link}. It tells nothing of how you voted.",
  limits: "What is not secret?",
});
