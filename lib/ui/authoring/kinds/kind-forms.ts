import type { ComponentType } from "react";
import type { KindName } from "../../../exercises/forms";
import { ClaimsForm } from "./claims";
import { ConstructForm } from "./construct";
import { LowerBoundForm } from "./lower-bound";
import { ClosureForm, DistinguishingForm, EliminationForm, KleeneForm } from "./method";
import { RemovalForm, SubsetForm, TraceForm } from "./method";
import { PumpingForm } from "./pumping";
import { WordsForm } from "./words";
import { WrittenForm } from "./written";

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
