import { expect, test } from "vitest";
import { loginsAmong } from "@/lib/cli/hand-ins/blackboard";
import { authorOf, paperworkAmong } from "@/lib/cli/hand-ins/lms-names";

test.each([
  ["a.zip/doejane_12345_678901_q1-2.jff", "doejane", "12345"],
  ["doejane_LATE_12345_678901_q1.jff", "doejane", "12345"],
  ["Jane Doe_77_assignsubmission_file_/q1.jff", "Jane Doe", "77"],
  ["José Ñ_77_assignsubmission_file_q1.jff", "José Ñ", "77"],
  ["Home_work 1_jdoe_attempt_2025-01-31-10-15-30_q_1.jff", "jdoe", undefined],
  ["123-456 - Jane Doe-Lee - Jan 31, 2025 1015 AM - q1.jff", "Jane Doe-Lee", "123"],
  ["123-456 - Jane Doe - Jan 31, 2025 1015 AM/roerich_111_222_q1.jff", "Jane Doe", "123"],
  ["team3_7101_880001_q.txt", "team3", "7101"],
  ["lab_group2_LATE_7101_text.html", "lab_group2", "7101"],
  ["quill_mara7102_question_5511_880002_q.txt", "quill_mara", "7102"],
  ["LATE_anon_Ab3De_880002_q.txt", "anon_Ab3De", undefined],
  ["Feuille 2_m_quill_Tentative_2031-02-03-10-17-30_q.txt", "m_quill", undefined],
  ["gradebook_CS240_Sheet_2031-02-03-10-17-30_x/ann.jff", undefined, undefined],
  ["cs_240_2031_sheet2/ann.jff", undefined, undefined],
  ["cs_240_203110_sheet2.zip/ann.jff", undefined, undefined],
  ["cs_240_001_sheet2/ann.jff", undefined, undefined],
  ["2031-32 - Theory - Fall 2031/ann.jff", undefined, undefined],
  ["sheet2_attempt-2.zip/ann.jff", undefined, undefined],
  ["a.zip/doejane_12345_678901_q.zip/roerich_111_222_q1.jff", "doejane", "12345"],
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

test("a name that the instructor typed gives way to the LMS's names inside it", () => {
  const operand = "cs_240_101_sheet2.zip";
  expect(authorOf(`${operand}/doejane_12345_678901_q1.jff`, { operand })?.student).toBe("doejane");
  const own = "doejane_12345_678901_work.zip";
  expect(authorOf(`${own}/q1.jff`, { operand: own })?.student).toBe("doejane");
});

test.each([
  [["HW_1_mara_quill", "HW_1_tom_quill"], [], ["mara_quill", "tom_quill"]],
  [["HW_1_DFA_ann", "HW_1_DFA_bob"], [], ["ann", "bob"]],
  [["HW 1_m_quill", "HW 1_m_vane"], [], ["m_quill", "m_vane"]],
  [["HW 1_ann", "HW 2_bob_roe"], [], ["ann", "bob_roe"]],
  [["HW_1_mara_quill"], ["mara_quill"], ["mara_quill"]],
  [["HW_quill", "HW_m_quill"], ["quill"], ["quill", "m_quill"]],
])("Blackboard's %j are taken apart beside each other", (stems, stated, logins) => {
  const names = stems.map((stem) => `${stem}_attempt_2031-02-03-10-15-30_q.txt`);
  expect(names.map(loginsAmong(names, stated))).toEqual(logins);
});
