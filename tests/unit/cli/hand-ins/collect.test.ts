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
