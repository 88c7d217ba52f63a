import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { refuse } from "../reading";

/** The root element. Entities that the file declares are never expanded or fetched. */
export function parseRoot(text: string): XmlElement {
  // Pasting leaves blank lines above the declaration, where XML allows none.
  const lenient = text.replace(/^\s+<\?xml[^>]*>/, (start) => start.replace(/\S/g, " "));
  try {
    return parseXml(lenient, { includeOffsets: true }).root!;
  } catch (error) {
    if (error instanceof RangeError) refuse("The XML is nested too deeply.");
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.replace(/ \(line \d+, column \d+\)[^]*/, "").slice(0, 200);
    refuse(`The XML is broken or cut short: ${cause}.`, error.line);
  }
}

export function childrenNamed(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter(
    (child): child is XmlElement => child instanceof XmlElement && child.name === name,
  );
}

export function childText(parent: XmlElement, name: string): string | undefined {
  return childrenNamed(parent, name)[0]?.text;
}
