import { useState, type ReactNode } from "react";
import { showWord } from "../../../automata/notation";
import { readSymbols, symbolsText } from "../../../drawing/labels";
import { TextField } from "../../primitives/field";
import { useField } from "./form-context";
import { IssueAnchor } from "./issue-anchor";
import type { FieldProps } from "./simple-fields";
import { useSetting } from "./use-setting";

interface ListProps extends FieldProps {
  placeholder?: string;
  read?: (text: string, before: readonly string[]) => string[];
  show?: (entries: readonly string[]) => string;
}

function split(text: string, separator: RegExp = /[\s,]+/): string[] {
  return text.split(separator).filter((entry) => entry !== "");
}

/** A list that is typed on one line. What was typed stays for as long as it gives the list. */
export function ListAt(props: ListProps): ReactNode {
  const { path, read = (text) => split(text), show = (all) => all.join(", "), ...rest } = props;
  const { value: entries = [], set, error } = useField<string[]>(path);
  const [typed, setTyped] = useState<{ text: string; gave: string }>();
  return (
    <IssueAnchor path={path}>
      <TextField
        code
        {...{ error, ...rest }}
        value={typed?.gave === JSON.stringify(entries) ? typed.text : show(entries)}
        onChange={({ target: { value: text } }) => {
          const list = read(text, entries);
          setTyped({ text, gave: JSON.stringify(list) });
          set(list.length > 0 ? list : undefined);
        }}
      />
    </IssueAnchor>
  );
}

/** Where a comma is a symbol, only spaces separate words. A space that is a symbol shows as ␣. */
export function WordsAt(props: FieldProps): ReactNode {
  const { alphabet, notation } = useSetting();
  const commas = !alphabet.includes(",");
  const space = alphabet.includes(" ") ? "␣" : " ";
  return (
    <ListAt
      hint={`With ${commas ? "commas" : "spaces"} between them. The empty word is ${notation.emptyWord}.`}
      {...props}
      read={(text) =>
        split(text, commas ? undefined : /\s+/).map((word) => word.replaceAll(space, " "))
      }
      show={(words) =>
        words
          .map((word) => showWord(word, notation).replaceAll(" ", space))
          .join(commas ? ", " : " ")
      }
    />
  );
}

export function AlphabetField({ hint }: { hint: string }): ReactNode {
  return (
    <ListAt
      path={["alphabet"]}
      label="Alphabet of the problem"
      hint={hint}
      show={symbolsText}
      read={(text, before) => {
        const reading = readSymbols(text, /(^|\s),(\s|$)/.test(text) ? [...before, ","] : before);
        // The checks say what is wrong with an entry that is no symbol.
        return "error" in reading ? split(text) : reading.symbols.filter((symbol) => symbol !== "");
      }}
    />
  );
}
