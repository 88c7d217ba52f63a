import { perProcess } from "../per-process";

const LONGEST = 2000;
const HIDDEN = "[hidden]";
/** Hiding a shorter one would garble ordinary words, and so give it away. */
const SHORTEST_SECRET = 8;

/** Each keeps its first group, and hides the rest. */
const SHAPES = [
  /(:\/\/)[^\s/]*:[^\s/]*(?=@)/g,
  /((?:\/|%2F)(?:link|join|setup)(?:\/|%2F))[\w-]{16,}/gi,
  /([?&](?:code|state|\w*token|\w*secret|password)=)[^\s&]+/gi,
  /(\bBearer |\bsc_)[\w.~+/=-]{16,}/g,
  /()\beyJ[\w-]{8,}\.[\w.-]+/g,
  /()\$argon2\S+/g,
  /()(?<![\w.%+-])[\w.%+-]+(?=@[\w.-]+\.[a-z]{2,})/gi,
];

const secrets = perProcess("secrets", () => new Set<string>());

function passwordIn(address: string): string[] {
  const written = /^\w+:\/\/[^:/]*:(.*)@/.exec(address)?.[1] ?? "";
  return [written, ...new URLSearchParams(`p=${written.replaceAll("+", "%2B")}`).values()];
}

/** Takes secrets, and addresses that hold a password. */
export function hideInLogs(values: readonly (string | undefined)[]): void {
  for (const value of values.flatMap((one = "") => [one, ...passwordIn(one)])) {
    if (value.length >= SHORTEST_SECRET) secrets.get().add(value);
  }
}

/** Prisma prints a query's arguments between its first and last lines, and Postgres quotes input. */
function withoutValues(message: string): string {
  return message
    .replace(/(Invalid `[^`\n]*` invocation)[^]*\n(?=.*\S)/, "$1: ")
    .replace(/(invalid input [^:\n]*): "[^]*/, "$1")
    .trim();
}

export function redact(text: string): string {
  const named = [...secrets.get()].reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
  const short = withoutValues(named).slice(0, LONGEST);
  return SHAPES.reduce((rest, shape) => rest.replace(shape, `$1${HIDDEN}`), short);
}

/** The last step of every line, so it covers each field, whoever wrote it. */
export function redactLine(line: string): string {
  const entry: unknown = JSON.parse(line, (_key, value: unknown) =>
    typeof value === "string" ? redact(value) : value,
  );
  return `${JSON.stringify(entry)}\n`;
}
