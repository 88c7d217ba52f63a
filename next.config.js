// JavaScript, since the installed package reads this at each start and should need no compiler.

/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  // Next would otherwise write files into the clone, and ask the registry about upgrades.
  agentRules: false,
  experimental: {
    agentUpgrade: false,
    // Nobody downloads the server's code, and minifying it slows the first start.
    serverMinification: false,
  },
  // `npm run typecheck` does this; a first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  // These start threads, load native code, or must be the same copy as the command line's.
  serverExternalPackages: [
    "piscina",
    "pg",
    "pino",
    "@node-rs/argon2",
    "@prisma/client",
    "@prisma/adapter-pg",
    "graphile-worker",
    "rate-limiter-flexible",
    "nodemailer",
  ],
};

export default config;
