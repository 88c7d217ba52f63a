import { randomBytes } from "node:crypto";
import pg from "pg";

export async function emptyDatabase(postgresUrl) {
  const name = `test_${randomBytes(6).toString("hex")}`;
  const client = new pg.Client(postgresUrl);
  await client.connect();
  await client.query(`CREATE DATABASE ${name}`);
  await client.end();
  return new URL(name, postgresUrl).href;
}
