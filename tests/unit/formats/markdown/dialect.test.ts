import fc from "fast-check";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { printRegex } from "@/lib/automata/regex/print";
import { partsOf } from "@/lib/formats/markdown/dialect";
import { markdownFaults } from "@/lib/formats/markdown/faults";
import { Markdown } from "@/lib/ui/primitives/markdown";
import { seeded } from "@/tests/support/random-machines";
import { arbitraryRegex } from "@/tests/support/random-regexes";

function shown(text: string): string {
  const html = renderToStaticMarkup(createElement(Markdown, { text }));
  return html.replace(/<\/?(?:div|p)\b[^>]*>|\n/g, "");
}

test.each([
  "0*1*",
  "0*10*1 and 1*01*",
  "(a+b)*a(a+b)* is Σ*aΣ*, and a^*b^* is too",
  "L* = L** = (L*)*",
  "[01](0|1)* or {a,b}*c{a,b}*",
  "x~y and y~z, 2 * 3 * 4",
  "the sign (*) and the sign (*)",
])("%s is shown as it was typed", (text) => {
  expect(shown(text)).toBe(text);
});

test.each([
  ["*not* a*b*", "<em>not</em> a*b*"],
  ["a word *w*, and *Case 1*: a*", "a word <em>w</em>, and <em>Case 1</em>: a*"],
  ["*note that a* and 0*1* differ*", "<em>note that a* and 0*1* differ</em>"],
  ["**0*1*** and **all of a* too**", "<strong>0*1*</strong> and <strong>all of a* too</strong>"],
  [
    "***both*** _and_ **a *b* c**",
    "<em><strong>both</strong></em> <em>and</em> <strong>a <em>b</em> c</strong>",
  ],
  ["*(base case)* 这是**重点**内容", "<em>(base case)</em> 这是<strong>重点</strong>内容"],
  ["`a*b*`* and a\\*b*", "<code>a*b*</code>* and a*b*"],
  ["    a*b*\n", "<pre><code>a*b*</code></pre>"],
  ["* a*b*\n* *c*\n\n***", "<ul><li>a*b*</li><li><em>c</em></li></ul><hr/>"],
  ["[a*b*](https://example.edu/a*b)", '<a href="https://example.edu/a*b">a*b*</a>'],
])("%j keeps its stars and its markup", (text, html) => {
  expect(shown(text)).toBe(html);
});

test("no expression loses a star, in a sentence or in bold", () => {
  const expression = arbitraryRegex({ classic: true }).map((regex) => printRegex(regex));
  fc.assert(
    fc.property(expression, expression, (one, two) => {
      expect(shown(`So *both* ${one} and ${two}.`)).toBe(`So <em>both</em> ${one} and ${two}.`);
      expect(shown(`So **${one}** is.`)).toBe(`So <strong>${one}</strong> is.`);
    }),
    seeded(60),
  );
});

test.each([
  [String.raw`So \(a^*b^*\)\(\$\) and $c^*d^*$.`, ["a^*b^*", "\\$", "c^*d^*"], 0],
  ["So \\[ a\n+ b \\] and `\\(c\\)`", ["a + b"], 1],
  ["$$a^*$$\n\n$$\nb^*\n$$\n\n$$c\n- d$$\n\nEnd", ["a^*", "b^*", "c - d"], 3],
])("%j is typeset", (text, formulas, displayed) => {
  const maths = partsOf(text).filter(({ type }) => /math/i.test(type));
  expect(maths.map(({ value }) => value.trim())).toEqual(formulas);
  expect(shown(text).split("katex-display")).toHaveLength(displayed + 1);
  expect(markdownFaults(text)).toEqual([]);
});

test.each([
  ["![the DFA](dfa.png)", /picture `the DFA` cannot be shown/],
  ['<img src="dfa.png">', /HTML/],
  ["```mermaid\na --> b\n```", /mermaid diagram/],
  [String.raw`\(\frak{a\)`, /formula .* cannot be shown/],
  [String.raw`$$\begin{tikzpicture}\end{tikzpicture}$$`, /No such environment/],
  [String.raw`Let w \in L`, /`\\in` is shown as it was typed/],
])("the author of %j is told", (text, fault) => {
  expect(markdownFaults(text)).toEqual([expect.stringMatching(fault)]);
});

test.each([
  String.raw`$\text{<b id=x>}$`,
  String.raw`$\unknown <b id=x>$`,
  String.raw`$\frac{"><b id=x>$`,
  "```math\n\\text{<b id=x>}\n```",
  String.raw`$\href{https://example.edu}{a} \htmlId{x}{a}$`,
])("what is written in a formula never becomes HTML: %s", (text) => {
  expect(shown(text)).toContain("katex");
  expect(shown(text)).not.toMatch(/<b |<a |id="x"/);
});
