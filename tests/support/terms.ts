// Plain data for the tests of lib/policy.
import { ANYBODY, NO_GRANT, termsFor } from "@/lib/policy/terms";

export const ZONE = "America/New_York";
export const at = (time) => new Date(time);

export const HOMEWORK = {
  opensAt: null,
  dueAt: at("2026-10-31T20:00-04:00"),
  closesAt: null,
  latePercentPerDay: 10,
  graceMinutes: 0,
  maxAttempts: 2,
  countedAttempt: "best",
  isQuiz: false,
  timeLimitMinutes: null,
  addedMinutes: 0,
  drawCount: null,
  extensions: [],
};

export const STUDENT = { ...ANYBODY, id: "m", section: "A" };

export const termsOf = (rules, student = {}, sitting = null) =>
  termsFor({ ...HOMEWORK, ...rules }, { ...STUDENT, ...student }, ZONE, sitting);

export const extension = (fields) => ({
  ...{ memberId: null, section: null, excuse: null },
  ...NO_GRANT,
  ...fields,
});

export const graded = (score, id = 1) => ({
  id,
  graderVersion: 1,
  inForce: true,
  outcome: "graded",
  score,
});

export const attempt = (time, ...results) => ({ receivedAt: at(time), results });
