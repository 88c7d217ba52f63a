import { quote } from "../../automata/defect-list";
import { withRules, type Grammar } from "../../context-free/grammar";
import { WriteError } from "../output-formats";
import { spellsEmptyWord } from "../signs";
import { fitsXml } from "../xml-text";
import { isJflapVariable } from "./read-grammar";
import { oneCharacterNames } from "./short-names";
import { element, field, structure } from "./write";

const CAPITALS = [..."SABCDEFGHIJKLMNOPQRTUVWXYZ"];

export function writeJflapGrammar(given: Grammar): string {
  const { start, alphabet } = given;
  const unfit = alphabet.find((symbol) => !fitsXml(symbol) || isJflapVariable(symbol));
  if (unfit) throw new WriteError(`A JFLAP grammar cannot hold the terminal ${quote(unfit)}.`);
  // The first rule gives the start, so a start with no rule gets one that derives nothing.
  const hasRule = given.rules.some(([head]) => head === start);
  const { variables, rules } = withRules(
    given,
    hasRule ? given.rules : [[start, [start]], ...given.rules],
  );
  if (variables.length > CAPITALS.length) {
    throw new WriteError(
      `JFLAP has 26 capitals for variables, but this grammar has ${variables.length}.`,
    );
  }
  const names = oneCharacterNames(variables, CAPITALS, (name) => CAPITALS.includes(name));
  const productions = rules.flatMap(([head, body]) =>
    element("production", [
      field("left", names.get(head)!),
      field("right", body.map((symbol) => names.get(symbol) ?? symbol).join("")),
    ]),
  );
  const used = new Set(rules.flatMap(([, body]) => body));
  const isLost = (symbol: string): boolean =>
    !used.has(symbol) || /[\s|]/.test(symbol) || spellsEmptyWord(symbol);
  return structure("grammar", alphabet.some(isLost) ? alphabet : [], productions);
}
