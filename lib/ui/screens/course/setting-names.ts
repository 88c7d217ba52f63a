export const LEVEL_NAMES = {
  receipt: "Receipt only, until it closes",
  verdict: "Verdict and score",
  witness: "Verdict and counterexample",
  diagnosis: "Counterexample and what went wrong",
  repair: "What went wrong and how to fix it",
};

export const SOLUTION_TIMES = {
  never: "Never",
  afterAttempt: "After the first attempt",
  whenFinished: "Once solved, or out of attempts",
  afterClosing: "Once it has closed for everybody",
};

export const RELEASE_TIMES = {
  atOnce: "After each attempt",
  afterEverybody: "When everybody's time is over",
  byHand: "When an instructor releases them",
};

export const GROUP_MAKERS = { staff: "The staff", students: "The students" };
