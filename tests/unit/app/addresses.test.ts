import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as addresses from "../../../lib/text/addresses";

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).map(
    (file) => `${folder}/${file.replaceAll("\\", "/")}`,
  );

/** The paths that app/ serves, with `*` for each parameter. */
const served = (name) =>
  filesIn("app")
    .filter((file) => file.endsWith(`/${name}`))
    .map((file) => file.slice("app".length, -name.length - 1).replace(/\[.*?\]/g, "*") || "/");
const [pages, routes] = [served("page.tsx"), served("route.ts")];

/** The paths that the functions with this ending build, with `*` for each argument. */
const built = (ending) =>
  Object.entries(addresses)
    .filter(([name]) => name.endsWith(ending))
    .map(([name, build]: [string, (...parts) => string]) => {
      const parts = name === "problemExportRoute" ? ["*", []] : Array(build.length).fill("*");
      return build(...parts).split("?")[0];
    });

test("the addresses of pages are exactly the pages in app/", () => {
  expect(new Set(built("Page"))).toEqual(new Set(pages));
  expect(addresses.problemPage("c", "library:s")).toBe(addresses.libraryProblemPage("c", "s"));
});

test("each address of a route is a route in app/", () => {
  const parts = [addresses.practicePrefix("*"), addresses.trialRoute("*")].flatMap((parent) => [
    addresses.practicePart(parent, "answers"),
    addresses.practicePart(parent, "solution"),
  ]);
  expect(routes).toEqual(expect.arrayContaining([...built("Route"), ...parts]));
});

test("each prefix has something below it", () => {
  const isEmpty = (prefix) => ![...pages, ...routes].some((path) => path.startsWith(`${prefix}/`));
  expect(built("Prefix").filter(isEmpty)).toEqual([]);
});

test("no export escapes these tests by its name", () => {
  const others = Object.keys(addresses).filter((name) => !/(Page|Route|Prefix)$/.test(name));
  expect(others.sort()).toEqual(["practicePart", "trialQuery", "withQuery"]);
});

const segments = new Set([...pages, ...routes].flatMap((path) => path.match(/[a-z][\w-]*/g) ?? []));
/** A segment of some address, at the start of a string or after a `${…}`. */
const BY_HAND = new RegExp(`["'\`}]/(${[...segments].join("|")})[/?#"'\`$]`);
const MAY_SPELL_PATHS = [
  "lib/text/addresses.ts",
  "app/api/v1/openapi.json/",
  "lib/server/generated/",
];
/** These look like addresses, but lead nowhere. */
const NOT_ADDRESSES = ['url.startsWith("/api/")', "`${accountId}/problems/${problemId}`"];

test("no address is built by hand, outside lib/text/addresses.ts", () => {
  for (const line of ['href="/admin"', "`/courses/${id}`", "`${coursePage(id)}/people`"]) {
    expect(line).toMatch(BY_HAND);
  }
  const found = [...filesIn("app"), ...filesIn("lib")]
    .filter((file) => /\.tsx?$/.test(file) && !MAY_SPELL_PATHS.some((it) => file.startsWith(it)))
    .flatMap((file) =>
      readFileSync(file, "utf8")
        .split("\n")
        .filter((line) => BY_HAND.test(line) && !/^\s*(\/\/|\/?\*)/.test(line))
        .filter((line) => !NOT_ADDRESSES.some((text) => line.includes(text)))
        .map((line) => `${file}: ${line.trim()}`),
    );
  expect(found).toEqual([]);
});
