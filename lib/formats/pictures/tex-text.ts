const GREEK =
  "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu " +
  "νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta " +
  "ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";
const SIGNS =
  "∅emptyset …ldots →rightarrow ←leftarrow ·cdot ∪cup ∩cap ∗ast ⋆star ′prime ×times ␣sqcup " +
  "⊔sqcup \\backslash |vert";

/** Only what every LaTeX has with no package and in any font encoding. */
const IN_MATHS: ReadonlyMap<string, string> = new Map([
  ...`${GREEK} ${SIGNS}`
    .split(" ")
    .map((entry): [string, string] => [entry.charAt(0), `\\${entry.slice(1)}`]),
  ...Array.from("<>", (sign): [string, string] => [sign, sign]),
  ...Array.from("{}", (sign): [string, string] => [sign, `\\${sign}`]),
  ...Array.from("₀₁₂₃₄₅₆₇₈₉", (sign, digit): [string, string] => [sign, `_${digit}`]),
]);

const IN_TEXT: ReadonlyMap<string, string> = new Map([
  ...Array.from("#%&_", (sign): [string, string] => [sign, `\\${sign}`]),
  // Braces keep `--` and `!` with a backtick from making ligatures.
  ...Array.from("-`'", (sign): [string, string] => [sign, `{${sign}}`]),
  ...Array.from('"$^~', (sign): [string, string] => [
    sign,
    `\\texttt{\\char${sign.charCodeAt(0)}}`,
  ]),
  [" ", "\\ "],
  ["□", "\\fbox{}"],
  ["ß", "{\\ss}"],
  ["ø", "{\\o}"],
  ["æ", "{\\ae}"],
]);

const ACCENTS: ReadonlyMap<string, string> = new Map([
  ["\u0300", "`"],
  ["\u0301", "'"],
  ["\u0302", "^"],
  ["\u0303", "~"],
  ["\u0308", '"'],
  ["\u030a", "r"],
  ["\u030c", "v"],
  ["\u0327", "c"],
]);

/** Text for a node. It can never be a command, and it compiles with pdfLaTeX. */
export function texText(text: string): string {
  const pieces = text.matchAll(/(?<![\p{L}\p{N}])([A-Za-z])(\d+)(?![\p{L}\p{N}])|./gsu);
  // A name such as q1, alone or in a set, is set as books set it.
  const set = Array.from(pieces, ([piece, letter, number]) =>
    letter === undefined ? character(piece) : `$${letter}_{${number}}$`,
  );
  // Only maths has dollar signs, so two together are the seam between two pieces of it.
  return set.join("").replaceAll("$$", "");
}

function character(sign: string): string {
  const maths = IN_MATHS.get(sign);
  if (maths !== undefined) return /^\\[{}]$/.test(maths) ? `$${maths}$` : `\${${maths}}$`;
  const text = IN_TEXT.get(sign);
  if (text !== undefined) return text;
  if (/^[!-~]$/.test(sign)) return sign;
  const [base = "", mark = "", more] = sign.normalize("NFD");
  const accent = ACCENTS.get(mark);
  if (accent && !more && /^[A-Za-z]$/.test(base)) return `\\${accent}{${base}}`;
  // pdfLaTeX stops at a character that it has no font for, so its number stands in.
  return `{\\tiny U+${sign.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}}`;
}
