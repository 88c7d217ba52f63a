import { useMemo, useState } from "react";
import { usePlayback, type Playback } from "../../machines/simulator/use-playback";
import { convert, methodsFor, type Method } from "./methods/methods";
import type { Step } from "./methods/step";
import type { SlotName, Work } from "./work";

/** A step of a method is a few sentences to read. */
const MILLISECONDS_PER_STEP = 2600;

export interface Converter {
  readonly open: SlotName;
  readonly methods: readonly Method[];
  readonly method?: Method;
  readonly choose: (id: string | undefined) => void;
  /** As typed. */
  readonly exponent: string;
  readonly setExponent: (text: string) => void;
  readonly conversion?: ReturnType<typeof convert>;
  readonly playback: Playback;
  readonly step?: Step;
}

/** The chosen method, worked afresh whenever the work changes. */
export function useConversion(work: Work, open: SlotName): Converter {
  const [id, setId] = useState<string>();
  const [exponent, setExponent] = useState("2");
  const methods = useMemo(() => methodsFor(work.notation, open), [work.notation, open]);
  const method = methods.find((one) => one.id === id);
  const conversion = useMemo(() => {
    if (method?.id === "power" && !/^\d{1,6}$/.test(exponent)) {
      return { obstacle: "The exponent must be a whole number from 0 to 999,999." };
    }
    return method && convert(method, work, open, Number(exponent));
  }, [method, work, open, exponent]);
  const steps = conversion && "steps" in conversion ? conversion.steps : [];
  const playback = usePlayback(steps.length, MILLISECONDS_PER_STEP);
  return {
    ...{ open, methods, method, exponent, setExponent, conversion, playback },
    step: steps[playback.at],
    choose(next) {
      setId(next);
      playback.go(0);
    },
  };
}
