import type { RequestListener, Server } from "node:http";
import path from "node:path";
import { pathToFileURL } from "node:url";
import next from "next";
import { log } from "../server/base/log";
import { captureConsole } from "../server/base/logging/capture-console";
import { packageRoot } from "../server/base/package-root";
import { settings } from "../server/base/settings";
import { checkHealth } from "../server/site/health";
import { withBrowserGuards } from "../server/site/runtime/browser-guards";
import { submissionsFirst } from "../server/site/runtime/submissions-first";
import { wholePages } from "../server/site/runtime/whole-pages";

type Wrapper = (handler: RequestListener) => RequestListener;

/** Built from app/_http/direct-routes.ts, and so loaded by its place, as Next loads the rest of app/. */
async function loadDirectRoutes(): Promise<Wrapper> {
  const file = pathToFileURL(path.join(packageRoot(), "dist", "direct-routes.js"));
  return ((await import(file.href)) as { withDirectRoutes: Wrapper }).withDirectRoutes;
}

/** Next's pages and routes, behind all that stands before them. Development needs its server. */
export async function prepareSite(
  devServer?: Server,
): Promise<{ handler: RequestListener; close: () => Promise<void> }> {
  const { host: hostname, port, url } = settings();
  const dev = devServer !== undefined;
  if (!dev) captureConsole(log);
  const dir = packageRoot();
  const site = next({ dir, dev, webpack: true, hostname, port, httpServer: devServer });
  await Promise.all([site.prepare(), checkHealth()]);
  const handle = site.getRequestHandler();
  const answer: RequestListener = (...exchange) => void handle(...exchange);
  // In development all goes through Next, which reloads what has been edited.
  const paced = submissionsFirst(dev ? answer : (await loadDirectRoutes())(wholePages(answer)));
  return { handler: withBrowserGuards({ url, dev }, paced), close: () => site.close() };
}
