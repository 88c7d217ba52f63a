import type { Form, Kind } from "./contract";

export type AnyForm = Form<unknown, unknown>;
export type AnyKind = Required<Kind<unknown, unknown, unknown>>;

/** A form over unknown JSON. Its functions parse what they take, and throw if it does not parse. */
export function eraseForm<View, Answer>(form: Form<View, Answer>): AnyForm {
  const { viewSchema, answerSchema } = form;
  return {
    viewSchema,
    answerSchema,
    blank: (view) => form.blank(viewSchema.parse(view)),
    validate: (view, answer, notation) =>
      form.validate(viewSchema.parse(view), answerSchema.parse(answer), notation),
  };
}

/** The same for a whole kind. */
export function eraseKind<Spec, View, Answer>(kind: Kind<Spec, View, Answer>): AnyKind {
  const { specSchema, answerSchema } = kind;
  return {
    ...eraseForm(kind),
    specSchema,
    checkSpec: (spec, context) => kind.checkSpec(specSchema.parse(spec), context),
    view: (spec, notation) => kind.view(specSchema.parse(spec), notation),
    grade: (spec, answer, context) =>
      kind.grade(specSchema.parse(spec), answerSchema.parse(answer), context),
    solve: (spec, context) => kind.solve(specSchema.parse(spec), context),
    generate: (spec, seed, context) => kind.generate?.(specSchema.parse(spec), seed, context),
  };
}
