import { workedAccidents } from "../accidents/typed";
import { jsonAnswerFile } from "../json-answer-file";
import { givenFacts, givenKeys } from "../language/given-machine";

/** What holds for every kind in which students carry out a method on a given machine. */
export const worksheetTraits = {
  inspection: { isConvertible: () => true, language: givenFacts },
  languageKeys: givenKeys,
  grouping: "identical",
  accidents: workedAccidents,
  answerFile: jsonAnswerFile,
} as const;
