// Reading and planning a roster must grow no faster than the class does.
import { readRoster } from "@/lib/formats/sheets/roster";
import { planRoster } from "@/lib/policy/roster/plan";
import { classCsv, workbook } from "@/tests/support/sheets";
import { cpuMs, printTable, showMs, verdict } from "./measure";

const ROUNDS = 5;

async function medianMs(task) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    globalThis.gc?.();
    const start = cpuMs();
    await task();
    times.push(cpuMs() - start);
  }
  return times.sort((a, b) => a - b)[ROUNDS >> 1];
}

async function measure(size) {
  const text = classCsv(size);
  const csv = Buffer.from(text);
  const xlsx = workbook({ Class: text.split("\n").map((line) => line.split(",")) });
  const { rows } = (await readRoster({ bytes: csv })).value;
  const members = rows.map((row) => ({
    ...row,
    id: row.email,
    role: "student",
    section: "B",
    droppedAt: null,
  }));
  return {
    "Read CSV": await medianMs(() => readRoster({ bytes: csv })),
    "Read XLSX": await medianMs(() => readRoster({ bytes: xlsx })),
    "Plan, every row an update": await medianMs(() => planRoster(rows, members)),
  };
}

const large = await measure(20_000);
const small = await measure(2_000);
printTable([
  ["", "2,000 rows", "20,000 rows", "ratio", ""],
  ...Object.keys(large).map((step) => {
    const ratio = large[step] / small[step];
    return [
      step,
      showMs(small[step]),
      showMs(large[step]),
      ratio.toFixed(1),
      verdict("under 30", ratio < 30),
    ];
  }),
]);
