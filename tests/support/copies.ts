import { compareClass } from "@/lib/server/grades/copies/compare-class";
import { matchReadings, readForCopies, stockFor } from "@/lib/server/grades/copies/steps";

/**
 * The site's own comparison, without its database and threads. It takes the attempts of each student
 * for each problem, and gives the pairs for each problem.
 */
export async function compareAssignment(classes) {
  const authors = classes[0].map((_, student) => ({
    circles: [String(student)],
    answers: classes.map((students, problem) =>
      students[student].map((_, at) => `${student} ${problem} ${at}`),
    ),
  }));
  const byId = (work) => async (ids) => {
    const answers = ids.map((id) => {
      const [student, problem, at] = id.split(" ");
      return { ...classes[problem][student][at], id };
    });
    return new Map((await work(answers)).map((value, at) => [ids[at], value]));
  };
  const { pairs } = await compareClass(authors, {
    read: byId(readForCopies),
    stock: byId(stockFor),
    match: async (read) => matchReadings(read),
  });
  return pairs.map((listed) =>
    listed.map(({ sides, reasons, alsoOn }) => ({
      students: sides.map(({ shown }) => parseInt(shown)),
      sorts: reasons.map(({ sort }) => sort),
      alsoOn: alsoOn.map(({ problem }) => problem),
    })),
  );
}

export async function compareStudents(students) {
  return (await compareAssignment([students]))[0];
}

export function placedAt(machine, spots) {
  const states = machine.states.map((name, at) => ({ name, x: spots[at][0], y: spots[at][1] }));
  return { ...machine, layout: { states } };
}

/** Even length and no `bb`. */
export const TWO_CONDITIONS = {
  alphabet: ["a", "b"],
  states: ["q0", "q1", "q2", "q3", "q4"],
  start: ["q0"],
  accept: ["q0", "q3"],
  transitions: "0a1 0b2 1a0 1b3 2a0 2b4 3a1 3b4 4a4 4b4"
    .split(" ")
    .map(([from, symbol, to]) => [`q${from}`, symbol, `q${to}`]),
};

export const TWO_CONDITIONS_PROBLEM = {
  title: "Two conditions",
  statement: "The length is even, and there are never two `b`s in a row.",
  kind: "construct",
  spec: { preset: "describe", answer: "dfa", key: { machine: TWO_CONDITIONS } },
  points: 10,
};

export const BY_HAND = placedAt(TWO_CONDITIONS, [
  [100, 200],
  [280, 100],
  [260, 320],
  [500, 120],
  [480, 380],
]);

/** As a careful copier would hand it in: renamed, moved, and listed in another order. */
export function disguised(machine) {
  const rename = (name) => `s${machine.states.length - machine.states.indexOf(name)}`;
  return {
    alphabet: machine.alphabet,
    states: machine.states.map(rename).toReversed(),
    start: machine.start.map(rename),
    accept: machine.accept.map(rename),
    transitions: machine.transitions.map(([p, a, q]) => [rename(p), a, rename(q)]).toReversed(),
    layout: machine.layout && {
      states: machine.layout.states.map(({ name, x, y }) => ({
        name: rename(name),
        x: x + 60,
        y: y - 40,
      })),
    },
  };
}
