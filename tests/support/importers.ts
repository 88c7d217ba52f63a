// What each LMS's importer makes of a file, by its rules and with none of the exporters' code.
// Each throws where the importer would refuse, and gives { student's key: { column: grade } }.
import { parse } from "csv-parse/sync";

function demand(rule, holds) {
  if (!holds) throw new Error(`The importer would refuse this: ${rule}.`);
}

function rowsOf(bytes) {
  const encoding = bytes[0] === 0xff ? "utf-16le" : "utf-8";
  const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  const firstLine = text.split("\n")[0];
  const count = (sign) => firstLine.split(sign).length;
  const [delimiter] = [",", ";", "\t"].sort((a, b) => count(b) - count(a));
  return parse(text, { delimiter });
}

const isNumber = (cell) => /^-?\d+(\.\d+)?$/.test(cell);

function gradesOf(rows, keyOf, columns, read) {
  const entries = rows.map((row) => {
    demand("each row has a key", keyOf(row));
    return [keyOf(row), Object.fromEntries(columns.map(({ at, title }) => [title, read(row[at])]))];
  });
  demand("titles differ", new Set(columns.map(({ title }) => title)).size === columns.length);
  return Object.fromEntries(entries);
}

export function canvasImport(bytes) {
  const [header, ...body] = rowsOf(bytes);
  const section = header.indexOf("Section");
  const identity = /^(Student|LastName,FirstName),ID,((SIS User ID,)?SIS Login ID,)?$/;
  demand("identity columns in order", identity.test(`${header.slice(0, section)},`));
  const id = header.indexOf("ID");
  const columns = header
    .slice(section + 1)
    .filter((name) => !/(Current|Final|Override) (Score|Points|Grade)/.test(name))
    .map((name) => ({ at: header.indexOf(name), title: name.replace(/ \(\d+\)$/, "") }));
  const students = body.filter(
    (row) =>
      !row[0].includes("Points Possible") && row.some((cell) => !/^(Manual P.*)?$/.test(cell)),
  );
  demand(
    "ID is Canvas's own or empty",
    students.every((row) => /^\d*$/.test(row[id])),
  );
  return gradesOf(
    students,
    (row) => row.slice(id, section).find(Boolean),
    columns,
    (cell) => {
      if (["", "N/A"].includes(cell)) return null;
      if (cell === "EX") return "excused";
      demand(`${cell} is a number without thousands`, isNumber(cell.replace(",", ".")));
      return Number(cell.replace(",", "."));
    },
  );
}

/** In Moodle the instructor maps the columns: the key, and from `firstScore` on those of scores. */
export function moodleImport(bytes, { key = 0, firstScore = 1, most = 100 } = {}) {
  const [header, ...body] = rowsOf(bytes);
  demand("a key column", /^(E-?mail.ad+ress|ID number|Username)/i.test(header[key]));
  demand("no time of download", !/Last downloaded|Zuletzt/.test(header.join()));
  const columns = header.map((title, at) => ({ at, title })).slice(firstScore);
  return gradesOf(
    body,
    (row) => row[key],
    columns,
    (cell) => {
      if (["", "-"].includes(cell)) return null;
      demand(`${cell} is a number in range`, isNumber(cell) && cell >= 0 && cell <= most);
      return Number(cell);
    },
  );
}

export function blackboardImport(bytes) {
  const [header, ...body] = rowsOf(bytes);
  const columns = header.flatMap((name, at) => {
    const [, title, id] = /^(.*) \[Total Pts: [\d.]+ Score\](?: \|(\d+))?$/.exec(name) ?? [];
    demand("a bar stands only before an id", !title?.includes("|"));
    return title ? { at, title: id ?? title } : [];
  });
  const username = header.indexOf("Username");
  return gradesOf(
    body,
    (row) => row[username],
    columns,
    (cell) => {
      demand(`${cell} is a score`, isNumber(cell) || ["", "Needs Grading"].includes(cell));
      return isNumber(cell) ? Number(cell) : null;
    },
  );
}

export function brightspaceImport(bytes) {
  const [header, ...body] = rowsOf(bytes);
  demand("the indicator is last", header.at(-1) === "End-of-Line Indicator");
  demand(
    "each row ends with #",
    body.every((row) => row.at(-1) === "#"),
  );
  const keys = ["OrgDefinedId", "Username"].map((name) => header.indexOf(name));
  const columns = header.flatMap((name, at) => {
    const title = /^([^<>]+) Points Grade(?: <.*>)?$/.exec(name)?.[1];
    return title ? { at, title } : [];
  });
  return gradesOf(
    body,
    (row) => keys.map((at) => /^#(.+)/.exec(row[at] ?? "")?.[1]).find(Boolean),
    columns,
    (cell) => {
      demand(`${cell} is a number`, cell === "" || isNumber(cell));
      return cell === "" ? null : Number(cell);
    },
  );
}
