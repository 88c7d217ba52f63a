import type { Notation } from "../../../automata/notation";
import { acceptor } from "../../../automata/run";
import { framesOf, lightsAt, type Lights } from "./frames";
import { conclusion, narrate } from "./narration";
import type { Runner } from "./runner";
import type { Subject } from "./subject";
import { Tape } from "./tape";
import { traceOf } from "./trace";

export function finiteRunner(subject: Subject, notation: Notation): Runner<Lights> {
  return {
    alphabet: subject.alphabet,
    acceptor: (budget) => acceptor(subject.machine, budget),
    run(word, budget) {
      const trace = traceOf(subject, word, budget);
      const frames = framesOf([trace]);
      return {
        steps: frames.length,
        accepted: trace.accepted,
        caption(step) {
          const now = narrate(trace, frames[step]!, notation);
          return step === frames.length - 1 ? `${now} ${conclusion(trace)}` : now;
        },
        lights: (step) => lightsAt(trace, frames[step]!),
        view: (playback) => <Tape symbols={trace.symbols} {...{ frames, playback, notation }} />,
      };
    },
  };
}
