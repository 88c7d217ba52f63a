import { stat } from "node:fs/promises";
import { join, parse } from "node:path";
import { CommandError } from "./exit";
import { isExpression, operandName } from "./operand";
import { warn } from "./output";

/**
 * Gives `DIR/NAME.EXT` for each input. The second input of one name gets `NAME-2.EXT`, and no
 * result is written over an input.
 */
export async function outputPaths(
  inputs: readonly string[],
  folder: string,
  extension: string,
): Promise<(input: string) => Promise<string>> {
  const natural = new Set(inputs.map((input) => folded(stemOf(input))));
  const taken = new Set<string>();
  const stems = new Map<string, string>();
  for (const input of inputs) {
    const wanted = stemOf(input);
    const isFree = (stem: string): boolean =>
      !taken.has(folded(stem)) && (stem === wanted || !natural.has(folded(stem)));
    let stem = wanted;
    for (let count = 2; !isFree(stem); count++) stem = `${wanted}-${count}`;
    taken.add(folded(stem));
    stems.set(input, stem);
  }
  const originals = new Set(await Promise.all(inputs.map(identityOf)));

  return async (input) => {
    const stem = stems.get(input)!;
    const path = join(folder, `${stem}.${extension}`);
    const identity = await identityOf(path);
    if (identity !== undefined && originals.has(identity)) {
      throw new CommandError(`The result would replace the input ${path}. Give another --out-dir.`);
    }
    if (stem !== stemOf(input)) {
      warn(
        `${operandName(input)}: warning: Another input has this name, so the result is ${path}.`,
      );
    }
    return path;
  };
}

function stemOf(input: string): string {
  return isExpression(input) ? "regex" : parse(input).name;
}

/** macOS and Windows take names that differ only in case for one file. */
function folded(name: string): string {
  return name.normalize().toLowerCase();
}

/** The same for every path that leads to one file. */
async function identityOf(path: string): Promise<string | undefined> {
  const status = await stat(path, { bigint: true }).catch(() => undefined);
  return status && `${status.dev}:${status.ino}`;
}
