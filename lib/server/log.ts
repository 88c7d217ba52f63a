import { destination, pino } from "pino";

/** On standard error, so that what a command prints can be piped. */
export const log = pino({ base: undefined }, destination({ dest: 2, sync: true }));
