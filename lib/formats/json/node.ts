import { quote } from "../../automata/defect-list";
import { isList, isRecord } from "../../automata/json";
import { refuse } from "../reading";
import type { JsonDocument, Path } from "./parse";

/** A value of a JSON file that knows its place, so that a wrong shape is refused with its line. */
export class JsonNode {
  constructor(
    private readonly document: JsonDocument,
    readonly value: unknown,
    private readonly path: Path = [],
  ) {}

  readonly line = (): number | undefined => this.document.lineOf(this.path);

  /** JSON writers differ on whether they leave a field out or make it null. */
  get isMissing(): boolean {
    return this.value === undefined || this.value === null;
  }

  /** A child, which may be missing. */
  at(key: string | number): JsonNode {
    const { value } = this;
    const has = (isRecord(value) || isList(value)) && Object.hasOwn(value, key);
    const child: unknown = has ? Reflect.get(value, key) : undefined;
    return new JsonNode(this.document, child, [...this.path, key]);
  }

  has(key: string): boolean {
    return this.at(key).value !== undefined;
  }

  items(): JsonNode[] {
    return isList(this.value)
      ? this.value.map((_, index) => this.at(index))
      : this.expect("a list");
  }

  entries(): [string, JsonNode][] {
    if (!isRecord(this.value)) this.expect("an object");
    return Object.keys(this.value).map((key) => [key, this.at(key)]);
  }

  /** Tools write a name or a symbol such as 0 with or without quotes. */
  text(fallback?: string): string {
    if (typeof this.value === "string" || typeof this.value === "number") return `${this.value}`;
    return this.isMissing && fallback !== undefined ? fallback : this.expect("text or a number");
  }

  flag(): boolean {
    if (this.isMissing) return false;
    return typeof this.value === "boolean" ? this.value : this.expect("true or false");
  }

  /** Positions are a nicety: a bad one is simply absent. */
  coordinate(): number | undefined {
    return typeof this.value === "number" ? this.value : undefined;
  }

  private expect(what: string): never {
    const steps = this.path.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`));
    const place = quote(steps.join("").replace(/^\./, ""));
    refuse(`${place} must be ${what}, but is ${quote(this.value)}.`, this.line());
  }
}
