import { countUse } from "../../base/rate-limit";
import { settings } from "../../base/settings";

export async function countSubmission(who: string): Promise<void> {
  const times = settings().submissionsPerMinute;
  if (times === 0) return;
  const message = `You can submit ${times} times a minute.`;
  await countUse({ name: "submit", times, seconds: 60, message }, who);
}
