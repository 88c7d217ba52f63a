const KIND_LABELS: Record<string, string> = {
  construct: "Construct",
  "subset-table": "Subset table",
  closure: "Closure",
  "epsilon-removal-table": "ε-removal table",
  trace: "Trace",
  "kleene-table": "Kleene table",
  "state-elimination": "State elimination",
  "distinguishing-table": "Distinguishing table",
  words: "Words",
  claims: "Claims",
  "lower-bound": "Lower bound",
  pumping: "Pumping",
  written: "Written",
};

export function kindLabel(kind: string): string {
  return KIND_LABELS[kind] ?? kind;
}
