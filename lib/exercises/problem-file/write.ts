import { isDeepStrictEqual } from "node:util";
import { Document, isScalar, visit, type ToStringOptions } from "yaml";
import type { Machine } from "../../automata/machine";
import { attempt } from "../../formats/reading";
import { readTable } from "../../formats/table/read";
import { writeTable } from "../../formats/table/write";
import { machinesIn } from "../language/machines-in";
import { kindNamed } from "../registry";
import { withoutDefaults } from "../without-defaults";
import { LINE_MACHINES } from "./line-machines";
import { readProblem, type Problem } from "./read";

const READABLE: ToStringOptions = {
  blockQuote: "literal",
  lineWidth: 0,
  flowCollectionPadding: false,
};

/** Each text on one line, where nothing in it can be taken for the file's own syntax. */
const VERBATIM: ToStringOptions = {
  ...READABLE,
  blockQuote: false,
  defaultKeyType: "PLAIN",
  defaultStringType: "QUOTE_DOUBLE",
  doubleQuotedAsJSON: true,
};

/** A file that `readProblem` reads back as exactly this problem. */
export function writeProblem(problem: Problem): string {
  const { title, kind, topic, difficulty, copyOf, statement } = problem;
  const header = { format: 1, title, kind, topic, difficulty, copyOf, statement };
  const spec = withoutDefaults(kind, problem.spec);
  const machines = new Set<unknown>(machinesIn(kindNamed(kind).specSchema, spec));
  const readable = printed({ ...header, ...(withTables(spec, machines) as object) }, READABLE);
  const back = readProblem(new TextEncoder().encode(readable));
  const faithful = back.ok && isDeepStrictEqual(authored(back.problem), authored(problem));
  return faithful ? readable : escapeInvisible(printed({ ...header, ...spec }, VERBATIM));
}

/** The reader tidies such characters away, since they mostly come from pasting. */
function escapeInvisible(text: string): string {
  return text.replace(
    /[^\S \n]|\p{Cf}/gu,
    (character) => `\\U${character.codePointAt(0)!.toString(16).padStart(8, "0")}`,
  );
}

function authored({ title, statement, topic, spec }: Problem): unknown[] {
  return [title, statement, topic, spec];
}

function printed(fields: object, options: ToStringOptions): string {
  const document = new Document(fields, { aliasDuplicateObjects: false });
  const isShort = (node: unknown): boolean => isScalar(node) && String(node.value).length <= 12;
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every(isShort);
    },
    Map(_, map) {
      // A state's position.
      map.flow = map.has("x") || map.has("bend");
    },
  });
  return document.toString(options);
}

/** A machine becomes a table if that loses nothing, as it would lose a drawing's layout. */
function withTables(value: unknown, machines: ReadonlySet<unknown>): unknown {
  if (Array.isArray(value)) return value.map((item) => withTables(item, machines));
  if (typeof value !== "object" || value === null) return value;
  if ("machine" in value && machines.has(value.machine)) {
    const table = writeTable(value.machine as Machine);
    const back = readTable(table);
    return back.ok && isDeepStrictEqual(back.machine, value.machine) ? { table } : value;
  }
  for (const { field, schema, read, write } of LINE_MACHINES) {
    const drawn = field in value && schema.safeParse(Reflect.get(value, field)).data;
    if (!drawn) continue;
    const text = write(drawn);
    const back = attempt(() => ({ machine: read(text) }));
    return back.ok && isDeepStrictEqual(back.machine, drawn) ? { [field]: text } : value;
  }
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, withTables(part, machines)]),
  );
}
