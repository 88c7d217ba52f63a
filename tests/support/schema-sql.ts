/**
 * The SQL that a Prisma schema stands for, with Prisma's names. Prisma's own engine would do this,
 * but it is a download that an install may lack.
 */
const TYPES: Record<string, string> = {
  String: "text",
  Int: "integer",
  BigInt: "bigint",
  Float: "double precision",
  Decimal: "decimal(65,30)",
  Boolean: "boolean",
  DateTime: "timestamp(3)",
  Json: "jsonb",
  Bytes: "bytea",
};

const first = (text: string, pattern: RegExp) => pattern.exec(text)?.[1];
const namesIn = (list: string) => list.split(",").map((name) => name.trim());
const quoted = (names: string[]) => names.map((name) => `"${name}"`).join(", ");
const nameFor = (parts: string[], suffix: string) =>
  `"${parts.join("_").slice(0, 62 - suffix.length)}_${suffix}"`;

function blocks(schema: string, sort: string) {
  const pattern = new RegExp(`^${sort} (\\w+) \\{(.*?)^\\}`, "gms");
  return [...schema.matchAll(pattern)].map(([, name, body]) => ({
    name,
    sqlName: first(body, /@@map\("(\w+)"\)/) ?? name,
    lines: body
      .split("\n")
      .map((line) => line.replace(/(^|\s)\/\/.*/, "").trim())
      .filter((line) => line !== "" && !line.startsWith("@@map")),
  }));
}

function defaultOf(line: string): string | undefined {
  const value = first(line, /@default\(("[^"]*"|\[.*?\]|\w+\(\w*\)|[\w.-]+)\)/);
  if (value === undefined && line.includes("@default")) throw new Error(`Cannot read: ${line}`);
  if (value === undefined || /^(cuid|uuid|ulid|nanoid|autoincrement)\(/.test(value)) return;
  if (value === "now()") return "CURRENT_TIMESTAMP";
  if (value.startsWith("[")) return `'{${value.slice(1, -1)}}'`;
  return /^-?[\d.]+$/.test(value) ? value : `'${value.replaceAll('"', "").replaceAll("'", "''")}'`;
}

function column(line: string, name: string, type: string, modifier: string): string {
  const base = line.includes("autoincrement()")
    ? type.replace("integer", "serial").replace("bigint", "bigserial")
    : (first(line, /@db\.(\w+(\([\d, ]+\))?)/) ?? type);
  const value = defaultOf(line);
  const shape = { "": " NOT NULL", "?": "", "[]": "[]" }[modifier];
  return `"${name}" ${base}${shape}${value === undefined ? "" : ` DEFAULT ${value}`}`;
}

function key(table: string, sort: string, columns: string[]): string {
  if (sort === "id") {
    return `ALTER TABLE "${table}" ADD CONSTRAINT ${nameFor([table], "pkey")} PRIMARY KEY (${quoted(columns)})`;
  }
  const [index, suffix] = sort === "unique" ? ["UNIQUE INDEX", "key"] : ["INDEX", "idx"];
  return `CREATE ${index} ${nameFor([table, ...columns], suffix)} ON "${table}" (${quoted(columns)})`;
}

function foreignKey(line: string, table: string, target: string, optional: boolean): string[] {
  const [fields, references] = [/fields: \[(.*?)\]/, /references: \[(.*?)\]/].map((pattern) =>
    first(line, pattern),
  );
  if (!fields || !references) return [];
  const action = (event: string, otherwise: string) =>
    (first(line, new RegExp(`on${event}: (\\w+)`)) ?? otherwise).replace(/\B(?=[A-Z])/, " ");
  return [
    `ALTER TABLE "${table}" ADD CONSTRAINT ${nameFor([table, ...namesIn(fields)], "fkey")}
     FOREIGN KEY (${quoted(namesIn(fields))}) REFERENCES "${target}" (${quoted(namesIn(references))})
     ON DELETE ${action("Delete", optional ? "SetNull" : "Restrict")}
     ON UPDATE ${action("Update", "Cascade")}`,
  ];
}

export function schemaSql(schema: string): string {
  const [enums, models] = [blocks(schema, "enum"), blocks(schema, "model")];
  const tables = enums.map(
    ({ sqlName, lines }) => `CREATE TYPE "${sqlName}" AS ENUM ('${lines.join("', '")}')`,
  );
  const keys: string[] = [];
  const foreignKeys: string[] = [];
  for (const { sqlName: table, lines } of models) {
    const columns: string[] = [];
    for (const line of lines) {
      const compound = /^@@(id|unique|index)\(\[([\w, ]+)\]\)$/.exec(line);
      if (compound) {
        keys.push(key(table, compound[1], namesIn(compound[2])));
        continue;
      }
      const field = /^(\w+)\s+(\w+)(\?|\[\]|)/.exec(line);
      if (!field || /@map|map:/.test(line)) throw new Error(`schemaSql cannot read: ${line}`);
      const [, name, type, modifier] = field;
      const target = models.find((model) => model.name === type);
      if (target) {
        foreignKeys.push(...foreignKey(line, table, target.sqlName, modifier === "?"));
        continue;
      }
      const enumName = enums.find((one) => one.name === type)?.sqlName;
      columns.push(column(line, name, TYPES[type] ?? `"${enumName ?? type}"`, modifier));
      for (const [, sort] of line.matchAll(/@(id|unique)\b/g)) keys.push(key(table, sort, [name]));
    }
    tables.push(`CREATE TABLE "${table}" (${columns.join(", ")})`);
  }
  return [...tables, ...keys, ...foreignKeys].join(";\n");
}
