import { isDeepStrictEqual } from "node:util";

/** Settings are checked by code, so each is described by which of these it takes. Only add to them. */
const SAMPLES = [
  ...["0", "1", "9", "30", "3000", "65535", "1000000"],
  ...["127.0.0.1", "::", "localhost", "statecraft-data", "sixteen letters.", "staff@example.edu"],
  ...["http://localhost:8080", "https://example.edu", "https://example.edu/realms/staff"],
  ...[
    "postgres://u:p@host/name",
    "postgresql://u:p@host/name",
    "smtp://host",
    "smtps://u:p@host:465",
  ],
];

/** `read` is `readEnvironment`, whose error has a line for each fault, starting with the setting. */
export function describeSettings(read, source) {
  const unset = read({});

  function attempt(name, value) {
    try {
      return { value, faulted: [], isDefault: isDeepStrictEqual(read({ [name]: value }), unset) };
    } catch (error) {
      return { value, faulted: error.message.split("\n").map((line) => line.split(" ")[0]) };
    }
  }

  const settings = {};
  for (const name of new Set(source.match(/\b[A-Z][A-Z0-9_]{3,}\b/g))) {
    const attempts = SAMPLES.map((value) => attempt(name, value));
    // A word that changes nothing is no setting.
    if (attempts.every(({ isDefault }) => isDefault)) continue;
    const taken = attempts.filter(({ faulted }) => !faulted.includes(name));
    settings[name] = {
      enum: taken.map(({ value }) => value),
      default: taken.find(({ isDefault }) => isDefault)?.value,
      needs: [...new Set(taken.flatMap(({ faulted }) => faulted))],
    };
  }
  return settings;
}
