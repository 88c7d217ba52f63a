import * as z from "zod";
import { DROP_CHOICES } from "@/lib/policy/roster/plan";
import { GRADE_FORMATS, XLSX_TYPE } from "@/lib/formats/grades/grades";
import { SCHEMAS } from "./schemas";

type SchemaName = keyof typeof SCHEMAS;

const FILE = { "application/octet-stream": {} };

function json(name: SchemaName, type = "application/json"): object {
  return { [type]: { schema: { $ref: `#/components/schemas/${name}` } } };
}

function parameter(place: string, name: string, schema: z.ZodType, description?: string): object {
  const { $schema, ...rest } = z.toJSONSchema(schema);
  return { in: place, name, description, required: place === "path", schema: rest };
}

const id = (name: string): object => parameter("path", name, z.string());

function operation(
  operationId: string,
  summary: string,
  replies: Record<number, [string, object]>,
  more: object = {},
): object {
  const responses = Object.entries(replies).map(
    ([status, [description, content]]) => [status, { description, content }] as const,
  );
  const refusal = {
    description: "A refusal.",
    content: json("ProblemDetails", "application/problem+json"),
  };
  return {
    operationId,
    summary,
    ...more,
    responses: { ...Object.fromEntries(responses), default: refusal },
  };
}

const PATHS = {
  "/api/health": {
    get: operation(
      "getHealth",
      "Whether the database and the grader answer",
      { 200: ["They do.", json("Health")] },
      { security: [] },
    ),
  },
  "/api/v1/openapi.json": {
    get: operation(
      "getOpenApi",
      "This document",
      { 200: ["The document.", json("OpenApi")] },
      { security: [] },
    ),
  },
  "/api/v1/courses": {
    get: operation("listCourses", "The caller's courses", {
      200: ["Newest first.", json("Courses")],
    }),
  },
  "/api/v1/courses/{course}/assignments": {
    parameters: [id("course")],
    get: operation("listAssignments", "The assignments that the caller may see", {
      200: ["With the caller's own deadlines and marks.", json("Assignments")],
    }),
  },
  "/api/v1/courses/{course}/gradebook": {
    parameters: [id("course")],
    get: operation(
      "exportGradebook",
      "The gradebook as a file, for staff",
      {
        200: [
          "A row for each student. A file for an LMS leaves out those whom it cannot identify.",
          { "text/csv": {}, [XLSX_TYPE]: {} },
        ],
      },
      {
        parameters: [
          parameter("query", "format", z.enum(GRADE_FORMATS).default("csv")),
          parameter(
            "query",
            "missing",
            z.enum(["blank", "zero"]).default("blank"),
            "With zero, missing work is 0 once it has closed for that student.",
          ),
        ],
      },
    ),
  },
  "/api/v1/courses/{course}/roster": {
    parameters: [id("course")],
    post: operation(
      "importRoster",
      "Import a roster file, for instructors",
      { 200: ["What is, or would be, changed.", json("RosterPlan")] },
      {
        parameters: [
          parameter("query", "preview", z.boolean(), "Change nothing."),
          parameter(
            "query",
            "drop",
            z.enum(DROP_CHOICES).default("none"),
            "Whom to drop of the students that the file does not name: nobody, those in the file's sections, or all.",
          ),
          parameter(
            "query",
            "fingerprint",
            z.string(),
            "A preview's. Applies exactly that plan, without its refused rows, or replies 409. Without it, a file with problems gets 422.",
          ),
        ],
        requestBody: { required: true, content: FILE },
      },
    ),
  },
  "/api/v1/items/{item}": {
    parameters: [id("item")],
    get: operation("getItem", "The student's view of an exercise", {
      200: ["The exercise.", json("Item")],
    }),
  },
  "/api/v1/items/{item}/submissions": {
    parameters: [id("item")],
    post: operation(
      "submit",
      "Submit an answer. A 2xx reply means that it is stored; 422 lists its defects and costs no attempt",
      {
        201: ["Stored.", json("Submission")],
        200: ["Stored before: a retry, or the same answer again.", json("Submission")],
      },
      {
        parameters: [
          parameter("header", "Idempotency-Key", z.string().max(255), "Makes a retry safe."),
        ],
        requestBody: { required: true, content: json("NewSubmission") },
      },
    ),
  },
  "/api/v1/submissions/{submission}": {
    parameters: [id("submission")],
    get: operation("getSubmission", "A submission, for its author and for staff", {
      200: ["The submission.", json("Submission")],
    }),
  },
};

export function openApiDocument(siteUrl: string): object {
  const schemas = Object.entries(SCHEMAS).map(
    ([name, schema]) =>
      [name, z.toJSONSchema(schema, { io: "input", unrepresentable: "any" })] as const,
  );
  return {
    openapi: "3.1.0",
    info: { title: "Statecraft", version: "1" },
    servers: [{ url: siteUrl }],
    security: [{ token: [] }],
    paths: PATHS,
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      schemas: Object.fromEntries(schemas),
    },
  };
}
