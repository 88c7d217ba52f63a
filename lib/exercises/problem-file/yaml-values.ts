import { isMap, isScalar, isSeq, type LineCounter, type Node, type Scalar } from "yaml";
import type { YAMLMap, YAMLSeq } from "yaml";
import { EPSILON } from "../../automata/machine";
import { attempt, type Refusal } from "../../formats/reading";
import { readTable } from "../../formats/table/read";
import type { SpecIssue } from "../contract";
import { isEmptyWordSign } from "../language/words";
import { listed } from "../../text/wording";
import { lineMachineOf } from "./line-machines";
import type { LineError } from "./problem";
import { allows, asShape, choicesOf, fieldsOf, isMachine, type Shape } from "./shape";

type Path = SpecIssue["path"];

/**
 * Turns YAML into JSON as a schema directs. Every scalar is text unless the schema wants a number
 * or a flag there, so `011`, `no`, `1e3` and `~` are the words that they look like.
 */
export class YamlValues {
  readonly errors: LineError[] = [];
  private readonly lines = new Map<string, number>();

  constructor(private readonly counter: LineCounter) {}

  /** The line of the value at this path, or of the nearest value around it. */
  lineOf(path: Path): number {
    return (
      this.lines.get(JSON.stringify(path)) ?? (path.length ? this.lineOf(path.slice(0, -1)) : 1)
    );
  }

  read(node: unknown, shape: Shape, path: Path): unknown {
    const choices = choicesOf(shape);
    const ofType = (type: string): Shape[] => choices.filter((choice) => allows(choice, type));
    const [list] = ofType("array");
    if (isSeq(node)) {
      if (!list && ofType("string").length > 0) return this.needsQuotes(node, "[");
      return this.list(node, list ?? {}, path);
    }
    // One item needs no list around it.
    const item = list && !Array.isArray(list.items) ? asShape(list.items) : undefined;
    if (isMap(node)) {
      const objects = ofType("object");
      if (objects.length > 0) return this.fields(node, bestFit(node, objects), path);
      if (item) return [this.read(node, item, [...path, 0])];
      return ofType("string").length > 0 ? this.needsQuotes(node, "{") : {};
    }

    const text = isScalar(node) ? String(node.value) : "";
    const [word] = ofType("string");
    if (word && !word.enum) return text;
    const option = word?.enum?.find((each) => String(each).toLowerCase() === text.toLowerCase());
    if (option !== undefined) return option;
    if (isScalar(node) && choices.some(isMachine)) {
      return this.machine(node, readTable(text), 'A table follows "table: |".');
    }
    const lined = choices.map(lineMachineOf).find(Boolean);
    if (isScalar(node) && lined) {
      const reading = attempt(() => ({ machine: lined.read(text) }));
      return this.machine(node, reading, `The lines follow "${lined.field}: |".`);
    }
    if (text === "" && !(isScalar(node) && node.type !== "PLAIN")) {
      return list ? [] : ofType("object").length > 0 ? {} : undefined;
    }
    if (ofType("boolean").length > 0 && /^(true|yes|false|no)$/i.test(text)) {
      return /^[ty]/i.test(text);
    }
    const numeric = ofType("number").length + ofType("integer").length > 0;
    if (numeric && /^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/.test(text)) return Number(text);
    if (isScalar(node) && choices.every((choice) => choice.properties)) {
      const names = new Set(choices.flatMap((choice) => [...fieldsOf(choice).keys()]));
      const fields = listed(
        [...names].map((name) => `"${name}"`),
        "or",
      );
      const message = `This needs a field of its own on the next line: ${fields}.`;
      this.errors.push({ line: this.lineAt(node), message });
    }
    return item && !word ? [this.read(node, item, [...path, 0])] : text;
  }

  private list(node: YAMLSeq, shape: Shape, path: Path): unknown[] {
    return node.items.map((item, i) => {
      this.lines.set(JSON.stringify([...path, i]), this.lineAt(item as Node));
      const itemShape = Array.isArray(shape.items) ? shape.items[i] : shape.items;
      return this.read(item, asShape(itemShape), [...path, i]);
    });
  }

  private fields(node: YAMLMap, shape: Shape, path: Path): Record<string, unknown> {
    const known = fieldsOf(shape);
    const values = new Map<string, unknown>();
    for (const { key, value } of node.items) {
      const written = keyText(key);
      const line = this.lineAt((key ?? node) as Node);
      const field = shape.properties
        ? known.get(written)
        : { name: written, shape: asShape(shape.additionalProperties) };
      if (!field) {
        const message = `There is no field "${written}" here. The fields are ${listed([...known.keys()])}.`;
        this.errors.push({ line, message });
      } else if (values.has(field.name)) {
        this.errors.push({ line, message: 'Give either "machine" or "table", not both.' });
      } else {
        this.lines.set(JSON.stringify([...path, field.name]), line);
        values.set(field.name, this.read(value, field.shape, [...path, field.name]));
      }
    }
    if (isMachine(shape)) values.set("transitions", withEmptyMoves(values));
    return Object.fromEntries([...values].filter(([, value]) => value !== undefined));
  }

  private machine(
    node: Scalar,
    reading: { ok: true; machine: unknown } | Refusal,
    help: string,
  ): unknown {
    if (reading.ok) return reading.machine;
    const first = this.lineAt(node);
    for (const { line, message } of reading.errors) {
      if (node.type === "BLOCK_LITERAL") this.errors.push({ line: first + (line ?? 0), message });
      else this.errors.push({ line: first, message: `${message} ${help}` });
    }
    return undefined;
  }

  private needsQuotes(node: Node, bracket: string): undefined {
    const message = `This should be text. Put it in single quotes if it starts with ${bracket} or holds a colon.`;
    this.errors.push({ line: this.lineAt(node), message });
    return undefined;
  }

  private lineAt(node: Node): number {
    return this.counter.linePos(node.range?.[0] ?? 0).line;
  }
}

export function keyText(key: unknown): string {
  return isScalar(key) ? String(key.value) : "";
}

/** The choice of a union that knows most of the fields, and whose fixed values match. */
function bestFit(node: YAMLMap, choices: Shape[]): Shape {
  const fit = (choice: Shape): number => {
    const known = fieldsOf(choice);
    return node.items.reduce((sum, { key, value }) => {
      const field = known.get(keyText(key))?.shape;
      if (!field) return sum;
      const fixed = field.const === undefined ? field.enum : [field.const];
      return sum + (fixed?.map(String).includes(keyText(value)) ? 100 : 1);
    }, 0);
  };
  return choices.reduce((best, choice) => (fit(choice) > fit(best) ? choice : best));
}

/** People write `[q0, ε, q1]` where machine JSON has an empty string. */
function withEmptyMoves(machine: ReadonlyMap<string, unknown>): unknown {
  const [alphabet, moves] = [machine.get("alphabet"), machine.get("transitions")];
  if (!Array.isArray(alphabet) || !Array.isArray(moves)) return moves;
  return moves.map((move: unknown) =>
    Array.isArray(move) && isEmptyWordSign(move[1], alphabet) ? move.with(1, EPSILON) : move,
  );
}
