# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Run the decimal machine on 5.6
kind: trace
topic: ε-moves
difficulty: medium
statement: |
  This machine accepts decimal numbers: an optional sign, digits, a point and more digits. Either
  run of digits may be empty, but not both.

  The sign is optional because the machine can leave `q0` without reading anything. Remember that
  before you read the first symbol.
given:
  table: |
    δ      ε     +,-   .     0-9
    -> q0  {q1}  {q1}  ∅     ∅
       q1  ∅     ∅     {q2}  {q1,q4}
       q2  ∅     ∅     ∅     {q3}
       q3  {q5}  ∅     ∅     {q3}
       q4  ∅     ∅     {q3}  ∅
     * q5  ∅     ∅     ∅     ∅
word: 5.6
