import { jflapFile } from "../jflap/frame";
import { childText } from "../jflap/xml";
import { JsonNode } from "../json/node";
import { parseJson } from "../json/parse";
import { codeOf, plainText } from "../read";
import { attempt } from "../reading";
import { Remarks } from "../remarks";
import type { FileType, FoundTyped, Source, Typed, TypedOptions, TypedReading } from "./contract";

/**
 * Reads a file of one of these types, in any format. Anything else gives `undefined`, and is for
 * `readContent`, which reads finite automata and regexes and says what other files are.
 */
export function readTyped<T extends Typed>(
  content: Uint8Array | string,
  types: readonly FileType<T>[],
  options: TypedOptions = {},
): TypedReading<T> | undefined {
  const plain = attempt(() => plainText(content));
  if (!plain.ok) return undefined;
  const remarks = new Remarks(options);
  const reading = attempt(() => {
    const found = find(plain.text, types, { options, remarks });
    if (plain.guessed && found?.typed.alphabet.some((symbol) => symbol > "\x7f")) {
      remarks.warn("The file is not UTF-8, so it was read as Windows-1252. Check its symbols.");
    }
    return { found: found && { ...found, warnings: remarks.settle() } };
  });
  return reading.ok ? reading.found && { ok: true, ...reading.found } : reading;
}

function find<T extends Typed>(
  text: string,
  types: readonly FileType<T>[],
  source: Source,
): Omit<FoundTyped<T>, "warnings"> | undefined {
  const { code, syntax } = codeOf(text);
  // A look for the type's name spares a large finite automaton from being parsed twice.
  if (syntax === "json") {
    if (!types.some(({ type }) => code.includes(`"${type}"`))) return undefined;
    const root = unwrapped(code);
    const own = types.find(({ type }) => type === root.at("type").value);
    return own && { format: "json", typed: own.readJson(root, source) };
  }
  if (syntax === "xml" && code.includes("<structure")) {
    if (/<type>\s*(?:fa|re)\s*</.test(code)) return undefined;
    const file = jflapFile(code);
    const name = childText(file.root, "type")?.trim() ?? "";
    const own = types.find(({ jflapTypes }) => jflapTypes.includes(name));
    return own && { format: "jff", typed: own.readJflap(file, source) };
  }
  for (const own of types) {
    const typed = own.readText?.(text, source);
    if (typed) return { format: "text", typed };
  }
  return undefined;
}

/** An answer, as the HTTP API takes it, holds its machine or grammar in a field. */
function unwrapped(text: string): JsonNode {
  const document = parseJson(text);
  return ["answer", "machine", "grammar"].reduce(
    (node, field) => (node.has(field) && !node.has("type") ? node.at(field) : node),
    new JsonNode(document, document.value),
  );
}
