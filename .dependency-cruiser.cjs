/** What each folder of lib/ may import, besides itself. */
const MAY_IMPORT = {
  automata: [],
  "context-free": ["automata"],
  turing: ["automata"],
  text: ["automata", "turing"],
  drawing: ["automata", "turing", "context-free", "text"],
  formats: ["automata", "turing", "context-free", "text", "drawing"],
  languages: ["automata", "turing", "context-free", "text", "drawing", "formats"],
  exercises: ["automata", "turing", "context-free", "text", "drawing", "formats"],
  policy: ["automata", "turing", "context-free", "text", "exercises"],
  server: [
    "automata",
    "turing",
    "context-free",
    "text",
    "drawing",
    "formats",
    "exercises",
    "policy",
  ],
  ui: [
    "automata",
    "languages",
    "turing",
    "context-free",
    "text",
    "drawing",
    "formats",
    "exercises",
    "policy",
    "server",
  ],
  cli: [
    "automata",
    "turing",
    "context-free",
    "text",
    "drawing",
    "formats",
    "exercises",
    "policy",
    "server",
    "languages",
  ],
};

/** From the top down. A layer may import only those after it, and a new folder must be listed. */
const LAYERS = {
  server: [
    "site",
    "lms",
    "grades",
    "work",
    "assignments",
    "problems",
    "courses",
    "accounts",
    "base",
    "generated",
  ],
  ui: ["screens", "drafts", "kinds", "kind-parts", "machines", "primitives", "styles"],
};

const rule = (name, from, to) => ({ name, severity: "error", from, to });
const packages = (...names) => `(^|/)node_modules/(${names.join("|")})/`;

function layerRules(part, layers) {
  const within = (names) => `^lib/${part}/(${names.join("|")})/`;
  const name = `${part}-layers-import-downwards`;
  return [
    ...layers
      .slice(1)
      .map((layer, above) =>
        rule(name, { path: within([layer]) }, { path: within(layers.slice(0, above + 1)) }),
      ),
    rule(name, {}, { path: `^lib/${part}/[^/]+/`, pathNot: within(layers) }),
  ];
}

module.exports = {
  forbidden: [
    rule("no-cycles", {}, { circular: true }),
    {
      ...rule("no-cycles-between-folders", { path: "^lib/" }, { circular: true }),
      scope: "folder",
    },
    ...Object.entries(LAYERS).flatMap(([part, layers]) => layerRules(part, layers)),
    rule("resolvable", {}, { couldNotResolve: true }),
    ...Object.entries(MAY_IMPORT).map(([folder, allowed]) =>
      rule(
        `${folder}-imports-downwards`,
        { path: `^lib/${folder}/` },
        { path: "^(lib|app)/", pathNot: `^lib/(${[folder, ...allowed].join("|")})/` },
      ),
    ),
    rule("automata-imports-nothing", { path: "^lib/automata/" }, { pathNot: "^lib/automata/" }),
    rule("context-free-is-pure", { path: "^lib/context-free/" }, { pathNot: "^lib/" }),
    rule(
      "only-the-server-touches-the-database",
      { pathNot: "^lib/server/" },
      { path: ["^lib/server/(generated/|base/db\\.ts)", packages("@prisma", "prisma", "pg")] },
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
