// The oracle of the property tests: straight from the definitions, and sharing no code with lib.
import type { Machine } from "@/lib/automata/machine";

/** Searches the configurations (state, symbols read) for an accepting one. */
export function bruteAccepts(machine: Machine, word: string): boolean {
  const symbols = [...word];
  const seen = Array.from({ length: symbols.length + 1 }, () => new Set<string>());
  const stack = machine.start.map((state): [string, number] => [state, 0]);
  while (stack.length > 0) {
    const [state, read] = stack.pop()!;
    if (seen[read]!.has(state)) continue;
    seen[read]!.add(state);
    if (read === symbols.length && machine.accept.includes(state)) return true;
    for (const move of machine.transitions) {
      if (move[0] !== state) continue;
      if (move[1] === "") stack.push([move[2], read]);
      else if (move[1] === symbols[read]) stack.push([move[2], read + 1]);
    }
  }
  return false;
}

/** Shortest first, then in code-point order. */
export function wordsUpTo(alphabet: readonly string[], maxLength: number): string[] {
  const symbols = [...new Set(alphabet)].sort((a, b) => a.codePointAt(0)! - b.codePointAt(0)!);
  const levels = [[""]];
  while (levels.length <= maxLength) {
    levels.push(levels.at(-1)!.flatMap((word) => symbols.map((symbol) => word + symbol)));
  }
  return levels.flat();
}

export function bruteLanguage(
  machine: Machine,
  maxLength: number,
  alphabet: readonly string[] = machine.alphabet,
): string[] {
  return wordsUpTo(alphabet, maxLength).filter((word) => bruteAccepts(machine, word));
}

/** The first word, up to the length, that just one of the machines accepts. */
export function bruteDifference(
  left: Machine,
  right: Machine,
  maxLength: number,
): { witness: string; acceptedBy: "left" | "right" } | undefined {
  for (const witness of wordsUpTo([...left.alphabet, ...right.alphabet], maxLength)) {
    const inLeft = bruteAccepts(left, witness);
    if (inLeft !== bruteAccepts(right, witness)) {
      return { witness, acceptedBy: inLeft ? "left" : "right" };
    }
  }
  return undefined;
}
