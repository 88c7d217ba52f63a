// Frame times while a state is dragged among 100, beside idle frames of the same page.
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { findBrowser } from "../e2e/support/find-browser";
import { printTable, showMs, verdict } from "./measure";

const FRAMES = 300;

const { outputFiles } = await build({
  entryPoints: ["tests/bench/editor-page.tsx"],
  bundle: true,
  minify: true,
  write: false,
  outdir: "page",
  external: ["@viz-js/viz"],
  logLevel: "error",
});
const output = (extension: string) => outputFiles.find(({ path }) => path.endsWith(extension)).text;

const browser = await chromium.launch({ executablePath: await findBrowser() });
try {
  const page = await browser.newPage({ viewport: { width: 1360, height: 1000 } });
  await page.setContent("<!doctype html><main></main>");
  await page.addStyleTag({ content: output(".css") });
  await page.addScriptTag({ content: output(".js") });
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const busyMs = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "TaskDuration").value;
  };

  /** Moves the pointer round `centre` at every frame. Playwright's own moves are too slow for that. */
  async function measure(centre?: { x: number; y: number }) {
    const before = await busyMs();
    const gaps = await page.evaluate(
      async ({ frames, centre }) => {
        const drawing = document.querySelector("[role=application]");
        const times = [];
        while (times.length <= frames) {
          const step = times.push(await new Promise(requestAnimationFrame));
          if (!centre) continue;
          const clientX = centre.x + 150 * Math.sin(step / 20);
          const clientY = centre.y + 100 * Math.sin(step / 13);
          // With Alt held nothing snaps, so every move changes the picture.
          const move = { clientX, clientY, altKey: true, pointerId: 1, pointerType: "mouse" };
          drawing.dispatchEvent(new PointerEvent("pointermove", { ...move, bubbles: true }));
        }
        return times
          .slice(1)
          .map((time, at) => time - times[at])
          .sort((a, b) => a - b);
      },
      { frames: FRAMES, centre },
    );
    const cpu = ((await busyMs()) - before) / FRAMES;
    return { median: gaps[FRAMES / 2], p95: gaps[FRAMES * 0.95], cpu };
  }

  async function drag() {
    const state = page.getByRole("button", { name: "State q44" });
    const { x, y, width, height } = await state.boundingBox();
    const centre = { x: x + width / 2, y: y + height / 2 };
    await page.mouse.move(centre.x, centre.y);
    await page.mouse.down();
    const result = await measure(centre);
    if ((await state.boundingBox()).x === x)
      throw new Error("The state did not follow the pointer.");
    await page.keyboard.press("Escape");
    await page.mouse.up();
    return result;
  }

  const idle = await measure();
  const one = await drag();
  await page.keyboard.press("Control+a");
  const all = await drag();

  printTable([
    ["100 states, 300 arrows", "median frame", "95th percentile", "main-thread CPU a frame"],
    ...Object.entries({ idle, "dragging one": one, "dragging all": all }).map(([name, row]) => [
      name,
      ...[row.median, row.p95, row.cpu].map(showMs),
    ]),
  ]);
  console.log(
    verdict("A drag's median frame is within 1.1 of an idle one", one.median <= 1.1 * idle.median),
  );
  console.log(verdict("Its frame takes less CPU than an idle one lasts", one.cpu < idle.median));
} finally {
  await browser.close();
}
