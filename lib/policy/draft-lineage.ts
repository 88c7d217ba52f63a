/** One state of a draft: the browser tab that made it, and that tab's count of edits. */
interface Stamp {
  readonly writer: string;
  readonly sequence: number;
}

/** The states that a draft builds on, oldest first, ending with its own. */
export type Lineage = readonly Stamp[];

export interface DraftVersion {
  readonly answer: unknown;
  readonly lineage: Lineage;
}

/** Forgetting an old tab can at worst bring a needless question about which draft to keep. */
export const LINEAGE_LENGTH = 40;

/** A draft may replace another only if it was made in knowledge of it. */
export function buildsOn(lineage: Lineage, other: Lineage): boolean {
  const stamp = other.at(-1);
  if (!stamp) return true;
  return lineage.some(
    ({ writer, sequence }) => writer === stamp.writer && sequence >= stamp.sequence,
  );
}

/** Keeps each writer's latest stamp. The last of the last lineage stays last. */
export function joinLineages(...lineages: Lineage[]): Lineage {
  const latest = new Map<string, number>();
  for (const { writer, sequence } of lineages.flat()) {
    const highest = Math.max(sequence, latest.get(writer) ?? 0);
    latest.delete(writer);
    latest.set(writer, highest);
  }
  return [...latest].map(([writer, sequence]) => ({ writer, sequence })).slice(-LINEAGE_LENGTH);
}
