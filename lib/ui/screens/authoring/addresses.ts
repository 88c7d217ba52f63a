export function problemsApi(courseId: string): string {
  return `/api/ui/courses/${courseId}/problems`;
}

export function problemsPage(courseId: string): string {
  return `/courses/${courseId}/problems`;
}

/** `address` is a problem's id, or `library:SLUG`. */
export function problemPage(courseId: string, address: string): string {
  return `${problemsPage(courseId)}/${address.replace(":", "/")}`;
}

/** With no addresses, of all the course's own problems. */
export function exportLink(courseId: string, addresses: readonly string[]): string {
  const query = new URLSearchParams(addresses.map((address) => ["problem", address]));
  return `${problemsApi(courseId)}/export?${query.toString()}`;
}

export function trialQuery(address: string, seed: number): string {
  return new URLSearchParams({ problem: address, variant: String(seed) }).toString();
}
