import { DESCRIPTION_CLAIMS } from "./descriptions";
import type { Claims } from "./facts";
import { NARROWING_CLAIMS } from "./narrowing";
import { OPERATION_CLAIMS } from "./operations";
import { SLIP_CLAIMS } from "./slips";

export const CLAIMS: Claims = {
  ...DESCRIPTION_CLAIMS,
  ...NARROWING_CLAIMS,
  ...OPERATION_CLAIMS,
  ...SLIP_CLAIMS,
};
