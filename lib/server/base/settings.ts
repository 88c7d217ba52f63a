import type { Environment } from "./environment";
import { hideInLogs } from "./logging/redact";
import { perProcess } from "./per-process";

export type Settings = Required<Environment>;

const slot = perProcess("settings", (): { current?: Settings } => ({}));

export function adoptSettings(current: Settings): void {
  slot.get().current = current;
  const { secret, databaseUrl, mail, sso } = current;
  hideInLogs([secret, databaseUrl, mail?.smtpUrl, sso?.clientSecret]);
  // Libraries that take their settings from nowhere else.
  process.env.NEXTAUTH_URL = current.url;
  process.env.NEXT_TELEMETRY_DISABLED = "1";
}

export function settings(): Settings {
  const { current } = slot.get();
  if (!current) throw new Error("Statecraft was not started by `npm start` or `statecraft serve`.");
  return current;
}
