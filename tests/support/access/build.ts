import { readFileSync } from "node:fs";

const manifests = {};

/** Read late, since `serve` may have to build the site first. */
const manifest = (name) =>
  (manifests[name] ??= JSON.parse(readFileSync(`.next/server/${name}-manifest.json`, "utf8")));

/** `/courses/[course]` and `/courses/{other}?page=2` have the same shape. */
export const shapeOf = (path) => path.replace(/\?.*/, "").replace(/\[.*?\]|\{.*?\}/g, "*");

/** The patterns of the build's pages or routes, without those that Next makes itself. */
export function builtPaths(type) {
  return Object.keys(manifest("app-paths"))
    .filter((path) => path.endsWith(`/${type}`) && !/^\/(_|icon\.svg)/.test(path))
    .map((path) => path.slice(0, -type.length - 1) || "/");
}

/** Every server action of the build, with the pattern of a page that takes it. */
export function builtActions() {
  return Object.entries(manifest("server-reference").node).map(([id, entry]) => ({
    id,
    file: entry.filename.replace(/^.*?app|(\/actions)?\.tsx?$/g, ""),
    exported: entry.exportedName,
    page: Object.keys(entry.workers)[0].replace(/^app|\/page$/g, ""),
  }));
}
