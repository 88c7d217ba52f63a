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

// A clone builds what it needs first. The published package comes built, and has no scripts.
if (existsSync(new URL("../scripts/steps.js", import.meta.url))) {
  const { buildCommands, buildSite } = await import("../scripts/steps.js");
  const servesBuild = args[0] === "serve" && !isDevelopment && !args.includes("--help");
  await (servesBuild ? buildSite() : buildCommands());
}

process.env.STATECRAFT_PACKAGE_ROOT = fileURLToPath(new URL("..", import.meta.url));
process.env.NODE_ENV = isDevelopment ? "development" : "production";
await import("../dist/cli.js");
