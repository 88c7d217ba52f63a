// It stands here since it reads dist/, which is built before the integration tests.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { surfaceBreaks } from "@/scripts/surface/breaks.js";
import { takeSurface } from "@/scripts/surface/take.js";

const FOLDER = "tests/fixtures/surface";
const today = await takeSurface(process.cwd());

test.each(readdirSync(FOLDER))("the surface in %s has only grown", (name) => {
  const released = JSON.parse(readFileSync(`${FOLDER}/${name}`, "utf8"));
  expect(surfaceBreaks(released, today), "Change the code, never the snapshot").toEqual([]);
});
