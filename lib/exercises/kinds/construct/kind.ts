import type { Kind } from "../../contract";
import { checkConstruct } from "./check";
import { constructForm, type ConstructAnswer, type ConstructView } from "./form";
import { generateConstruct } from "./generate";
import { gradeConstruct } from "./grade";
import { solveConstruct } from "./solve";
import { specSchema, type ConstructSpec } from "./spec";
import { viewOf } from "./view";

/** The student builds a DFA, an NFA or a regex, which is graded by its language. */
export const constructKind: Kind<ConstructSpec, ConstructView, ConstructAnswer> = {
  ...constructForm,
  specSchema,
  checkSpec: checkConstruct,
  view: viewOf,
  grade: gradeConstruct,
  solve: solveConstruct,
  generate: generateConstruct,
};
