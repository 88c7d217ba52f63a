import { config } from "zod/v4/core";

// Before any schema exists, or zod tries `eval`, which the content security policy forbids.
config({ jitless: true });
