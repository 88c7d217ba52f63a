import { readdirSync } from "node:fs";
import { stringify } from "csv-stringify/sync";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { readSheet } from "@/lib/formats/sheets/read";
import { readRoster } from "@/lib/formats/sheets/roster";
import { classCsv, gradebookFile, gradebookPath, workbook } from "@/tests/support/sheets";

const read = (content, layout) => readRoster({ bytes: Buffer.from(content), layout });

async function peopleIn(content, layout) {
  const { value, message } = await read(content, layout);
  expect(message).toBeUndefined();
  const given = ([field, cell]) => field !== "line" && cell !== null;
  return value.rows.map((row) => Object.fromEntries(Object.entries(row).filter(given)));
}

const name = ["Zoë Ångström", "Seán O'Brien, Jr.", "Minh Anh Nguyễn"];
const login = ["zangstrom", "sobrien", "mnguyen"];
const email = login.map((text) => `${text}@example.edu`);
const studentId = ["00123456", "00123457", "00123458"];
const lmsId = ["4101", "4102", "4103"];
const section = ["CS 301-01", "CS 301-01", "CS 301-01 and CS 301-02"];

const EXPORTS = {
  "canvas-export.csv": { name, login, studentId, lmsId, section },
  "canvas-export-semicolon-bom.csv": { name, login, studentId, lmsId, section },
  "canvas-export-splitnames-nosis.csv": { name, login: email, lmsId, section },
  "moodle-export-grades.csv": { name, email, studentId },
  "moodle-export-grades-de-semicolon.csv": { name, email, studentId },
  "moodle-export-participants.csv": {
    name: [...name, "Imke Lehrer"],
    email: [...email, "ilehrer@example.edu"],
    section: ["Lab A", undefined, "Lab A, Lab B"],
  },
  "blackboard-export.csv": { name, login, studentId },
  "blackboard-export-utf16.xls": { name, login, studentId },
  "brightspace-export.csv": { name, email, login, studentId },
};

test("every export among the fixtures is tried", () => {
  const files = readdirSync(gradebookPath("")).filter((file) => file.includes("-export"));
  expect(Object.keys(EXPORTS).sort()).toEqual(files.sort());
});

describe.each(Object.entries(EXPORTS))("%s", async (file, fields) => {
  const people = fields.name.map((_, at) =>
    Object.fromEntries(Object.entries(fields).map(([field, cells]) => [field, cells[at]])),
  );
  const rows = (await readSheet(gradebookFile(file))).rows.map(({ cells }) => cells);
  const titled = [["CS 301, Autumn; all sections"], ["Login", "instructor"], [], ...rows];

  test("is recognised, and gives its people and nobody else", async () => {
    expect((await read(gradebookFile(file))).value.source.lms).toBe(file.split("-")[0]);
    expect(await peopleIn(gradebookFile(file))).toEqual(people);
  });

  test("reads the same in other encodings and separators, and under a title", async () => {
    for (const encoding of ["utf8", "utf16le", "utf16be", "utf32le"]) {
      for (const delimiter of [",", ";", "\t", "|"]) {
        for (const table of [rows, titled]) {
          const text = stringify(table, { delimiter, record_delimiter: "windows" });
          expect(await peopleIn(iconv.encode(text, encoding, { addBOM: true })), text).toEqual(
            people,
          );
        }
      }
    }
  });

  test("reads in Windows-1252, with a remark", async () => {
    const bytes = iconv.encode(stringify(rows), "win1252");
    expect((await peopleIn(bytes)).slice(0, 2)).toEqual(people.slice(0, 2));
    expect((await read(bytes)).value.source.remarks[0]).toMatch(/Windows-1252/);
  });

  test("reads the same as XLSX", async () => {
    expect(await peopleIn(workbook({ Grades: titled }))).toEqual(people);
  });

  test("reads the same with its columns and its rows reversed", async () => {
    const [header, ...body] = rows.map((cells) => cells.toReversed());
    expect(await peopleIn(stringify([header, ...body.reverse()]))).toEqual(people.toReversed());
  });
});

test.each([
  "Vorname,Nachname,ID-Nummer,E-Mail-Adresse,Anmeldename,Zuletzt aus diesem Kurs geladen",
  "Prénom,Nom de famille,Numéro d’identification,Adresse de courriel,Nom d'utilisateur,Dernier téléchargement depuis ce cours",
  "Prénom,Nom,Numéro d'identification,Adresse de courriel,Nom d’utilisateur,Dernier téléchargement depuis ce cours",
  "Nombre,Apellido(s),Número de ID,Dirección de correo,Nombre de usuario,Última descarga de este curso",
])("Moodle's headings are known: %s", async (header) => {
  const text = `${header}\nAda,King,007,ada@example.edu,ak,1`;
  expect((await read(text)).value.source.lms).toBe("moodle");
  expect(await peopleIn(text)).toEqual([
    { name: "Ada King", studentId: "007", email: "ada@example.edu", login: "ak" },
  ]);
});

test("a real student called Test Student stays", async () => {
  const text = 'Student,ID,SIS User ID,Section\n"Student, Test",1,007,A';
  expect(await peopleIn(text)).toMatchObject([{ name: "Test Student" }]);
});

test("a column ID that only counts the rows identifies nobody", async () => {
  expect(await peopleIn("ID,Login\n1,a\n2,b")).toEqual([{ login: "a" }, { login: "b" }]);
  expect(await peopleIn("ID,Login\n0451,a")).toEqual([{ login: "a", studentId: "0451" }]);
});

test("cells lose what spreadsheets and mail programs add, and headings may repeat", async () => {
  const header = "Name;E-Mail;Student no.";
  const rows = [
    `King, Ada, Jr.;\u00a0mailto:Ada@Example.edu\u200b;="007"`,
    header,
    `'=1+1;B <b@example.edu>;'008`,
  ];
  expect(await peopleIn([header, ...rows].join("\n"))).toEqual([
    { name: "Ada King, Jr.", email: "ada@example.edu", studentId: "007" },
    { name: "=1+1", email: "b@example.edu", studentId: "008" },
  ]);
});

test("unknown headings give nobody until the columns are chosen", async () => {
  const text = "Klass 9\nElev,Konto,Rum\nAda King,ak,1\nBo Ek,be,2";
  const { rows, source } = (await read(text)).value;
  expect(rows).toEqual([]);
  expect(source.choices[1]).toEqual({ column: 1, heading: "Konto", example: "ak" });
  const columns = { name: 0, login: 1 };
  expect(await peopleIn(text, { columns })).toEqual([
    { name: "Ada King", login: "ak" },
    { name: "Bo Ek", login: "be" },
  ]);
  expect(await peopleIn("Ada King,ak\nBo Ek,be", { columns, hasHeader: false })).toHaveLength(2);
});

test.each([
  "Ada King <a@example.edu>\nb@example.edu",
  '"King, Ada" <a@example.edu>, b@example.edu,',
  "King, Ada <A@example.edu>; <b@example.edu>",
  "Ada King a@example.edu b@example.edu.",
  "Ada King (a@example.edu)\r\n\r\n'b@example.edu'",
  "\tb@example.edu\nAda King\ta@example.edu",
])("pasted addresses are read: %j", async (text) => {
  expect(new Set(await peopleIn(text))).toEqual(
    new Set([{ name: "Ada King", email: "a@example.edu" }, { email: "b@example.edu" }]),
  );
});

test("what is no address in a list is kept, to be reported", async () => {
  const people = await peopleIn("a@example.edu, b.example.edu, c@example.edu");
  expect(people.map((person) => person.email)).toEqual([
    "a@example.edu",
    "b.example.edu",
    "c@example.edu",
  ]);
});

test("20,000 people are read, and one more is refused", async () => {
  expect((await read(classCsv(20_000))).value.rows).toHaveLength(20_000);
  for (const text of [classCsv(20_001), "a@example.edu,".repeat(20_001)]) {
    expect(await read(text)).toMatchObject({
      code: "too-large",
      message: expect.stringContaining("20,000"),
    });
  }
});

test("a row of totals is nobody, and a number loses a script's decimal point", async () => {
  expect(await peopleIn("Student ID,Mark\n4101.0,8\nTotal,8\n=====")).toEqual([
    { studentId: "4101" },
  ]);
});

test("one stray byte spoils only its own name", async () => {
  const bytes = Buffer.concat([Buffer.from("Login,Name\nz,Zoë Ångström\ns,Se"), Buffer.of(0xe1)]);
  expect(await peopleIn(bytes)).toMatchObject([{ name: "Zoë Ångström" }, { name: "Se\uFFFD" }]);
});

test.each([
  "Name,Surname,Login\nAda,King,ak",
  "Name,Surname,Login\nAda King,King,ak",
  "Name,Vorname,Login\nKing,Ada,ak",
  "Nom,Login\nAda King,ak",
])("the name is put together from %j", async (text) => {
  expect(await peopleIn(text)).toEqual([{ name: "Ada King", login: "ak" }]);
});

test("somebody called Sid is no heading", async () => {
  expect(await peopleIn("Sid,Ek,s@example.edu\nAda,King,a@example.edu")).toHaveLength(2);
  expect(await peopleIn("Elev,Konto\nSid,se\nAda,ak", { columns: { login: 1 } })).toHaveLength(2);
});

test("headings alone are refused", async () => {
  expect((await read("Name,Email\n")).message).toMatch(/nobody is listed/);
});
