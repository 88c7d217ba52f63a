import { splitOutside } from "./tokens";

type Part = "start" | "accept" | "states" | "alphabet";

/** What lines such as `F = {r}` and `Start state: p` say about a machine. */
export type Declarations = Partial<Record<Part, { names: string[]; line: number }>>;

const LABELS: readonly (readonly [Part, RegExp])[] = [
  ["start", /^(?:(?:start(?:ing)?|initial)(?: states?)?(?: \S+)?|q_?0|q₀)$/i],
  ["start", /^(?:s_?0?|I)$/],
  ["accept", /^(?:final|accept(?:ing)?)(?: states?)?(?: \S)?$/i],
  ["accept", /^F$/],
  ["states", /^(?:Q|K|[Ss]tates(?: Q)?)$/],
  ["alphabet", /^(?:[Σ∑]|sigma|(?:input )?alphabet(?: Σ)?)$/i],
];

const LABEL_FIRST =
  /^(?:the )?(?:set of )?(?<label>.{1,30}?)(?: ?[:=]| is | are )\s*(?<value>\S.*)$/i;
const NAMES_FIRST =
  /^(?<value>[^\s:=]+(?:(?:,| and) [^\s:=]+){0,50}) (?:is|are) (?:the |an? )?(?:only )?(?<label>(?:start|initial|final|accept)(?:ing)?(?: states?)?)$/i;

/** The part that a statement declares, with the names that it lists. */
export function readDeclaration(statement: string): [Part, string[]] | undefined {
  const { label, value } =
    (NAMES_FIRST.exec(statement) ?? LABEL_FIRST.exec(statement))?.groups ?? {};
  const part = LABELS.find(([, pattern]) => pattern.test(label ?? ""))?.[0];
  return part && [part, listedIn(value!)];
}

/** The members of `{p, q}`, `p, q` or `p and q`. */
export function listedIn(value: string): string[] {
  const list = value.trim().replace(/^\{(.*)\}$/, "$1");
  if (/^(?:[-–∅Øø]|none|)$/i.test(list.trim())) return [];
  return splitOutside(list.replace(/,? and /, ","), /,/);
}

/** The statements of a line. What follows a comma and does not begin one belongs to the last. */
export function statementsOf(line: string): string[] {
  const statements: string[] = [];
  const plain = line.trim().replace(/^(?:[-•]|\d+[.)]) |[.,;]$/g, "");
  for (const part of splitOutside(plain, /[,;]/)) {
    const begins = statements.length === 0 || /[:=→]|->| is | are /.test(part);
    statements.push(begins ? part : `${statements.pop()}, ${part}`);
  }
  return statements;
}
