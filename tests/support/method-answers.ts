export const METHOD_KINDS = [
  "subset-table",
  "closure",
  "epsilon-removal-table",
  "trace",
  "kleene-table",
  "state-elimination",
  "distinguishing-table",
];

/** The fields that say which cell is meant, rather than what is in it. */
const FRAME = ["subset", "start", "remove", "from", "to"];

/** An answer to a method problem with each typed entry, and each tick, put through a function. */
export function withEntries(
  value,
  text: (entry: string) => unknown,
  tick = (ticked: boolean) => ticked,
) {
  if (typeof value === "string") return text(value);
  if (typeof value === "boolean") return tick(value);
  if (Array.isArray(value)) return value.map((item) => withEntries(item, text, tick));
  return Object.fromEntries(
    Object.entries(value).map(([field, item]) => [
      field,
      FRAME.includes(field) ? item : withEntries(item, text, tick),
    ]),
  );
}
