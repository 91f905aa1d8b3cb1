import { type Config, GuildhallError, parseConfig } from "@guildhall/sdk";
import { t } from "./words";

export async function loadConfig(): Promise<Config> {
  const answer = await window.guildhallJson;
  if (!answer) throw new GuildhallError("InvalidConfig", t.message("config.unreachable"));
  if (answer.ok) return parseConfig(answer.text);

  const { status } = answer;
  const message = status === 404 ? t.message("config.missing") : t.message("config.refused", { status });
  throw new GuildhallError("InvalidConfig", message);
}
