/** As JSON that stays the same when states or arrows are only moved. */
export function withoutLayouts(value: unknown): string {
  return JSON.stringify(value, (key, part: unknown) => (key === "layout" ? undefined : part));
}
