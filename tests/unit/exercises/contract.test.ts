import { existsSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { DEFAULT_NOTATION, type Notation } from "@/lib/automata/notation";
import { gradeAnswer, gradeIfQuick, siteContext } from "@/lib/exercises/grade";
import { checkProblem } from "@/lib/exercises/publish";
import { readAnswer } from "@/lib/exercises/read-answer";
import { KIND_NAMES, kindNamed } from "@/lib/exercises/registry";
import type { KindSamples } from "./samples";

const notation = DEFAULT_NOTATION;
const NOTATIONS: Notation[] = [notation, { dialect: "posix", emptyWord: "λ", setBrackets: "[]" }];
const JUNK = [null, 7, "", "\0", "\ud800", "__proto__", "😀", [], {}, [[]], true];

/** As it comes back from a jsonb column, which keeps no order of fields. */
function stored(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value), (_, inner) =>
    inner && typeof inner === "object" && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).reverse())
      : inner,
  );
}

/** The value with each of its parts in turn replaced by junk, trying two items of each list. */
function* damaged(value: unknown): Generator<unknown> {
  yield* JUNK;
  if (typeof value !== "object" || value === null) return;
  for (const [key, inner] of Object.entries(value).slice(0, Array.isArray(value) ? 2 : 6)) {
    for (const junk of damaged(inner)) {
      yield Array.isArray(value) ? value.with(Number(key), junk) : { ...value, [key]: junk };
    }
  }
}

describe.each(KIND_NAMES)("the kind %s", async (name) => {
  const file = `${import.meta.dirname}/kinds/${name}/samples.ts`;
  const samples: KindSamples | undefined = existsSync(file)
    ? (await import(/* @vite-ignore */ file)).samples
    : undefined;
  const kind = kindNamed(name);
  const grade = (spec: unknown, answer: unknown, as = notation) =>
    gradeAnswer({ kind: name, spec, answer, notation: as });

  it("has samples", () => {
    expect(samples, `Write ${file}`).toBeDefined();
    expect(samples!.problems.flatMap(({ spoiled }) => spoiled)).not.toEqual([]);
    expect(samples!.problems.flatMap(({ malformed }) => malformed)).not.toEqual([]);
    expect(samples!.broken).not.toEqual([]);
    expect(samples!.stored).not.toEqual([]);
  });
  if (!samples) return;

  describe.each(samples.problems)("$name", ({ spec: written, spoiled, malformed, secrets }) => {
    const spec = stored(kind.specSchema.parse(written));
    const view = stored(kind.view(spec, notation));
    const solution = stored(kind.solve(spec, siteContext()).answer);
    const byStaff = grade(spec, solution).status === "staff";

    it("finds the same accidents in an answer however it was stored", () => {
      for (const answer of [solution, ...spoiled])
        expect(kind.accidents(spec, stored(answer))).toEqual(kind.accidents(spec, answer));
    });

    it("can be published, and parses again to the same spec", () => {
      expect(checkProblem({ kind: name, spec: written })).toEqual([]);
      expect(kind.specSchema.parse(spec)).toEqual(spec);
      expect(kind.generate(spec, 1, siteContext())).toBeUndefined();
    });

    it.each(NOTATIONS)("gives its solution full marks in $dialect", (as) => {
      const { answer, steps } = kind.solve(spec, siteContext(as));
      expect(steps).not.toEqual([]);
      for (const { table } of steps) {
        for (const row of table?.rows ?? []) expect(row).toHaveLength(table!.head.length);
      }
      expect(readAnswer(kind, kind.view(spec, as), stored(answer), as).ok).toBe(true);
      expect(grade(spec, stored(answer), as)).toMatchObject(
        byStaff ? { status: "staff" } : { mark: { correct: true, score: 1 } },
      );
    });

    it("gives a spoiled answer less, says why, and always the same", () => {
      for (const answer of spoiled) {
        expect(readAnswer(kind, view, answer, notation)).toMatchObject({ ok: true });
        const outcome = grade(spec, answer);
        expect(gradeIfQuick({ kind: name, spec, answer: stored(answer), notation })).toEqual(
          outcome,
        );
        expect(outcome.status).toBe(byStaff ? "staff" : "graded");
        if (outcome.status !== "graded") continue;
        expect(outcome.mark.correct).toBe(false);
        expect(outcome.mark.score).toBeGreaterThanOrEqual(0);
        expect(outcome.mark.score).toBeLessThan(1);
        expect(outcome.mark.feedback.summary).toBeTruthy();
      }
    });

    it("explains its scoring alike for every answer", () => {
      const scorings = [solution, ...spoiled].map((answer) => {
        const outcome = grade(spec, answer);
        return outcome.status === "graded" ? outcome.mark.feedback.scoring : "by staff";
      });
      expect(scorings[0]).toBeTruthy();
      expect(new Set(scorings).size).toBe(1);
    });

    it("reads back an answer's file as an answer with the same score", () => {
      const score = (outcome) => [outcome.status, outcome.mark?.score];
      const { text } = kind.answerFile.write(solution);
      const found = kind.answerFile.read(new TextEncoder().encode(text), spec, notation.dialect);
      expect(readAnswer(kind, view, found.answer, notation).ok).toBe(true);
      expect(score(grade(spec, found.answer))).toEqual(score(grade(spec, solution)));
    });

    it("refuses a malformed answer", () => {
      for (const { answer, code } of malformed) {
        expect(readAnswer(kind, view, answer, notation)).toMatchObject({
          defects: expect.arrayContaining([expect.objectContaining({ code })]),
        });
      }
    });

    it("has a view that keeps to its schema and holds no key", () => {
      expect(kind.viewSchema.parse(view)).toEqual(view);
      for (const secret of secrets ?? []) expect(JSON.stringify(view)).not.toContain(secret);
      expect(JSON.stringify(view)).not.toContain(JSON.stringify(solution).slice(1, -1));
    });

    it("starts from a draft that does not get full marks", () => {
      const blank = stored(kind.blank(view));
      expect(kind.answerSchema.parse(blank)).toEqual(blank);
      expect(grade(spec, blank)).not.toMatchObject({ mark: { correct: true } });
    });

    it("refuses or grades a damaged answer, and gives nothing that cannot be stored", () => {
      for (const answer of damaged(solution)) {
        const reading = readAnswer(kind, view, answer, notation);
        const result = reading.ok ? [reading, grade(spec, reading.answer)] : reading;
        expect(JSON.stringify(result)).not.toMatch(/(?<!\\)\\u(0000|d[89a-f])/);
      }
    });
  });

  it.each((samples.templates ?? []).map((template, i) => ({ template, i })))(
    "makes sound variants of template $i that repeat by seed and differ between seeds",
    ({ template }) => {
      expect(checkProblem({ kind: name, spec: template })).toEqual([]);
      const spec = kind.specSchema.parse(template);
      const seeds = [0, 1, 2, 3, 4, 2 ** 31 - 1];
      const variants = seeds.map((seed) => kind.generate(spec, seed, siteContext())!);
      expect(seeds.map((seed) => kind.generate(stored(spec), seed, siteContext()))).toEqual(
        variants,
      );
      expect(new Set(variants.map((variant) => JSON.stringify(variant))).size).toBeGreaterThan(1);
      for (const { spec: instance } of variants) {
        expect(kind.specSchema.parse(stored(instance))).toEqual(instance);
        expect(kind.generate(instance, 1, siteContext())).toBeUndefined();
      }
    },
  );

  it.each(samples.broken)("finds an author's mistake at $path", ({ spec, path }) => {
    expect(checkProblem({ kind: name, spec }).map((issue) => issue.path)).toContainEqual(path);
  });

  it("reports a damaged spec rather than crashing", () => {
    const issues = [...damaged(samples.problems[0]!.spec)].flatMap((spec) =>
      checkProblem({ kind: name, spec }),
    );
    expect(issues).not.toEqual([]);
  });

  it.each(samples.stored)("still gives stored JSON the score $score", ({ spec, answer, score }) => {
    expect(readAnswer(kind, kind.view(spec, notation), answer, notation).ok).toBe(true);
    expect(grade(spec, answer)).toMatchObject(
      score === "staff" ? { status: "staff" } : { mark: { score: expect.closeTo(score, 6) } },
    );
  });
});
