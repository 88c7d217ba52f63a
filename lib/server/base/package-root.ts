import path from "node:path";

/**
 * The folder of package.json. The launcher names it, since a module cannot tell where it is once
 * Next has bundled it. Tests, which have no launcher, run in that folder.
 */
export function packageRoot(): string {
  return path.resolve(/*turbopackIgnore: true*/ process.env.STATECRAFT_PACKAGE_ROOT ?? ".");
}
