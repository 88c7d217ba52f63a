import type { Machine } from "@/lib/automata/machine";
import pitfalls from "../fixtures/pitfalls.json" with { type: "json" };
import textbook from "../fixtures/textbook.json" with { type: "json" };

export { pitfalls, textbook };

export function textbookMachine(name: string): Machine {
  const machine = (textbook.machines as unknown as Record<string, Machine>)[name];
  if (!machine) throw new Error(`textbook.json has no machine called ${name}.`);
  return machine;
}
