import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";

const INDEX = path.join("docs", "README.md");

const manual = readdirSync("docs", { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".md"))
  .map((name) => path.join("docs", name));

function withoutCodeBlocks(page: string): string {
  return readFileSync(page, "utf8").replace(/^ *(`{3,})[^]*?^ *\1/gm, "");
}

/** The page's relative links and pictures. */
function linksOf(page: string) {
  const prose = withoutCodeBlocks(page).replace(/(`+).+?\1/g, "");
  return [...prose.matchAll(/\]\((?![a-z]+:)([^)\s]+)\)/g)].map(([, written = ""]) => {
    const [file, anchor] = written.split("#");
    return { written, anchor, file: file ? path.join(path.dirname(page), file) : page };
  });
}

/** The anchors that GitHub gives to the page's headings. */
function anchorsOf(page: string): string[] {
  return [...withoutCodeBlocks(page).matchAll(/^#+ (.+)$/gm)].map(([, heading = ""]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

test("every link, anchor and picture in the manual leads somewhere", () => {
  const broken = ["README.md", "CONTRIBUTING.md", ...manual].flatMap((page) =>
    linksOf(page)
      .filter(
        ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)),
      )
      .map(({ written }) => `${page}: ${written}`),
  );
  expect(broken).toEqual([]);
});

test("the index lists every page of the manual", () => {
  const listed = linksOf(INDEX).map(({ file }) => file);
  expect(manual.filter((page) => page !== INDEX && !listed.includes(page))).toEqual([]);
});
