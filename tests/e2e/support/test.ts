import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { closeDb } from "@/lib/server/base/db";
import { closeGradingPool } from "@/lib/server/base/threads";
import { readEnvironment } from "@/lib/server/base/environment";
import { adoptSettings } from "@/lib/server/base/settings";
import { PASSWORD } from "@/tests/support/course";

export { expect };

const faults = [];

async function watch(context) {
  context.on("weberror", (error) => faults.push(String(error.error())));
  await context.addInitScript(() =>
    addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI, sourceFile }) =>
      reportError(new Error(`${violatedDirective} forbids ${blockedURI} in ${sourceFile}`)),
    ),
  );
  return context;
}

/**
 * `site` is the shared site. Specs call the server's services on its database to make courses of
 * their own. A test fails if any of its pages throws, as a failed hydration does, or breaks the
 * content security policy.
 */
export const test = base.extend({
  site: [
    async ({ playwright }, use) => {
      void playwright;
      const site = JSON.parse(process.env.TEST_SITE);
      adoptSettings({ ...readEnvironment({}), ...site, secret: "not the site's own secret" });
      await use(site);
      await closeGradingPool();
      await closeDb();
    },
    { scope: "worker", auto: true },
  ],
  launchOptions: [
    ({ site, launchOptions }, use) =>
      use({ ...launchOptions, executablePath: site.executablePath }),
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site.url),
  browser: [
    async ({ browser }, use) => {
      // The `page` fixture and `browser.newPage` both come through here.
      const newContext = browser.newContext.bind(browser);
      browser.newContext = async (options) => watch(await newContext(options));
      await use(browser);
    },
    { scope: "worker" },
  ],
  pageFaults: [
    async ({ site }, use) => {
      void site;
      await use(faults);
      expect(faults.splice(0)).toEqual([]);
    },
    { auto: true },
  ],
});

/** Goes to a page and waits until it reacts to input. */
export async function open(page, path) {
  await page.goto(path);
  await interactive(page);
}

/** React marks each element as it hydrates it. An exercise's editor comes after that. */
export async function interactive(page) {
  await page.waitForFunction(
    () =>
      !document.querySelector("[data-starting]") &&
      [...document.querySelectorAll("header button, main button")].every((button) =>
        Object.keys(button).some((key) => key.startsWith("__reactProps")),
      ),
  );
}

/** Through the sign-in form, on whatever page shows it. */
export async function fillSignIn(page, { email, password = PASSWORD }) {
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
}

/** The quick way, for tests that are about something else. */
export async function signIn(page, { email, password = PASSWORD }) {
  const { csrfToken } = await (await page.request.get("/api/auth/csrf")).json();
  const form = { csrfToken, email, password, json: "true" };
  await expect(await page.request.post("/api/auth/callback/credentials", { form })).toBeOK();
}

/** WCAG 2.2 AA with the contrast rules on, in light and in dark. */
export async function expectAccessible(page) {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    const axe = new AxeBuilder({ page }).setLegacyMode();
    // Only contrast depends on the theme.
    const { violations } = await (
      colorScheme === "dark" ? axe.withRules("color-contrast") : axe.withTags(tags)
    ).analyze();
    const findings = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html}`),
    );
    expect(findings, colorScheme).toEqual([]);
  }
}
