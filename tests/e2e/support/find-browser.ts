import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";

// The headless shell comes first, since it needs much less of the processor.
const NAMES = [
  "chromium-headless-shell",
  "google-chrome",
  "google-chrome-stable",
  "chromium",
  "chromium-browser",
];

/** `undefined` leaves it to Playwright's own download. */
export async function findBrowser() {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH;
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const installed = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(
    existsSync,
  );
  if (installed) return installed;
  if (process.platform === "linux" && process.arch === "x64") {
    // A system with no browser also lacks the libraries and fonts that one needs. The package
    // unpacks and uses its own only where it sees this variable.
    process.env.AWS_LAMBDA_JS_RUNTIME ??= "nodejs20.x";
    const { default: chromium } = await import("@sparticuz/chromium");
    return chromium.executablePath();
  }
  execFileSync(process.execPath, ["node_modules/@playwright/test/cli.js", "install", "chromium"], {
    stdio: "inherit",
  });
  return undefined;
}
