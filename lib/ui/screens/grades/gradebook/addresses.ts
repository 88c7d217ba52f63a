export type Query = Readonly<Record<string, string | number | undefined>>;

/** What is empty is left out. */
export function withQuery(path: string, query: Query): string {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    value ? [[name, String(value)]] : [],
  );
  return pairs.length > 0 ? `${path}?${new URLSearchParams(pairs).toString()}` : path;
}

/** `base` is the course's own path. */
export function recordPage(base: string, memberId: string, assignmentId?: string): string {
  return `${base}/gradebook/students/${memberId}${assignmentId ? `/${assignmentId}` : ""}`;
}
