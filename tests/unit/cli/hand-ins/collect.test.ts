import { mkdir, mkdtemp, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { zipSync } from "fflate";
import { afterAll, expect, test } from "vitest";
import { handInsAt } from "@/lib/cli/hand-ins/collect";
import { MEGABYTE } from "@/lib/formats/limits";

const folder = await mkdtemp(join(tmpdir(), "statecraft-"));
afterAll(() => rm(folder, { recursive: true }));

const A = Buffer.from("a*");

/** Each hand-in's name, with its error's message or else its size. */
async function listed(path: string) {
  const found: Record<string, string | number> = {};
  for await (const handIn of handInsAt(path)) {
    const name = handIn.file.slice(path.length + 1);
    found[name] = "error" in handIn ? (handIn.error as Error).message : handIn.content.length;
  }
  return found;
}

async function unpacked(bytes: Uint8Array) {
  await writeFile(join(folder, "a.zip"), bytes);
  return listed(join(folder, "a.zip"));
}

/** Changes each record of the central directory. */
function patched(zip: Uint8Array, change: (record: Buffer) => void): Buffer {
  const bytes = Buffer.from(zip);
  for (let at = 0; (at = bytes.indexOf("PK\x01\x02", at + 1)) > 0;) change(bytes.subarray(at));
  return bytes;
}

test("goes into folders and archives, and passes over junk", async () => {
  const zip = zipSync({
    "hw/ann/q1.txt": A,
    "hw/ann/.DS_Store": A,
    "hw/bob.zip": zipSync({ ".jff": A }),
    "hw/essay.docx": zipSync({ "[Content_Types].xml": A }),
    "__MACOSX/hw/ann/._q1.txt": A,
    "../up.txt": A,
  });
  expect(await unpacked(zip)).toEqual({
    "../up.txt": 2,
    "hw/ann/q1.txt": 2,
    "hw/bob.zip/.jff": 2,
    "hw/essay.docx": expect.any(Number),
  });
});

test.each([
  ["code page 437", Buffer.from("M\x81ller.", "latin1"), "Müller."],
  ["unmarked UTF-8, as macOS writes it", Buffer.from("Jose\u0301."), "José."],
  ["backslashes", Buffer.from("ann\\q1."), "ann/q1."],
])("names in %s", async (_, raw, name) => {
  const zip = patched(zipSync({ "1234567": A }), (record) => raw.copy(record, 46));
  expect(await unpacked(zip)).toEqual({ [name]: 2 });
});

test.each([
  [/password/, (record: Buffer) => record.writeUInt16LE(1, 8)],
  [/checksum/, (record: Buffer) => record.writeUInt32LE(1, 16)],
  [/compression method/, (record: Buffer) => record.writeUInt16LE(99, 10)],
])("a file that cannot be unpacked is named: %s", async (message, change) => {
  expect(await unpacked(patched(zipSync({ q1: A }), change))).toEqual({
    q1: expect.stringMatching(message),
  });
});

test("an archive that is cut short, empty or nested without end is named", async () => {
  expect((await unpacked(zipSync({ q1: A }).subarray(0, 50)))[""]).toMatch(/damaged/);
  expect((await unpacked(zipSync({})))[""]).toMatch(/no files/);
  const nested = [1, 2, 3, 4].reduce((inner) => zipSync({ z: inner }), A);
  expect(await unpacked(nested)).toEqual({ "z/z/z": expect.stringMatching(/nested/) });
});

test("the limits hold whatever the headers say", async () => {
  const zeros = new Uint8Array(21 * MEGABYTE);
  expect((await unpacked(zeros))[""]).toMatch(/limit of 20 MB/);

  const bomb = zipSync({ big: zeros, small: A }, { level: 1 });
  const tooBig = { big: expect.stringMatching(/limit.*20 MB/), small: 2 };
  expect(await unpacked(bomb)).toEqual(tooBig);
  const lying = patched(bomb, (record) => record.writeUInt32LE(2, 24));
  expect(await unpacked(lying)).toEqual(tooBig);

  const six = (content: Uint8Array) =>
    zipSync(Object.fromEntries([..."123456"].map((n) => [n, content])));
  const declared = patched(six(A), (record) => record.writeUInt32LE(19 * MEGABYTE, 24));
  expect(await unpacked(declared)).toEqual({ "": expect.stringMatching(/limit of 100 MB/) });
  expect((await unpacked(six(lying)))["5/big"]).toMatch(/limit of 100 MB/);
});

test("a link back up a folder is followed once", async () => {
  await mkdir(join(folder, "loop"));
  await writeFile(join(folder, "loop/q1"), A);
  await symlink(join(folder, "loop"), join(folder, "loop/again"));
  expect(await listed(join(folder, "loop"))).toEqual({ q1: 2 });
});

/** Each hand-in's student, with its text or its error's message. */
async function answers(files: Record<string, string | Uint8Array>) {
  const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]);
  await writeFile(join(folder, "a.zip"), zipSync(Object.fromEntries(entries)));
  const found = [];
  for await (const handIn of handInsAt(join(folder, "a.zip"))) {
    const text = "error" in handIn ? (handIn.error as Error).message : `${handIn.content}`.trim();
    found.push([Object.values(handIn.author ?? {}).join(" "), text]);
  }
  return found;
}

test("a text too large to be an answer is refused unread, and the rest go on", async () => {
  const large = `<structure>${" ".repeat(2 * MEGABYTE)}`;
  expect(await unpacked(zipSync({ a: Buffer.from(large), b: A }, { level: 0 }))).toEqual({
    a: "The file is over the limit of 2 MB.",
    b: 2,
  });
});

test.each([
  ["<h1>Sheet 2:&nbsp;Jane Doe</h1><div><p>a*</p></div>", "a*"],
  ["<p>(a+b)<sup>2</sup>&nbsp;&epsilon;<s>b</s></p>", "(a+b)<sup>2</sup> ε"],
  [
    '<p><img data-equation-content="a \\cup b"><span class="hidden-readable">ab</span>',
    "a \\cup b",
  ],
  ["<table><tr><td><td>a</tr>\n<tr>\n<td><p>→*p</p><td>p</table>", "a\n→*p\tp"],
  ['<p>See <img src="dfa.png">', "The typed answer holds a picture. Please mark it by hand."],
])("a text box's %j is read as it looks", async (html, text) => {
  expect(await answers({ "doejane_123_text.html": html })).toEqual([["doejane 123", text]]);
});

test("Blackboard's receipt gives the login, and what was typed", async () => {
  const receipt = (login: string, typed: string) =>
    `Name: A B (${login})\r\nAssignment: HW\r\n\r\nSubmission Field:\r\n${typed}\r\n\r\nComments:\r\nNone\r\n`;
  const time = "attempt_2031-02-03-10-15-30";
  expect(
    await answers({
      [`HW_st_ann_${time}.txt`]: receipt("st_ann", "<p>ab*</p>"),
      [`HW_st_bob_${time}.txt`]: receipt("st_bob", "<p>Here you are</p>"),
      [`HW_st_bob_${time}_work.zip`]: zipSync({ "roerich_111_222_q.txt": A }),
    }),
  ).toEqual([
    ["st_ann", "ab*"],
    ["st_bob", "a*"],
  ]);
});

test("Gradescope's index names groups and single files, and a student's own cannot", async () => {
  const entry = (key: string, ...people: string[][]) =>
    `${key}:\n  :score: 0\n  :submitters:\n` +
    people.map(([name, sid]) => `  - :name: ${name}\n    :sid: ${sid}\n`).join("") +
    "  :created_at: 2031-02-03\n";
  const own = entry("q.txt", ["Somebody Else", "9"]);
  expect(
    await answers({
      "x/submission_metadata.yml":
        entry("submission_1", ["Ann", "007"], ["Bob", "'008'"]) + entry("2.txt", ["Cy", ""]),
      "x/2.txt": "b*",
      "y/submission_metadata.yml": entry("2.txt", ["Di", "4"]),
      "y/2.txt": "c*",
      "x/submission_1/work.zip": zipSync({
        "q.txt": A,
        "submission_metadata.yml": Buffer.from(own),
      }),
    }),
  ).toEqual([
    ["Cy", "b*"],
    ["Ann; Bob 007; 008", "a*"],
    ["Ann; Bob 007; 008", own.trim()],
    ["Di 4", "c*"],
  ]);
});
