/** A spec that asks for variants is a template, which cannot be viewed, graded or solved. */
export function requireInstance({ variants }: { readonly variants?: unknown }): void {
  if (variants) throw new Error("This problem has variants. Generate one, and use that.");
}
