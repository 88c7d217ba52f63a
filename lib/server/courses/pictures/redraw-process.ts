// The program that `redrawApart` starts: a file on standard input, and one message back.
import { readFileSync } from "node:fs";
import { redraw } from "./redraw";

process.send!(await redraw(readFileSync(0)), () => process.disconnect());
