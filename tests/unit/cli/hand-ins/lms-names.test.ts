import { expect, test } from "vitest";
import { authorOf, paperworkAmong } from "@/lib/cli/hand-ins/lms-names";

test.each([
  ["a.zip/doejane_12345_678901_q1-2.jff", "doejane", "12345"],
  ["doejane_LATE_12345_678901_q1.jff", "doejane", "12345"],
  ["Jane Doe_77_assignsubmission_file_/q1.jff", "Jane Doe", "77"],
  ["José Ñ_77_assignsubmission_file_q1.jff", "José Ñ", "77"],
  ["Home_work 1_jdoe_attempt_2025-01-31-10-15-30_q_1.jff", "jdoe", undefined],
  ["123-456 - Jane Doe-Lee - Jan 31, 2025 1015 AM - q1.jff", "Jane Doe-Lee", "123"],
  ["123-456 - Jane Doe - Jan 31, 2025 1015 AM/roerich_111_222_q1.jff", "Jane Doe", "123"],
  ["hand-ins/hw_1_2_final.jff", undefined, undefined],
])("%s", (path, student, lmsId) => {
  expect(authorOf(path)).toEqual(student && { student, lmsId });
});

test("the LMS's own files are passed over, unless a student would vanish with them", () => {
  const paths = [
    "HW_ann_attempt_2025-01-31-10-15-30.txt",
    "HW_ann_attempt_2025-01-31-10-15-30_q1.jff",
    "HW_bob_attempt_2025-01-31-10-15-30.txt",
    "index.html",
  ];
  expect(paths.filter(paperworkAmong(paths))).toEqual([paths[0], "index.html"]);
});
