export const OUTPUT_FORMATS = {
  json: { label: "Machine JSON", extension: "json", mediaType: "application/json" },
  jff: { label: "JFLAP", extension: "jff", mediaType: "application/xml" },
  table: { label: "Transition table", extension: "txt", mediaType: "text/plain" },
  dot: { label: "Graphviz DOT", extension: "dot", mediaType: "text/vnd.graphviz" },
  tikz: { label: "TikZ", extension: "tex", mediaType: "application/x-tex" },
  svg: { label: "SVG", extension: "svg", mediaType: "image/svg+xml" },
} as const;

export type OutputFormat = keyof typeof OUTPUT_FORMATS;

/** The format has no way to hold this machine or expression. */
export class WriteError extends Error {
  override readonly name = "WriteError";
}
