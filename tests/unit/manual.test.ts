import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { anchorOf, readManualPage, siteAddress } from "../../lib/formats/markdown/manual";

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
    anchorOf(heading),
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

test("the site's links lead to pages and headings of the manual", () => {
  const topics = ["app", "lib/ui"]
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) =>
        path.join(folder, name),
      ),
    )
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) => [
      ...readFileSync(file, "utf8").matchAll(
        /"((?:students|instructors|operators|reference)\/[^"#]*)#?([^"]*)"/g,
      ),
    ]);
  const broken = topics.filter(([, name, anchor]) => {
    const file = path.join("docs", `${name}.md`);
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(topics.length).toBeGreaterThan(10);
  expect(broken.map(([topic]) => topic)).toEqual([]);
});

test("each page begins with its title, and no two of its headings share an anchor", () => {
  for (const page of manual) {
    expect(readFileSync(page, "utf8"), page).toMatch(/^# /);
    expect(anchorsOf(page), page).toEqual([...new Set(anchorsOf(page))]);
  }
});

test("a page is read into its title, its text and its sections", () => {
  const body =
    '\n\n```\n## No heading\n```\n\n## What `"equal"` means\n\n- [A _b_](c.md)\n\n### Less\n';
  expect(readManualPage("a/b", `# The title${body}`)).toEqual({
    name: "a/b",
    title: "The title",
    body,
    sections: [
      {
        title: 'What "equal" means',
        anchor: "what-equal-means",
        links: [{ title: "A b", url: "c.md" }],
      },
    ],
  });
});

test.for([
  ["scores.md", "/help/students/scores"],
  ["../performance.md#grading", "/help/performance#grading"],
  ["#below", "#below"],
  ["../images/quiz.png", "/api/ui/manual/quiz.png"],
  ["https://example.edu/a.md", "https://example.edu/a.md"],
  ["../../CONTRIBUTING.md", undefined],
  ["../../lib/index.ts", undefined],
])("on the site, a link to %s leads to %s", ([written = "", address]) => {
  expect(siteAddress("students/editor", written)).toBe(address);
});
