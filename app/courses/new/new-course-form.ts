/** What `NewCourseFields` holds, as `createCourse` takes it. */
export function newCourseIn(form: FormData): object {
  const { title, timeZone, builtIn, book, ...signs } = Object.fromEntries(form);
  return { title, timeZone, notation: book ? { ...signs, book } : signs, builtIn: !!builtIn };
}
