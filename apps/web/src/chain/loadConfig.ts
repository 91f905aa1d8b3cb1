import { type Config, GuildhallError, parseConfig } from "@guildhall/sdk";

export async function loadConfig(): Promise<Config> {
  const answer = await window.guildhallJson;
  if (!answer) throw new GuildhallError("InvalidConfig", "guildhall.json could not be fetched. Check your connection.");
  if (answer.ok) return parseConfig(answer.text);

  const cause = answer.status === 404 ? "is missing from this site" : `could not be fetched (HTTP ${answer.status})`;
  throw new GuildhallError("InvalidConfig", `guildhall.json ${cause}, so the app does not know which network to use.`);
}
