# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A subset table for decimal numbers
kind: subset-table
topic: ε-moves
difficulty: hard
statement: |
  This machine accepts decimal numbers: an optional sign, digits, a point and more digits. Either
  run of digits may be empty, but not both.

  A scanner in a compiler would use the DFA that you are about to build.
given:
  table: |
    δ      ε     +,-   .     0-9
    -> q0  {q1}  {q1}  ∅     ∅
       q1  ∅     ∅     {q2}  {q1,q4}
       q2  ∅     ∅     ∅     {q3}
       q3  {q5}  ∅     ∅     {q3}
       q4  ∅     ∅     {q3}  ∅
     * q5  ∅     ∅     ∅     ∅
emptyRow: optional
