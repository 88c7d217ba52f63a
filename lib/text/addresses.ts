// Every address of the site's own pages and routes. A test matches each to its file in app/, by the
// name's ending: Page, Route, or Prefix for a path that only has others below it. They are separate
// functions so that the browser is sent only those that it uses.

export type Query = Readonly<Record<string, string | number | undefined>>;

/** What is empty is left out. */
export function withQuery(path: string, query: Query): string {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    value ? [[name, String(value)]] : [],
  );
  return pairs.length > 0 ? `${path}?${new URLSearchParams(pairs).toString()}` : path;
}

// Signing in, and one's account
export const homePage = (): string => "/";
export const signInPage = (): string => "/sign-in";
export const forgotPasswordPage = (): string => "/sign-in/forgot";
export const signInWindowPage = (): string => "/sign-in/window";
export const setupPage = (token: string): string => `/setup/${token}`;
export const linkPage = (token: string): string => `/link/${token}`;
export const joinPage = (code: string): string => `/join/${code}`;
export const accountPage = (): string => "/account";
export const authRoute = (action: string): string => `/api/auth/${action}`;
/** Comes back to `next` afterwards. */
export const signInFirstPage = (next: string): string =>
  `/sign-in?next=${encodeURIComponent(next)}`;

// The manual
export const helpPage = (): string => "/help";
/** `topic` is a path below docs/ without its `.md`, perhaps with an anchor. */
export const helpTopicPage = (topic: string): string => `/help/${topic}`;
export const manualPictureRoute = (picture: string): string => `/api/ui/manual/${picture}`;

// Administration
export const adminPage = (): string => "/admin";
export const statusPage = (): string => "/admin/status";
export const personPage = (person: string): string => `/admin/people/${person}`;
export const personExportRoute = (person: string): string => `/api/ui/admin/people/${person}`;

// LTI
export const lmsAdminPage = (): string => "/admin/lms";
export const launchPage = (launch: string): string => `/lti/${launch}`;
export const lmsPage = (course: string): string => `/courses/${course}/gradebook/lms`;
export const lmsRosterRoute = (course: string): string => `/api/ui/courses/${course}/roster/lms`;
export const ltiPrefix = (): string => "/api/lti";
export const ltiLoginRoute = (): string => "/api/lti/login";
export const ltiLaunchRoute = (): string => "/api/lti/launch";
export const ltiKeysRoute = (): string => "/api/lti/jwks";
export const ltiRegisterRoute = (): string => "/api/lti/register";
export const ltiLinksRoute = (launch: string): string => `/api/lti/links/${launch}`;

// Practice and the playground
export const playgroundPage = (): string => "/playground";
export const practicePage = (): string => "/practice";
export const practiceProblemPage = (slug: string): string => `/practice/${slug}`;
export const practicePrefix = (slug: string): string => `/api/ui/practice/${slug}`;
/** `parent` is a `practicePrefix` or a `trialRoute`. */
export const practicePart = (parent: string, part: "answers" | "solution"): string =>
  `${parent}/${part}`;

// Courses and their people
export const coursesPage = (): string => "/courses";
export const newCoursePage = (): string => "/courses/new";
export const coursePage = (course: string): string => `/courses/${course}`;
export const courseSettingsPage = (course: string): string => `/courses/${course}/settings`;
export const peoplePage = (course: string): string => `/courses/${course}/people`;
export const rosterImportPage = (course: string): string => `/courses/${course}/people/import`;
export const rosterRoute = (course: string): string => `/api/ui/courses/${course}/roster`;

// Assignments
export const assignmentsPrefix = (course: string): string => `/courses/${course}/assignments`;
export const newAssignmentPage = (course: string): string => `/courses/${course}/assignments/new`;
export const assignmentPage = (course: string, assignment: string): string =>
  `/courses/${course}/assignments/${assignment}`;
export const addProblemsPage = (course: string, assignment: string): string =>
  `/courses/${course}/assignments/${assignment}/add`;
export const extensionsPage = (course: string, assignment: string): string =>
  `/courses/${course}/assignments/${assignment}/extensions`;
export const groupsPage = (course: string, assignment: string): string =>
  `/courses/${course}/assignments/${assignment}/groups`;
export const quizProgressPage = (course: string, assignment: string): string =>
  `/courses/${course}/assignments/${assignment}/progress`;
export const startQuizRoute = (course: string, assignment: string): string =>
  `/api/ui/courses/${course}/assignments/${assignment}/start`;
export const assignmentSettingsPage = (course: string, assignment: string): string =>
  `/courses/${course}/assignments/${assignment}/settings`;

// An assignment's items
export const itemsPrefix = (course: string): string => `/courses/${course}/items`;
export const itemPage = (course: string, item: string): string =>
  `/courses/${course}/items/${item}`;
export const insightPage = (course: string, item: string): string =>
  `/courses/${course}/items/${item}/insight`;
export const similarPage = (course: string, item: string): string =>
  `/courses/${course}/items/${item}/similar`;
export const regradePage = (course: string, item: string): string =>
  `/courses/${course}/items/${item}/regrade`;
export const itemRoute = (item: string): string => `/api/v1/items/${item}`;
export const submitRoute = (item: string): string => `/api/v1/items/${item}/submissions`;
export const itemDraftRoute = (item: string): string => `/api/ui/items/${item}/draft`;
export const itemPicturesRoute = (item: string): string => `/api/ui/items/${item}/pictures`;
export const coursePicturesRoute = (course: string): string => `/api/ui/courses/${course}/pictures`;
/** `picture` is the id of an answer's page, or the name of a picture in a text. */
export const pictureRoute = (picture: string): string => `/api/ui/pictures/${picture}`;
export const solutionRoute = (item: string): string => `/api/ui/items/${item}/solution`;
export const variantsRoute = (item: string): string => `/api/ui/items/${item}/variants`;

// Submissions
export const submissionsPage = (course: string): string => `/courses/${course}/submissions`;
export const submissionPage = (course: string, submission: string): string =>
  `/courses/${course}/submissions/${submission}`;
export const markingQueuePage = (course: string): string =>
  `/courses/${course}/submissions?show=to-mark`;
export const disputesPage = (course: string): string => `/courses/${course}/submissions/disputes`;
export const disputeRoute = (submission: string): string =>
  `/api/ui/submissions/${submission}/dispute`;
export const markNextPage = (course: string): string => `/courses/${course}/submissions/next`;
export const takeAnswerRoute = (course: string): string => `/api/ui/courses/${course}/marking`;
export const claimRoute = (course: string, submission: string): string =>
  `/api/ui/courses/${course}/marking/${submission}`;
export const submissionRoute = (submission: string): string => `/api/v1/submissions/${submission}`;
export const submissionsExportRoute = (course: string): string =>
  `/api/ui/courses/${course}/submissions/export`;

// Grades
export const gradebookPage = (course: string): string => `/courses/${course}/gradebook`;
export const gradeExportPage = (course: string): string => `/courses/${course}/gradebook/export`;
export const gradeHistoryPage = (course: string): string => `/courses/${course}/gradebook/history`;
export const studentPage = (course: string, student: string): string =>
  `/courses/${course}/gradebook/students/${student}`;
export const recordPage = (course: string, student: string, assignment: string): string =>
  `/courses/${course}/gradebook/students/${student}/${assignment}`;
export const gradebookRoute = (course: string): string => `/api/v1/courses/${course}/gradebook`;
export const fillGradesRoute = (course: string): string =>
  `/api/ui/courses/${course}/gradebook/fill`;

// Problems
export const problemsPage = (course: string): string => `/courses/${course}/problems`;
export const newProblemPage = (course: string): string => `/courses/${course}/problems/new`;
export const problemImportPage = (course: string): string => `/courses/${course}/problems/import`;
export const libraryProblemPage = (course: string, slug: string): string =>
  `/courses/${course}/problems/library/${slug}`;
export const editProblemPage = (course: string, problem: string): string =>
  `/courses/${course}/problems/${problem}/edit`;
export const tryProblemPage = (course: string, problem: string): string =>
  `/courses/${course}/problems/${problem}/try`;
export const problemRoute = (course: string, problem: string): string =>
  `/api/ui/courses/${course}/problems/${problem}`;
export const problemDraftRoute = (course: string, problem: string): string =>
  `/api/ui/courses/${course}/problems/${problem}/draft`;
export const problemChecksRoute = (course: string): string =>
  `/api/ui/courses/${course}/problems/checks`;
export const problemImportRoute = (course: string): string =>
  `/api/ui/courses/${course}/problems/import`;
export const trialRoute = (course: string): string => `/api/ui/courses/${course}/problems/trial`;
/** `problem` is a problem's id, or `library:SLUG`. */
export const problemPage = (course: string, problem: string): string =>
  `/courses/${course}/problems/${problem.replace(":", "/")}`;
/** With no problems named, of all the course's own. */
export function problemExportRoute(course: string, problems: readonly string[]): string {
  const query = new URLSearchParams(problems.map((problem) => ["problem", problem]));
  return `/api/ui/courses/${course}/problems/export?${query.toString()}`;
}
export const trialQuery = (problem: string, seed: number): string =>
  new URLSearchParams({ problem, variant: String(seed) }).toString();
