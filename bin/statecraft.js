#!/usr/bin/env node
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Statecraft needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(2);
}

const args = process.argv.slice(2);
const isDevelopment = args.includes("--dev");

// npm passes SIGTERM only to the shell between it and us, and some shells just die of it.
if (["start", "dev", "npx"].includes(process.env.npm_lifecycle_event)) {
  const shell = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === shell) return;
    clearInterval(watch);
    process.kill(process.pid, "SIGTERM");
  }, 100).unref();
}

// A clone builds what it needs first. The published package comes built, and has no scripts.
if (existsSync(new URL("../scripts/steps.js", import.meta.url))) {
  const { buildCommands, buildSite } = await import("../scripts/steps.js");
  const wantsHelp = args.includes("--help") || args.includes("-h");
  const servesBuild = args[0] === "serve" && !isDevelopment && !wantsHelp;
  await (servesBuild ? buildSite() : buildCommands());
}

process.env.STATECRAFT_PACKAGE_ROOT = fileURLToPath(new URL("..", import.meta.url));
process.env.NODE_ENV = isDevelopment ? "development" : "production";
await import("../dist/cli.js");
