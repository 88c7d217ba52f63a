import type { ComponentType } from "react";
import type { KindName } from "../../exercises/registry";
import { ClaimsForm } from "./claims/author";
import { ConstructForm } from "./construct/author";
import { LowerBoundForm } from "./lower-bound/author";
import { SubsetForm } from "./subset-table/author";
import { ClosureForm } from "./closure/author";
import { RemovalForm } from "./epsilon-removal-table/author";
import { TraceForm } from "./trace/author";
import { KleeneForm } from "./kleene-table/author";
import { EliminationForm } from "./state-elimination/author";
import { DistinguishingForm } from "./distinguishing-table/author";
import { PumpingForm } from "./pumping/author";
import { ContextFreeForm } from "./context-free/author";
import { DerivationForm } from "./derivation/author";
import { CykForm } from "./cyk/author";
import { ContextFreePumpingForm } from "./context-free-pumping/author";
import { TuringForm } from "./turing/author";
import { ConfigurationsForm } from "./configurations/author";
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
  "context-free": ContextFreeForm,
  derivation: DerivationForm,
  cyk: CykForm,
  "context-free-pumping": ContextFreePumpingForm,
  turing: TuringForm,
  configurations: ConfigurationsForm,
  written: WrittenForm,
};
