export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `Array.isArray`, without turning the items into `any`. */
export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}
