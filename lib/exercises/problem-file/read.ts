import { isMap } from "yaml";
import { binaryKind } from "../../formats/binary";
import { decodeWithDoubt } from "../../formats/text";
import type { SpecIssue } from "../contract";
import { checkProblem } from "../publish";
import { kindNamed } from "../registry";
import { parseForPeople } from "../schema-issues";
import { headerSchema, type LineError, type Problem } from "./problem";
import { shapeOf } from "./shape";
import { parseYaml } from "./yaml-syntax";
import { keyText, YamlValues } from "./yaml-values";

export type { Problem } from "./problem";

export type ProblemReading =
  | { readonly ok: true; readonly problem: Problem; readonly warnings?: readonly LineError[] }
  | { readonly ok: false; readonly errors: readonly LineError[]; readonly kind?: string };

type Check = (problem: Problem) => SpecIssue[];

const MAX_FILE_BYTES = 1024 * 1024;

/** Reads a problem file, and checks only its shape. */
export function readProblem(bytes: Uint8Array): ProblemReading {
  return read(bytes, () => []);
}

/** Reads a problem file, and runs the checks of publishing. With `warn`, it gives warnings too. */
export function checkProblemFile(bytes: Uint8Array, warn?: Check): ProblemReading {
  return read(bytes, checkProblem, warn);
}

function read(bytes: Uint8Array, check: Check, warn?: Check): ProblemReading {
  if (bytes.length > MAX_FILE_BYTES) return refuse("The file is over the limit of 1 MB.");
  const binary = binaryKind(bytes);
  if (binary) return refuse(`This is ${binary}, not a problem file.`);
  const { text, guessed } = decodeWithDoubt(bytes);
  const reading = readText(text, check, warn);
  if (!guessed) return reading;
  const doubt = {
    line: text.split("\n").findIndex((line) => /\P{ASCII}/u.test(line)) + 1,
    message:
      "The file is not UTF-8, so it was read as Windows-1252. If its signs look wrong, save it as UTF-8.",
  };
  if (!reading.ok) return { ...reading, errors: [...reading.errors, doubt] };
  return warn ? { ...reading, warnings: [...(reading.warnings ?? []), doubt] } : reading;
}

function readText(text: string, check: Check, warn?: Check): ProblemReading {
  const yaml = parseYaml(text);
  if (!yaml.ok) return yaml;
  const { root } = yaml;
  if (!isMap(root)) {
    return refuse('A problem file is a list of fields, such as "format: 1" and "title: …".');
  }

  const values = new YamlValues(yaml.counter);
  const part = (inHeader: boolean): unknown => {
    const items = root.items.filter(
      ({ key }) => Object.hasOwn(headerSchema.shape, keyText(key)) === inHeader,
    );
    return Object.assign(root.clone(), { items });
  };
  const located = (issues: readonly SpecIssue[]): LineError[] =>
    issues
      .map(({ path, message }) => ({ line: values.lineOf(path), message }))
      .sort((a, b) => a.line - b.line);

  const headerJson = values.read(part(true), shapeOf(headerSchema), []);
  if (values.errors.length > 0) return { ok: false, errors: values.errors };
  const header = parseForPeople(headerSchema, headerJson, "The file");
  if (!header.ok) return { ok: false, errors: located(header.issues) };

  const { format, ...described } = header.value;
  const { kind } = described;
  const { specSchema } = kindNamed(kind);
  const specJson = values.read(part(false), shapeOf(specSchema), []);
  if (values.errors.length > 0) return { ok: false, kind, errors: values.errors };
  const spec = parseForPeople(specSchema, specJson, "The problem");
  if (!spec.ok) return { ok: false, kind, errors: located(spec.issues) };

  const problem = { ...described, spec: spec.value };
  const issues = check(problem);
  if (issues.length > 0) return { ok: false, kind, errors: located(issues) };
  return { ok: true, problem, ...(warn && { warnings: located(warn(problem)) }) };
}

function refuse(message: string): ProblemReading {
  return { ok: false, errors: [{ line: 1, message }] };
}
