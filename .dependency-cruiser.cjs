/** What each folder of lib/ may import, besides itself. */
const MAY_IMPORT = {
  automata: [],
  drawing: ["automata"],
  formats: ["automata", "drawing"],
  exercises: ["automata", "drawing", "formats"],
  policy: ["automata", "exercises"],
  server: ["automata", "drawing", "formats", "exercises", "policy"],
  ui: ["automata", "drawing", "formats", "exercises", "policy", "server"],
  cli: ["automata", "drawing", "formats", "exercises", "policy", "server"],
};

const rule = (name, from, to) => ({ name, severity: "error", from, to });
const packages = (...names) => `(^|/)node_modules/(${names.join("|")})/`;

module.exports = {
  forbidden: [
    rule("no-cycles", {}, { circular: true }),
    rule("resolvable", {}, { couldNotResolve: true }),
    ...Object.entries(MAY_IMPORT).map(([folder, allowed]) =>
      rule(
        `${folder}-imports-downwards`,
        { path: `^lib/${folder}/` },
        { path: "^(lib|app)/", pathNot: `^lib/(${[folder, ...allowed].join("|")})/` },
      ),
    ),
    rule("automata-imports-nothing", { path: "^lib/automata/" }, { pathNot: "^lib/automata/" }),
    rule(
      "only-the-server-touches-the-database",
      { pathNot: "^lib/server/" },
      { path: ["^lib/server/(generated/|db\\.ts)", packages("@prisma", "prisma", "pg")] },
    ),
    rule(
      "the-server-knows-no-framework",
      { path: "^lib/server/" },
      { path: packages("next", "next-auth", "react", "react-dom") },
    ),
    rule(
      "keys-and-graders-stay-on-the-server",
      { path: "^lib/ui/" },
      {
        reachable: true,
        path: [
          "^lib/server/",
          "^lib/exercises/(registry|grade|publish)\\.ts",
          "^lib/exercises/credit/",
          "^lib/exercises/kinds/[^/]+/(kind|solve|generate|credit)\\.ts",
          "^lib/exercises/kinds/[^/]+/(grade|diagnose)",
          "^lib/exercises/.*-(verdicts|diagnosis)\\.ts",
        ],
      },
    ),
    rule(
      "kinds-do-not-import-each-other",
      { path: "^lib/(exercises|ui)/kinds/([^/]+)/" },
      { path: "^lib/(exercises|ui)/kinds/[^/]+/", pathNot: "^lib/(exercises|ui)/kinds/$2/" },
    ),
    rule(
      "the-library-is-light",
      { path: "^lib/index\\.ts" },
      { reachable: true, path: ["^lib/(server|ui|cli)/", packages("next", "@prisma")] },
    ),
  ],
  options: {
    // Imports of types alone are left out, since they vanish in the build.
    tsPreCompilationDeps: false,
    tsConfig: { fileName: "tsconfig.json" },
    doNotFollow: { path: ["node_modules", "^lib/server/generated/"] },
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "node", "default"],
    },
  },
};
