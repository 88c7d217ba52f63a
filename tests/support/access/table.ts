import { CONVERSION, PASSWORD, RIGHT } from "../course";
import { TINY_PDF } from "../pictures";
import { LINEAGE } from "./marked-course";
import { action, form, page, route } from "./rows";
import { ADMINISTRATOR, CREATORS, EVERYBODY, INSTRUCTOR, MEMBERS } from "./rows";
import { NOBODY, OWNER, SIGNED_IN, STAFF } from "./rows";

const PROBLEMS = "/api/ui/courses/{course}/problems";
const IN_COURSE = "/courses/[course]";
const ITEMS = `${IN_COURSE}/assignments/[assignment]/item-actions`;
const QUIZ = `${IN_COURSE}/assignments/[assignment]/quiz-actions`;
const REGRADE = `${IN_COURSE}/items/[item]/regrade`;
const EXTENSIONS = `${IN_COURSE}/assignments/[assignment]/extensions`;
const RECORD = `${IN_COURSE}/gradebook/students/[student]/[assignment]`;

const STUDENTS = ["student", "classmate"];

const ANSWER = { answer: "{answer}" };
const DRAFT = { answer: { basedOn: 0, problem: CONVERSION }, lineage: LINEAGE };
const YAML =
  "format: 1\ntitle: New\nstatement: Zeros\nkind: construct\npreset: describe\nkey:\n  regex: 0*\n";
const SHEET = "Name,Email\nNew Person,new@example.edu\n";
const CANVAS =
  "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1)\nPoints Possible,,,,,10\nA,1,2,a,B,\n";
const COURSE = form({
  title: "New",
  timeZone: "UTC",
  dialect: "posix",
  emptyWord: "ε",
  setBrackets: "{}",
});
const NEWCOMER = form({
  name: "New",
  signInName: "new",
  email: "new@example.edu",
  password: PASSWORD,
});
const REASON = form({ points: 2, reason: "Ill" });
const CELL = { memberId: "{member}", itemId: "{item}" };
const EXCUSED = { memberId: "{member}", assignmentId: "{exam}" };
const target = (itemId) => ({ courseId: "{course}", itemId });

/** `reveals` names the markers that a row shows to all whom it allows, whatever their role. */
const JOINS = { reveals: ["published"] };
const PERSONAL = { reveals: ["published", "name", "work", "sketch", "label", "reason", "comment"] };

/** Who may use each page, route and server action. `{places}` are ids of `markedCourse`. */
// prettier-ignore
export const TABLE = [
  page("/", EVERYBODY),
  page("/sign-in", EVERYBODY),
  page("/sign-in/forgot", EVERYBODY),
  page("/sign-in/window", EVERYBODY),
  page("/setup/{setup}", EVERYBODY),
  page("/join/{code}", EVERYBODY, { reveals: ["code"] }),
  page("/link/{token}", EVERYBODY),
  page("/playground", EVERYBODY),
  page("/practice", EVERYBODY),
  page("/practice/{slug}", EVERYBODY),
  page("/account", SIGNED_IN),
  page("/admin", ADMINISTRATOR),
  page("/admin/status", ADMINISTRATOR),
  page("/admin/people/{account}", ADMINISTRATOR, { reveals: ["name"] }),
  page("/courses", SIGNED_IN),
  page("/courses/new", CREATORS),
  page("/courses/{course}", MEMBERS),
  page("/courses/{course}/settings", INSTRUCTOR),
  page("/courses/{course}/people", STAFF),
  page("/courses/{course}/people/import", INSTRUCTOR),
  page("/courses/{course}/gradebook", STAFF),
  page("/courses/{course}/gradebook/export", STAFF),
  page("/courses/{course}/gradebook/history", STAFF),
  page("/courses/{course}/gradebook/history?student={member}", STAFF),
  page("/courses/{course}/gradebook/students/{member}", STAFF),
  page("/courses/{course}/gradebook/students/{member}/{assignment}", STAFF),
  page("/courses/{course}/assignments/{assignment}/extensions", STAFF),
  page("/courses/{course}/assignments/{quiz}", MEMBERS),
  page("/courses/{course}/assignments/{quiz}/progress", STAFF),
  page("/courses/{course}/items/{quizItem}", STAFF),
  page("/courses/{course}/assignments/new", INSTRUCTOR),
  page("/courses/{course}/assignments/{assignment}", MEMBERS),
  page("/courses/{course}/assignments/{laterAssignment}", MEMBERS),
  page("/courses/{course}/assignments/{hiddenAssignment}", STAFF),
  page("/courses/{course}/assignments/{assignment}/add", INSTRUCTOR),
  page("/courses/{course}/assignments/{assignment}/settings", INSTRUCTOR),
  page("/courses/{course}/items/{item}", MEMBERS),
  page("/courses/{course}/items/{examItem}", MEMBERS),
  page("/courses/{course}/items/{hiddenItem}", STAFF),
  page("/courses/{course}/items/{laterItem}", STAFF),
  page("/courses/{course}/items/{item}/insight", STAFF),
  page("/courses/{course}/items/{item}/regrade", INSTRUCTOR),
  page("/courses/{course}/problems", STAFF),
  page("/courses/{course}/problems/new", INSTRUCTOR),
  page("/courses/{course}/problems/import", INSTRUCTOR),
  page("/courses/{course}/problems/library/{slug}", STAFF),
  page("/courses/{course}/problems/{problem}", STAFF),
  page("/courses/{course}/problems/{problem}/edit", INSTRUCTOR),
  page("/courses/{course}/problems/{draft}/try", INSTRUCTOR),
  page("/courses/{course}/submissions?student={member}&assignment={assignment}", STAFF),
  page("/courses/{course}/submissions/{submission}", STAFF),
  page("/courses/{course}/submissions/{examSubmission}", STAFF),

  route("GET /api/health", EVERYBODY),
  route("POST /api/ui/ping", EVERYBODY),
  route("GET /api/auth/{csrf}", EVERYBODY),
  route("POST /api/auth/{signOut}", EVERYBODY, "json=true"),
  route("GET /api/v1/openapi.json", EVERYBODY),
  route("GET /api/v1/courses", SIGNED_IN),
  route("GET /api/v1/courses/{course}/assignments", MEMBERS),
  route("GET /api/v1/courses/{course}/gradebook", STAFF),
  route("GET /api/v1/courses/{course}/gradebook?format=xlsx", STAFF),
  route("POST /api/v1/courses/{course}/roster", INSTRUCTOR, SHEET),
  route("POST /api/v1/courses/{course}/roster?preview=true&drop=all", INSTRUCTOR, SHEET),
  route("GET /api/v1/items/{item}", MEMBERS),
  route("GET /api/v1/items/{examItem}", MEMBERS),
  route("GET /api/v1/items/{quizItem}", STAFF),
  route("GET /api/v1/items/{hiddenItem}", STAFF),
  route("GET /api/v1/items/{laterItem}", STAFF),
  route("POST /api/v1/items/{item}/submissions", MEMBERS, ANSWER),
  route("POST /api/v1/items/{hiddenItem}/submissions", STAFF, { answer: RIGHT }),
  route("GET /api/v1/submissions/{submission}", OWNER),
  route("GET /api/v1/submissions/{examSubmission}", OWNER),
  route("GET /api/v1/submissions/{droppedSubmission}", STAFF),
  route("GET /api/ui/admin/people/{account}", ADMINISTRATOR, undefined, PERSONAL),
  route("POST /api/ui/courses/{course}/roster", INSTRUCTOR, SHEET),
  route("POST /api/ui/courses/{course}/gradebook/fill", STAFF, CANVAS),
  route("GET /api/ui/courses/{course}/submissions/export?assignment={assignment}", STAFF),
  route("POST /api/ui/courses/{course}/assignments/{startedQuiz}/start", STUDENTS, {}),
  route("POST /api/ui/items/{examItem}/pictures", MEMBERS, TINY_PDF),
  route("GET /api/ui/pictures/{picture}", OWNER),
  route("GET /api/ui/pictures/{unsentPicture}", ["student"]),
  route("GET /api/ui/items/{item}/draft", MEMBERS),
  route("PUT /api/ui/items/{item}/draft", MEMBERS, { ...ANSWER, lineage: LINEAGE }),
  route("GET /api/ui/items/{item}/solution", STAFF),
  route("GET /api/ui/items/{examItem}/solution", STAFF),
  route("POST /api/ui/items/{practiceItem}/variants", MEMBERS),
  route("POST /api/ui/practice/{slug}/answers", EVERYBODY, { answer: RIGHT }),
  route("GET /api/ui/practice/{slug}/solution", EVERYBODY),
  route(`PUT ${PROBLEMS}/{problem}`, INSTRUCTOR, { ...CONVERSION, basedOn: 1 }),
  route(`PUT ${PROBLEMS}/{unused}`, INSTRUCTOR, { ...CONVERSION, assignmentId: "{assignment}" }),
  route(`GET ${PROBLEMS}/{draft}/draft`, INSTRUCTOR),
  route(`PUT ${PROBLEMS}/{unused}/draft`, INSTRUCTOR, DRAFT),
  route(`DELETE ${PROBLEMS}/{draft}/draft`, INSTRUCTOR),
  route(`POST ${PROBLEMS}/checks`, INSTRUCTOR, CONVERSION),
  route(`POST ${PROBLEMS}/import`, INSTRUCTOR, YAML),
  route(`GET ${PROBLEMS}/export?problem={problem}&problem={spareProblem}`, STAFF),
  route(`GET ${PROBLEMS}/trial?problem={problem}`, STAFF),
  route(`GET ${PROBLEMS}/trial?problem=draft:{draft}`, INSTRUCTOR),
  route(`GET ${PROBLEMS}/trial/solution?problem={problem}`, STAFF),
  route(`POST ${PROBLEMS}/trial/answers?problem={problem}`, STAFF, ANSWER),

  action("/setup/[token] setUp", NOBODY, ["{setup}", NEWCOMER]),
  action("/join/[code] join", EVERYBODY, ["{code}", NEWCOMER], JOINS),
  action("/join/[code] join", NOBODY, ["a guess", NEWCOMER]),
  action("/link/[token] redeem", EVERYBODY, ["{token}", NEWCOMER], JOINS),
  action("/link/[token] redeem", NOBODY, ["a guess", NEWCOMER]),
  action("/sign-in/forgot askForReset", EVERYBODY, [NEWCOMER]),
  action("/account rename", SIGNED_IN, [NEWCOMER]),
  action("/account newPassword", SIGNED_IN, [form({ current: PASSWORD, password: PASSWORD })]),
  action("/account confirmAddress", SIGNED_IN),
  action("/account newToken", SIGNED_IN, [form({ label: "New" })]),
  action("/account revoke", ["student"], ["{apiToken}"]),
  action("/admin saveOptions", ADMINISTRATOR, [form()]),
  action("/admin invite", ADMINISTRATOR, [NEWCOMER]),
  action("/admin changeRole", ADMINISTRATOR, ["{account}", form({ role: "administrator" })]),
  action("/admin reset", ADMINISTRATOR, ["{account}"]),
  action("/admin/people/[person] erase", ADMINISTRATOR, ["{account}", form({ confirmation: "erase" })]),
  action("/courses/new create", CREATORS, [COURSE]),
  action(`${IN_COURSE}/settings save`, INSTRUCTOR, ["{course}", COURSE]),
  action(`${IN_COURSE}/settings copy`, INSTRUCTOR, ["{course}", form({ title: "Copy", firstDay: "2030-01-01" })]),
  action(`${IN_COURSE}/settings archive`, INSTRUCTOR, ["{course}", true]),
  action(`${IN_COURSE}/people add`, INSTRUCTOR, ["{course}", NEWCOMER]),
  action(`${IN_COURSE}/people edit`, INSTRUCTOR, ["{course}", "{member}", NEWCOMER]),
  action(`${IN_COURSE}/people drop`, INSTRUCTOR, ["{course}", true, "{member}"]),
  action(`${IN_COURSE}/people merge`, STAFF, ["{course}", "{joined}", form({ listedId: "{listed}" })]),
  action(`${IN_COURSE}/people link`, STAFF, ["{course}", "{member}"]),
  action(`${IN_COURSE}/people allLinks`, STAFF, ["{course}"]),
  action(`${IN_COURSE}/people mail`, STAFF, ["{course}", "{listed}"]),
  action(`${IN_COURSE}/people mailAll`, STAFF, ["{course}"]),
  action(`${IN_COURSE}/people joinLink`, INSTRUCTOR, ["{course}", true]),
  action(`${IN_COURSE}/assignments saveSettings`, INSTRUCTOR, ["{course}", "{assignment}", COURSE]),
  action(`${IN_COURSE}/assignments publish`, INSTRUCTOR, ["{course}", "{assignment}"]),
  action(`${IN_COURSE}/assignments discard`, INSTRUCTOR, ["{course}", "{hiddenAssignment}"]),
  action(`${EXTENSIONS} extend`, INSTRUCTOR, ["{course}", "{assignment}", { memberId: "{member}" }, form({ extraAttempts: 2 })]),
  action(`${EXTENSIONS} amend`, INSTRUCTOR, ["{course}", "{assignment}", { memberId: "{member}" }, form({ extraAttempts: 2 })]),
  action(`${EXTENSIONS} withdraw`, INSTRUCTOR, ["{course}", "{assignment}", { memberId: "{member}" }]),
  action(`${IN_COURSE}/settings saveRules`, INSTRUCTOR, ["{course}", form({ lateDays: 2 })]),
  action(`${IN_COURSE}/gradebook/students/[student] accommodate`, INSTRUCTOR, ["{course}", "{member}", form({ timeFactor: 2 })]),
  action(`${IN_COURSE}/assignments release`, INSTRUCTOR, ["{course}", "{quiz}", true]),
  action(`${QUIZ} finish`, STUDENTS, ["{course}", "{startedQuiz}"]),
  action(`${QUIZ} addTime`, INSTRUCTOR, ["{course}", "{quiz}", null, form({ minutes: 5 })]),
  action(`${QUIZ} addTime`, INSTRUCTOR, ["{course}", "{quiz}", "{member}", form({ minutes: 5 })]),
  action(`${RECORD} override`, STAFF, ["{course}", CELL, REASON]),
  action(`${RECORD} excuseProblem`, STAFF, ["{course}", CELL, REASON]),
  action(`${RECORD} restoreProblem`, STAFF, ["{course}", CELL]),
  action(`${RECORD} excuseAll`, STAFF, ["{course}", EXCUSED, REASON]),
  action(`${RECORD} restoreAll`, STAFF, ["{course}", EXCUSED]),
  action(`${ITEMS} add`, INSTRUCTOR, ["{course}", "{assignment}", form({ problem: "{spareProblem}", points: 1 })]),
  action(`${ITEMS} move`, INSTRUCTOR, ["{course}", "{item}", "down"]),
  action(`${ITEMS} setPoints`, INSTRUCTOR, ["{course}", "{item}", form({ points: 3 })]),
  action(`${ITEMS} setAttempts`, INSTRUCTOR, ["{course}", "{item}", form({ maxAttempts: 9 })]),
  action(`${ITEMS} remove`, INSTRUCTOR, ["{course}", "{hiddenItem}"]),
  action(`${IN_COURSE}/problems duplicate`, INSTRUCTOR, ["{course}", "{problem}"]),
  action(`${IN_COURSE}/problems remove`, INSTRUCTOR, ["{course}", "{spareProblem}"]),
  action(`${IN_COURSE}/submissions/[submission] mark`, STAFF, ["{course}", "{submission}", form({ percent: 50, comment: "" })]),
  action(`${IN_COURSE}/submissions/[submission] comment`, STAFF, ["{course}", "{submission}", form({ comment: "See me" })]),
  action(`${IN_COURSE}/submissions/[submission] uncomment`, STAFF, ["{course}", "{examSubmission}", "{comment}"]),
  action(`${IN_COURSE}/items/[item]/insight respond`, STAFF, ["{course}", ["{submission}"], form({ comment: "See me" })]),
  action(`${IN_COURSE}/items/[item]/insight learn`, INSTRUCTOR, [target("{item}"), "{submission}", form({ comment: "Look at the last symbol" })]),
  action(`${REGRADE} preview`, INSTRUCTOR, [target("{item}")]),
  action(`${REGRADE} discard`, INSTRUCTOR, [target("{item}")]),
  action(`${REGRADE} apply`, INSTRUCTOR, [target("{item}"), "{preview}", form()]),
  action(`${REGRADE} undo`, INSTRUCTOR, [target("{laterItem}"), "{regrade}"]),
];
