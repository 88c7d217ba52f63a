import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { markedCourse } from "@/tests/support/access/marked-course";
import { fill } from "@/tests/support/access/rows";
import { TABLE } from "@/tests/support/access/table";
import { MEGABYTE, zipOf } from "@/tests/support/bombs";
import { cookieOf } from "@/tests/support/cookie";
import { RIGHT } from "@/tests/support/course";
import { serveOwnDatabase } from "@/tests/support/site";

const IMPORT = "/api/ui/courses/{course}/problems/import";
let site, ids, cookie;

beforeAll(async () => {
  // The cap holds for the grading threads too.
  site = await serveOwnDatabase({ NODE_OPTIONS: "--max-old-space-size=192" });
  const course = await markedCourse("limit");
  const { instructor } = course.people;
  const spec = { preset: "describe", answer: "regex", key: { regex: "0*1" } };
  const problem = { title: "Regex", kind: "construct", spec };
  const { id } = await createProblem(instructor, course.ids.course, course.ids.assignment, problem);
  // The body is read before a launch is looked up, so any will do.
  ids = { ...course.ids, ...course.given, regexItem: id, linking: "launch" };
  cookie = await cookieOf(instructor);
});

afterEach(async () => expect((await fetch(`${site.url}/api/health`)).status).toBe(200));
afterAll(() => site?.stop());

async function post(path, body) {
  const reply = await fetch(site.url + fill(path, ids), {
    method: "POST",
    headers: { cookie },
    body,
  });
  return `${reply.status} ${await reply.text()}`;
}

/** The reply comes although the body never ends, so it cannot have waited for it. */
async function unfinished({ method, path }, headers, start) {
  const sending = request(site.url + fill(path, ids), { method, headers: { cookie, ...headers } });
  sending.write(start);
  const [reply] = await once(sending, "response");
  const body = await text(reply);
  // A browser that comes from an LMS is refused with a page.
  const detail = path.startsWith("/api/lti/")
    ? /<p>(.*?)<\/p>/.exec(body)[1]
    : JSON.parse(body).detail;
  sending.destroy();
  return `${reply.statusCode} ${detail}`;
}

const WITH_BODY = TABLE.filter(({ type, body }) => type === "route" && body !== undefined);

test.for(WITH_BODY.map((row) => [row.name, row]))(
  "%s stops reading at its limit",
  async ([, row]) => {
    const declared = await unfinished(row, { "content-length": 2 ** 33 }, "{");
    const [, megabytes] = /^413 .* at most (1|3|20) MB/.exec(declared) ?? expect.fail(declared);
    expect(await unfinished(row, {}, Buffer.alloc(megabytes * MEGABYTE + 1))).toBe(declared);
  },
);

test("a client that reads only after it has sent everything gets its refusal", async () => {
  const sending = request(site.url + fill(IMPORT, ids), { method: "POST", headers: { cookie } });
  const [[reply]] = await Promise.all([
    once(sending, "response"),
    once(sending.end(Buffer.alloc(40 * MEGABYTE)), "finish"),
  ]);
  expect(await text(reply)).toContain("at most 20 MB");
});

const machine = (changes) => JSON.stringify({ machine: { ...RIGHT.machine, ...changes } });
const regex = (source) => JSON.stringify({ regex: source });
const many = (length, make) => Array.from({ length }, (_, index) => make(index));
const states = (count) => [...RIGHT.machine.states, ...many(count, (index) => `s${index}`)];

test.for([
  ["2,000", "item", machine({ states: states(2001 - RIGHT.machine.states.length) })],
  ["2,000", "item", machine({ states: states(100_000) })],
  [
    "256",
    "item",
    machine({ alphabet: many(257, (index) => String.fromCodePoint(0x4e00 + index)) }),
  ],
  ["10,000 characters", "regexItem", regex("0".repeat(10_001))],
  ["10,000 characters", "regexItem", regex("(".repeat(1_000_000))],
  ["200 levels", "regexItem", regex(`${"(".repeat(201)}0${")".repeat(201)}`)],
  ["100,000 symbols", "regexItem", regex("((0^1000)^1000)^1000")],
])("an answer past the limit of %s is told so", async ([limit, item, answer]) => {
  const reply = await post(`/api/v1/items/{${item}}/submissions`, `{"answer":${answer}}`);
  expect(reply).toMatch(/^422 .*no attempt was used/);
  expect(reply).toContain(limit);
  expect(reply.length).toBeLessThan(20_000);
});

const DEEP = "[".repeat(400_000) + "]".repeat(400_000);
const LINEAGE = '"lineage":[{"writer":"a","sequence":1}]';

test.for([
  ["POST /api/v1/items/{item}/submissions", `{"answer":{"machine":${DEEP}}}`],
  ["PUT /api/ui/items/{item}/draft", `{"answer":{"machine":${DEEP}},${LINEAGE}}`],
  ["POST /api/ui/courses/{course}/problems/checks", `{"kind":"construct","spec":${DEEP}}`],
])("%s refuses JSON that is nested without end", async ([line, body]) => {
  const [method, path] = line.split(" ");
  const reply = await fetch(site.url + fill(path, ids), { method, headers: { cookie }, body });
  expect(`${reply.status} ${await reply.text()}`).toMatch(/^422 .*nested more than/);
});

const HEADER = "format: 1\ntitle: Large\nkind: construct\npreset: describe\n";
const ALIASES = many(30, (n) => `  - &a${n + 1} [*a${n}, *a${n}, *a${n}]\n`).join("");

test.for([
  ["100 MB", () => zipOf(many(30, (n) => ({ name: `${n}.yaml`, megabytes: 19 })))],
  ["20 MB for a file", () => zipOf([{ name: "a.yaml", megabytes: 1000 }])],
  ["limit of 20 MB", () => zipOf([{ name: "a.yaml", megabytes: 1000, claims: 100 }])],
  ["at most 1,000 problem files", () => zipOf(many(1001, (n) => ({ name: `${n}.yaml` })))],
  ["files and folders", () => zipOf(many(65_000, (n) => ({ name: `${n}.yaml` })))],
  ["limit of 1 MB", () => HEADER + "#".repeat(19 * MEGABYTE)],
  ["*, & or !", () => `${HEADER}given:\n  - &a0 [x]\n${ALIASES}`],
  ["150,000 words", () => `${HEADER}given: ${DEEP}`],
  ["150,000 words", () => `${HEADER}given: [${"a,".repeat(500_000)}]`],
  ["nested too deeply", () => `${HEADER}given: ${"[".repeat(20_000)}`],
])("an import is refused with “%s”", async ([cause, file]) => {
  const reply = await post(IMPORT, file());
  expect(reply).toMatch(/^413 |^200 \[\{.*"status":"refused"/);
  expect(reply).toContain(cause);
});

const people = (count) =>
  `Name,Email\n${many(count, (n) => `P ${n},p${n}@example.edu\n`).join("")}`;

const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const workbook = (sheet) =>
  zipOf([
    {
      name: "xl/workbook.xml",
      text: `<workbook xmlns:r="${RELATION}"><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>`,
    },
    {
      name: "xl/_rels/workbook.xml.rels",
      text: `<Relationships><Relationship Id="a" Type="${RELATION}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    },
    { name: "xl/worksheets/sheet1.xml", ...sheet },
  ]);
const cellAt = (address, content) =>
  `<worksheet><sheetData><row><c r="${address}" t="inlineStr"><is><t>${content}</t></is></c></row></sheetData></worksheet>`;
const ENTITIES = many(30, (n) => `<!ENTITY e${n + 1} "&e${n};&e${n};&e${n};">`).join("");

const SHEETS = [
  ["20,000 rows", () => people(20_200)],
  ["20,000 rows", () => `Name,Email\n${"a,b\n".repeat(4_900_000)}`],
  ["cells", () => `Name,Email\n${`a${",".repeat(998)}\n`.repeat(20_000)}`],
  ["characters", () => `Name,Email\na${",".repeat(19 * MEGABYTE)}`],
  ["100 MB", () => workbook({ megabytes: 1000 })],
  ["100 MB", () => workbook({ megabytes: 1000, claims: 100 })],
  ["XML elements", () => workbook({ text: `<worksheet><sheetData>${"<row/>".repeat(3e6)}` })],
  [
    "empty",
    () =>
      workbook({ text: `<worksheet><sheetData>${"<row/>".repeat(1.9e6)}</sheetData></worksheet>` }),
  ],
  ["cells", () => workbook({ text: cellAt("XFD1048576", "far") })],
  [
    "",
    () => workbook({ text: `<!DOCTYPE x [<!ENTITY e0 "ha">${ENTITIES}]>${cellAt("A1", "&e30;")}` }),
  ],
];

describe.each(["/api/v1/courses/{course}/roster", "/api/ui/courses/{course}/gradebook/fill"])(
  "%s",
  (path) => {
    test.for(SHEETS)("refuses a sheet with “%s”", async ([cause, file]) => {
      const reply = await post(path, file());
      expect(reply).toMatch(/^(413|422) /);
      expect(reply).toContain(cause);
    });
  },
);
