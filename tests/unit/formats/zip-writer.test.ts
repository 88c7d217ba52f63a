import { expect, test } from "vitest";
import yauzl from "yauzl";
import { membersOf } from "@/lib/formats/archive";
import { Packed, writeZip } from "@/lib/formats/zip-writer";

const modifiedAt = new Date("2026-10-31T20:15:42Z");

async function zipOf(...batches) {
  const pieces = [];
  for await (const piece of writeZip(batches)) pieces.push(piece);
  return Buffer.concat(pieces);
}

test("another library reads the names, the times and the content, with right checksums", async () => {
  const zip = await zipOf(
    [
      {
        path: "a/zoë-李.txt",
        content: new Packed().add("ε ").add("").add("two parts"),
        modifiedAt,
      },
    ],
    [],
    [{ path: "empty", content: new Packed(), modifiedAt }],
  );
  const members = await membersOf(zip, { unpacked: 0 });
  const read = members.map(async (member) => [member.name, String(await member.read())]);
  expect(await Promise.all(read)).toEqual([
    ["a/zoë-李.txt", "ε two parts"],
    ["empty", ""],
  ]);
  const { value: first } = await (await yauzl.fromBufferPromise(zip)).eachEntry().next();
  expect(first.getLastModDate({ timezone: "UTC" })).toEqual(modifiedAt);
});

test("an archive may have more than 65,535 files", async () => {
  const batch = Array(1000).fill({ path: "f", content: new Packed().add("x"), modifiedAt });
  const zip = await yauzl.fromBufferPromise(await zipOf(...Array(66).fill(batch)));
  expect(zip.entryCount).toBe(66_000);
  expect((await zip.eachEntry().next()).value.fileName).toBe("f");
});
