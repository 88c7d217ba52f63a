// What LaTeX, Word and PDFs make of the signs. Regexes, tables and labels all read it from here.

const LOOK_ALIKES = new Map(
  ["εɛ∊∈ƐΕЄє€", "∅Ø⌀φϕ", "*⋆✱✳⁎﹡★", "·⋅•∙◦○×", "∪U⋃∨", "|∣│", "Σ∑", "⁺ᐩ"].flatMap(
    ([sign, ...others]) => others.map((other) => [other, sign!]),
  ),
);

/** Full-width signs, and the letters and digits of maths type. */
const STYLED = /[\uff01-\uff5eℎ\u{1d400}-\u{1d7ff}]/u;

/** The plain letter or the sign that a character most likely stands for, if it is not itself. */
export function plainFormOf(character: string): string | undefined {
  const plain = STYLED.test(character) ? character.normalize("NFKC") : undefined;
  return plain === "U" ? plain : (LOOK_ALIKES.get(plain ?? character) ?? plain);
}

const TEX_SIGNS: readonly (readonly [sign: string, commands: string])[] = [
  ["ε", "varepsilon epsilon lambda Lambda"],
  ["∅", "emptyset varnothing phi Phi"],
  ["∪", "cup lor vee"],
  ["|", "mid vert"],
  ["·", "cdot circ bullet"],
  ["*", "ast star"],
  ["Σ", "Sigma"],
];

/** By name, without the backslash. */
export const TEX_COMMANDS: ReadonlyMap<string, string> = new Map(
  TEX_SIGNS.flatMap(([sign, commands]) => commands.split(" ").map((name) => [name, sign])),
);

/** Commands that only change the type of their argument. */
export const TEX_FONT = String.raw`\\(?:math(?:tt|rm|bf|it|sf)|text(?:tt|rm|bf|it|sf)?|boldsymbol)\s*\{`;
