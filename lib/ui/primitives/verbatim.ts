/** For a field whose text no keyboard may "correct". */
export const VERBATIM = {
  autoCapitalize: "none",
  autoComplete: "off",
  autoCorrect: "off",
  spellCheck: false,
} as const;
