/** The name starts with a letter, which leaves `{{0}}` and `{{}}` to maths. */
const PLACEHOLDER = /\{\{([A-Za-z]\w*)\}\}/g;

/** Fills the `{{name}}` places that have a parameter, and leaves the rest as they are. */
export function fillStatement(text: string, parameters: Readonly<Record<string, string>>): string {
  const values = new Map(Object.entries(parameters));
  return text.replace(PLACEHOLDER, (place, name: string) => values.get(name) ?? place);
}

/** The names of the places, but for those inside maths, where double braces are TeX's. */
export function placeholdersIn(text: string): string[] {
  const prose = text.replace(/\$\$?[^$]*\$\$?/g, "");
  return [...prose.matchAll(PLACEHOLDER)].map(([, name]) => name ?? "");
}
