// To install from a git URL, npm runs `prepare` and not `prepack`. It also runs `prepare` after
// each install in a clone, where a build is not wanted. Only the first names what it resolved.
import { buildSite } from "./steps.js";

if (process.env.npm_package_resolved) {
  // The build installs too, and that install's `prepare` would wait for the build for ever.
  delete process.env.npm_package_resolved;
  await buildSite();
}
