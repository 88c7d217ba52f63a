import type { ComponentType } from "react";
import type { KindName } from "../../exercises/forms";
import { ClaimsForm } from "./claims/author";
import { ConstructForm } from "./construct/author";
import { LowerBoundForm } from "./lower-bound/author";
import { ClosureForm, DistinguishingForm, EliminationForm, KleeneForm } from "./method-authors";
import { RemovalForm, SubsetForm, TraceForm } from "./method-authors";
import { PumpingForm } from "./pumping/author";
import { WordsForm } from "./words/author";
import { WrittenForm } from "./written/author";

/** The fields of each kind's spec. */
export const KIND_FORMS: Record<KindName, ComponentType> = {
  construct: ConstructForm,
  "subset-table": SubsetForm,
  closure: ClosureForm,
  "epsilon-removal-table": RemovalForm,
  trace: TraceForm,
  "kleene-table": KleeneForm,
  "state-elimination": EliminationForm,
  "distinguishing-table": DistinguishingForm,
  words: WordsForm,
  claims: ClaimsForm,
  "lower-bound": LowerBoundForm,
  pumping: PumpingForm,
  written: WrittenForm,
};
