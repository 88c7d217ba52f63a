// A student number is often stored as 123456 with the format 00000000, which read-excel-file ignores.

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];
}

function tags(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<${name}\\s[^<>]*>`, "g")) ?? [];
}

/** For each cell style whose format is all zeros, how many they are. */
export function zeroPaddedStyles(styles: string): Map<string | undefined, number> {
  const formats = new Map(
    tags(styles, "numFmt").map((tag) => [attribute(tag, "numFmtId"), attribute(tag, "formatCode")]),
  );
  const cellStyles = styles.slice(styles.indexOf("<cellXfs"), styles.indexOf("</cellXfs>"));
  return new Map(
    tags(cellStyles, "xf").flatMap((tag, index) => {
      const format = formats.get(attribute(tag, "numFmtId")) ?? "";
      return /^0{2,30}$/.test(format) ? [[String(index), format.length]] : [];
    }),
  );
}

export function padNumbers(sheet: string, widths: ReadonlyMap<string | undefined, number>): string {
  return sheet.replace(/(<c\s[^<>]*>)<v>(\d+)(?=<)/g, (whole, tag: string, digits: string) => {
    const width = widths.get(attribute(tag, "s"));
    const isNumber = (attribute(tag, "t") ?? "n") === "n";
    return width && isNumber ? `${tag}<v>${digits.padStart(width, "0")}` : whole;
  });
}
