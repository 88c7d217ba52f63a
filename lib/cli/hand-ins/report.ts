import { stringify } from "csv-stringify/sync";
import { showWord } from "../../automata/notation";
import { counted, scorePercent } from "../../text/wording";
import { alignColumns } from "../../formats/columns";
import { quoteWord } from "../operand";
import { visible } from "../output";
import type { Result } from "./mark";

function feedbackOf(result: Result): string | undefined {
  const sentences = [result.summary ?? witnessSentence(result), result.comment];
  return sentences.filter(Boolean).join(" ") || undefined;
}

function witnessSentence({ witness, shouldAccept, upTo }: Result): string | undefined {
  if (upTo !== undefined) return `Right on every word of up to ${counted(upTo, "symbol")}.`;
  if (witness === null) return undefined;
  const [does, should] = shouldAccept ? ["Rejects", "accept"] : ["Accepts", "reject"];
  return `${does} ${quoteWord(witness)}, but should ${should} it.`;
}

function firstProblems({ problems }: Result, most: number): string {
  const messages = problems.slice(0, most).map(({ message }) => message);
  const rest = problems.length - most;
  return [...messages, ...(rest > 0 ? [`And ${counted(rest, "more problem")}.`] : [])].join(" ");
}

export function csvReport(results: readonly Result[]): string {
  const head = ["file", "status", "correct", "score", "witness", "shouldAccept", "problems"];
  const rows = results.map((result) => [
    result.file,
    result.status,
    result.correct?.toString(),
    result.score,
    result.witness === null ? null : showWord(result.witness),
    result.shouldAccept?.toString(),
    firstProblems(result, 10),
    result.student,
    result.lmsId,
    // A spreadsheet takes the witness 011 for the number 11. In a sentence it is safe.
    feedbackOf(result),
    result.warnings?.join(" "),
  ]);
  const more = ["student", "lmsId", "feedback", "warnings"];
  return stringify([[...head, ...more], ...rows], { escape_formulas: true });
}

function outcomeOf({ status, correct }: Result): string {
  if (status === "graded") return correct ? "correct" : "wrong";
  return correct === null ? "not graded" : "invalid";
}

export function tableReport(results: readonly Result[]): string {
  const hasStudents = results.some(({ student }) => student !== undefined);
  const rows = results.map((result) => [
    result.student ?? "",
    result.file,
    outcomeOf(result),
    result.score === null ? "" : scorePercent(result.score).padStart(5),
    feedbackOf(result) ?? firstProblems(result, 2),
  ]);
  const table = [["Student", "File", "Result", "Score", "Why"], ...rows].map((row) =>
    row.slice(hasStudents ? 0 : 1).map(visible),
  );
  const totals = ["correct", "wrong", "invalid", "not graded"].flatMap((outcome) => {
    const count = results.filter((result) => outcomeOf(result) === outcome).length;
    return count > 0 ? [`${count} ${outcome}`] : [];
  });
  return `${alignColumns(table)}\n${counted(results.length, "file")}: ${totals.join(", ")}.\n`;
}
