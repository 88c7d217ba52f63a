import type { AnswerPicture, Kind, KnownLanguages, MarkingGuide } from "./contract";
import { mistakeIssues, withAuthorsWord } from "./known-mistakes/apply";

type Optional = "markingGuide" | "knownLanguages" | "picturesIn";

export interface AnyKind extends Required<Omit<Kind<unknown, unknown, unknown>, Optional>> {
  readonly knownLanguages?: KnownLanguages<unknown, unknown, unknown>;
  picturesIn?(answer: unknown): readonly AnswerPicture[];
  markingGuide(spec: unknown): MarkingGuide | undefined;
}

/** A kind over unknown JSON. Its functions parse what they take, and throw if it does not parse. */
export function eraseKind<Spec, View, Answer>(kind: Kind<Spec, View, Answer>): AnyKind {
  const { specSchema, viewSchema, answerSchema, inspection, grouping, answerFile } = kind;
  const { knownLanguages: known } = kind;
  return {
    label: kind.label,
    taskOf: (fields) => kind.taskOf?.(fields),
    starters: kind.starters,
    starterOf: (fields) => kind.starterOf?.(fields),
    specSchema,
    viewSchema,
    answerSchema,
    publicAnswerSchema: kind.publicAnswerSchema ?? answerSchema,
    blank: (view) => kind.blank(viewSchema.parse(view)),
    validate: (view, answer, notation) =>
      kind.validate(viewSchema.parse(view), answerSchema.parse(answer), notation),
    checkSpec(json, context) {
      const spec = specSchema.parse(json);
      const issues = kind.checkSpec(spec, context);
      const isTemplate = (spec as { variants?: unknown }).variants !== undefined;
      return known && issues.length === 0 && !isTemplate
        ? mistakeIssues(known, spec, context)
        : issues;
    },
    view: (spec, notation) => kind.view(specSchema.parse(spec), notation),
    grade(specJson, answerJson, context) {
      const [spec, answer] = [specSchema.parse(specJson), answerSchema.parse(answerJson)];
      const mark = kind.grade(spec, answer, context);
      if (mark === "staff" || !known) return mark;
      return withAuthorsWord(mark, known, { spec, answer }, context);
    },
    accidents: (spec, answer) => kind.accidents(specSchema.parse(spec), answerSchema.parse(answer)),
    isGuessable: (spec) => kind.isGuessable?.(specSchema.parse(spec)) ?? false,
    knownLanguages: known && {
      languageOf: (spec, answer, notation) =>
        known.languageOf(specSchema.parse(spec), answerSchema.parse(answer), notation),
      indexIn: (spec, ...rest) => known.indexIn(specSchema.parse(spec), ...rest),
      check: (spec, ...rest) => known.check(specSchema.parse(spec), ...rest),
    },
    solve: (spec, context) => kind.solve(specSchema.parse(spec), context),
    generate: (spec, seed, context) => kind.generate?.(specSchema.parse(spec), seed, context),
    languageKeys: (spec) => kind.languageKeys(specSchema.parse(spec)),
    markingGuide: (spec) => kind.markingGuide?.(specSchema.parse(spec)),
    ...(kind.picturesIn && { picturesIn: (answer) => kind.picturesIn!(answer as Answer) }),
    inspection: {
      isConvertible: (spec) => inspection.isConvertible(specSchema.parse(spec)),
      language: (spec, context) => inspection.language(specSchema.parse(spec), context),
      variantsShareLanguage: inspection.variantsShareLanguage,
      ...(inspection.truths && {
        truths: (spec, context) => inspection.truths!(specSchema.parse(spec), context),
      }),
    },
    grouping:
      grouping === "identical"
        ? grouping
        : {
            keyOf: (spec, answer, notation) =>
              grouping.keyOf(specSchema.parse(spec), answerSchema.parse(answer), notation),
          },
    answerFile: {
      // A stored answer has passed the form check, and is exported exactly as it was stored.
      write: (answer) => answerFile.write(answer as Answer),
      read: (bytes, spec, dialect) => answerFile.read(bytes, specSchema.parse(spec), dialect),
    },
  };
}
