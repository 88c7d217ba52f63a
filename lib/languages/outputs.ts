import { grammarToMachine } from "../context-free/regular";
import { trimmed } from "../context-free/variables";
import { writeTuring } from "../formats/turing/write";
import { writeGrammar, writePda } from "../formats/typed/write-context-free";
import type { LanguageOutput, OfType, TypeName } from "./contract";

const OUTPUTS: { readonly [Name in TypeName]: LanguageOutput<OfType<Name>> } = {
  grammar: {
    write: writeGrammar,
    asMachine: (grammar, budget) => grammarToMachine(trimmed(grammar, budget), budget),
  },
  pda: { write: writePda },
  turing: { write: writeTuring },
};

export function outputOf(name: TypeName): LanguageOutput {
  return OUTPUTS[name];
}
