// `npm run fixture:surface [-- CHECKOUT]` keeps the surface of a built release, for every later one to honour.
import fs from "node:fs";
import path from "node:path";
import { takeSurface } from "./surface/take.js";

const root = path.resolve(process.argv[2] ?? ".");
const { version } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
const file = `tests/fixtures/surface/${version}.json`;
if (fs.existsSync(file)) {
  console.error(
    `${file} exists, and a released snapshot is never taken again. Raise the version first.`,
  );
  process.exit(1);
}
fs.writeFileSync(file, `${JSON.stringify(await takeSurface(root), null, 1)}\n`);
console.log(`Wrote ${file}.`);
