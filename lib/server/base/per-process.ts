export interface PerProcess<Value> {
  get(): Value;
  /** Hands the value over for closing, if it was ever made. */
  take(): Value | undefined;
}

/**
 * A value made on first use and shared by the whole process. A module variable would not do:
 * the command line and each of Next's bundles have their own copy of every module.
 */
export function perProcess<Value>(name: string, make: () => Value): PerProcess<Value> {
  const key = Symbol.for(`statecraft.${name}`);
  const holder = globalThis as { [key]?: Value };
  return {
    get: () => (holder[key] ??= make()),
    take() {
      const value = holder[key];
      delete holder[key];
      return value;
    },
  };
}
