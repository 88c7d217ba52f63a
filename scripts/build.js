import { buildCommands, buildSite } from "./steps.js";

await (process.argv.includes("--no-site") ? buildCommands() : buildSite());
