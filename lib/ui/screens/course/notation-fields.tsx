"use client";

import { useState, type ComponentProps, type ReactNode } from "react";
import {
  BOOKS,
  DEFAULT_NOTATION,
  EMPTY_WORD_SIGNS,
  unionSignOf,
  type Book,
  type Notation,
} from "../../../automata/notation";
import { BOOK_NAMES } from "../../../text/books";
import { SelectField } from "../../primitives/field";
import { Fold } from "../../primitives/fold";
import { FieldGrid } from "../../primitives/forms/field-grid";

const SIGNS: Record<Book, Notation> = {
  sipser: { ...DEFAULT_NOTATION, unionSign: "∪" },
  hopcroft: DEFAULT_NOTATION,
  linz: { ...DEFAULT_NOTATION, emptyWord: "λ" },
};

/** Choosing a book chooses its signs, each of which can then be changed. */
export function NotationFields({ saved }: { saved?: Notation }): ReactNode {
  const [notation, setNotation] = useState(saved ?? DEFAULT_NOTATION);
  const control = (name: keyof Notation): ComponentProps<"select"> => ({
    name,
    value: notation[name] ?? "+",
    onChange: ({ target }) => setNotation({ ...notation, [name]: target.value }),
  });

  function chooseBook(name: string): void {
    const book = BOOKS.find((one) => one === name);
    // The dialect changes what an answer means, so only its own field changes it.
    setNotation({ ...(book ? SIGNS[book] : notation), dialect: notation.dialect, book });
  }

  return (
    <>
      <SelectField
        name="book"
        label="Textbook"
        hint={`Students see ${notation.book ? "its way of labelling transitions, " : ""}${unionSignOf(notation)} for union and ${notation.emptyWord} for the empty word.`}
        value={notation.book ?? ""}
        onChange={({ target }) => chooseBook(target.value)}
      >
        <option value="">None in particular</option>
        {BOOKS.map((book) => (
          <option key={book} value={book}>
            {BOOK_NAMES[book]}
          </option>
        ))}
      </SelectField>
      <Fold summary="Change the notation">
        <FieldGrid>
          <SelectField label="Regular expressions" {...control("dialect")}>
            <option value="textbook">Textbook: + is union</option>
            <option value="posix">POSIX: + is one or more</option>
          </SelectField>
          <SelectField label="Union is shown as" {...control("unionSign")}>
            <option value="+">a + b</option>
            <option value="∪">a ∪ b</option>
          </SelectField>
        </FieldGrid>
        <FieldGrid>
          <SelectField label="The empty word" {...control("emptyWord")}>
            {EMPTY_WORD_SIGNS.map((sign) => (
              <option key={sign}>{sign}</option>
            ))}
          </SelectField>
          <SelectField label="Sets of states" {...control("setBrackets")}>
            <option value="{}">{"{q0,q1}"}</option>
            <option value="[]">[q0,q1]</option>
          </SelectField>
        </FieldGrid>
      </Fold>
    </>
  );
}
