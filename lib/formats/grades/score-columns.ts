import { headingKey } from "../sheets/headings";
import { cellOf } from "../sheets/identity";
import type { PeopleTable } from "../sheets/table";

/** A column of an LMS's file that can take scores. */
export interface ScoreColumn {
  readonly index: number;
  readonly title: string;
  /** What it is out of, if the file says. */
  readonly points: number | null;
}

type HeadingReading = { title: string; points?: string | null } | undefined;

const CANVAS_TOTAL = /(?:Current|Final|Override) (?:Score|Points|Grade|Status)/;
const MOODLE_TOTAL = /^[^:]*\b(?:total|gesamt)\b[^:]*$/i;
const NOT_POINTS =
  /\b(?:up to|percentage|letter|text|complete|feedback|prozent\w*|note|pourcentage|lettre|porcentaje|letra|retroalimentaci)/i;
const NOT_SCORES = `Name, Email, Institution, Department, Abteilung, Département, Institución,
  Departamento, Total, Out of, Notes`
  .split(",")
  .map(headingKey);

const READERS = {
  canvas(header: string, possible?: string | null): HeadingReading {
    const title = header.replace(/ \(\d+\)$/, "");
    const takesScores = title !== header || numberIn(possible ?? "") !== null;
    return takesScores && !CANVAS_TOTAL.test(header) ? { title, points: possible } : undefined;
  },
  moodle(header: string): HeadingReading {
    const [, title, display = ""] = /^(.+) \(([^()]+)\)$/.exec(header) ?? [];
    return title && !NOT_POINTS.test(display) && !MOODLE_TOTAL.test(title) ? { title } : undefined;
  },
  blackboard(header: string): HeadingReading {
    const [, title, about = ""] = /^(.+?) ?(?:\[([^[\]]*)\])? ?\|\d+$/.exec(header) ?? [];
    return title && !NOT_POINTS.test(about)
      ? { title, points: /\d(?:[\d.,' ]*\d)?/.exec(about)?.[0] }
      : undefined;
  },
  brightspace(header: string): HeadingReading {
    const [, title, about = ""] = /^(.+) Points Grade(?: ?<(.*)>)?$/i.exec(header) ?? [];
    return title ? { title, points: /Max ?Points: ?(\S+)/i.exec(about)?.[1] } : undefined;
  },
  other: (title: string, points?: string | null): HeadingReading =>
    NOT_SCORES.includes(headingKey(title)) ? undefined : { title, points },
};

/** Of "1,000.00", "1.000,00" or "10,5". A last group of three digits is thousands. */
function numberIn(text: string): number | null {
  if (/^\d+(?:\.\d+)?e[+-]?\d\d?$/i.test(text)) return Number(text);
  const parts = /^\d+(?:[.,' ]\d+)*$/.exec(text)?.[0].split(/\D/);
  if (!parts) return null;
  const isThousands = /^[1-9]\d{0,2}(?:,\d{3})+$/.test(parts.join(",")) && !text.includes(".");
  const fraction = parts.length > 1 && !isThousands ? parts.pop() : "0";
  return Number(`${parts.join("")}.${fraction}`);
}

export function scoreColumns({ lms, header, columns, pointsPossible }: PeopleTable): ScoreColumn[] {
  const identity = new Set(Object.values(columns));
  return (header?.cells ?? []).flatMap((_, index) => {
    const heading =
      header && !identity.has(index) && cellOf(header, index)?.slice(0, 500).normalize("NFKC");
    const possible = pointsPossible && cellOf(pointsPossible, index)?.normalize("NFKC");
    const reading = heading && READERS[lms ?? "other"](heading.replaceAll("\n", " "), possible);
    if (!reading) return [];
    // A column out of 0, as for extra credit, gives nothing to scale to.
    return { index, title: reading.title, points: numberIn(reading.points ?? "") || null };
  });
}
