export const NOBODY = [];
export const INSTRUCTOR = ["instructor"];
export const STAFF = ["ta", ...INSTRUCTOR];
/** The student whose work the addresses name, and the staff. */
export const OWNER = ["student", ...STAFF];
export const MEMBERS = ["classmate", ...OWNER];
export const ADMINISTRATOR = ["administrator"];
/** `outsider` is the instructor of another course. */
export const CREATORS = ["outsider", ...INSTRUCTOR, ...ADMINISTRATOR];
export const SIGNED_IN = [...MEMBERS, "dropped", "outsider", ...ADMINISTRATOR];
export const EVERYBODY = ["anonymous", ...SIGNED_IN];

export function page(path, allowed, options = {}) {
  return { type: "page", name: `page ${path}`, method: "GET", path, allowed, ...options };
}

export function route(line, allowed, body, options = {}) {
  const [method, path] = line.split(" ");
  return { type: "route", name: line, method, path, allowed, body, ...options };
}

/** `line` is the file, without `app` and `/actions.ts`, and the function. */
export function action(line, allowed, body = [], options = {}) {
  const [file, exported] = line.split(" ");
  const name = `action ${line}`;
  return { type: "action", name, method: "POST", file, exported, allowed, body, ...options };
}

/** An argument that is sent as FormData. */
export const form = (fields = {}) => ({ formFields: fields });

const PLACE = /\{([a-z]\w*)\}/gi;

export function placesIn({ path, body }) {
  const names = [...JSON.stringify([path, body]).matchAll(PLACE)].map(([, name]) => name);
  return [...new Set(names)];
}

/** Puts an id in each `{place}`. */
export function fill(value, ids) {
  const idOf = (name) => ids[name] ?? assertKnown(name);
  if (typeof value === "string") {
    const [, whole] = /^\{([a-z]\w*)\}$/i.exec(value) ?? [];
    return whole ? idOf(whole) : value.replace(PLACE, (_, name) => idOf(name));
  }
  if (Array.isArray(value)) return value.map((part) => fill(part, ids));
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, fill(part, ids)]));
}

function assertKnown(name) {
  throw new Error(`The course of the access table has no {${name}}.`);
}
