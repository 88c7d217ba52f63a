import { InvalidArgumentError, Option, type Command } from "commander";
import { DIALECTS, type Dialect } from "../automata/notation";
import { isSymbol } from "../automata/symbols";
import { ACCEPT_BY, type AcceptBy } from "../context-free/pda";
import { fillEllipses, readRange } from "../formats/signs";

export interface LanguageOptions {
  readonly dialect?: Dialect;
  readonly alphabet?: readonly string[];
  readonly acceptBy?: AcceptBy;
}

export interface MachineOptions extends LanguageOptions {
  readonly budget?: number;
  readonly upTo?: number;
  readonly json?: boolean;
}

export function languageOptions(command: Command): Command {
  return command
    .addOption(new Option("--dialect <dialect>", "how regexes are written").choices(DIALECTS))
    .option("--alphabet <symbols>", "as 01, a,b,c or +,-,0-9; Σ and . need it", readAlphabet)
    .addOption(
      new Option("--accept-by <way>", "how a JFLAP pushdown automaton accepts").choices(ACCEPT_BY),
    );
}

export function upToOption(): Option {
  const help = "where equality cannot be proved, check all words up to this length";
  return new Option("--up-to <length>", help).argParser((text) => {
    if (/^\d+$/.test(text)) return Number(text);
    throw new InvalidArgumentError("Give a whole number of symbols.");
  });
}

export function budgetOption(): Option {
  return new Option("--budget <steps>", "the limit on counted steps, or Infinity").argParser(
    (text) => {
      if (text.trim() !== "" && Number(text) >= 0) return Number(text);
      throw new InvalidArgumentError("Give a number of steps, or Infinity.");
    },
  );
}

/** A list with commas or spaces, or else every character is a symbol, commas too. */
function readAlphabet(text: string): string[] {
  if (text === "") throw new InvalidArgumentError("Give at least one symbol.");
  const list = /^\{(.*,.*)\}$/.exec(text)?.[1] ?? text;
  const items = fillEllipses(list.trim().split(list.includes(",") ? / *, */ : / +/));
  const symbols = items.map((item) => (isSymbol(item) ? [item] : readRange(item)));
  if (symbols.every((some) => some !== undefined)) return [...new Set(symbols.flat())];
  if (items.length > 1 && !items.includes("")) {
    const long = items[symbols.indexOf(undefined)];
    throw new InvalidArgumentError(`A symbol is one character, but "${long}" is not.`);
  }
  return [...new Set(text)];
}
