# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Is it a decimal number?
kind: words
topic: ε-moves
difficulty: easy
statement: |
  This machine is meant to accept decimal numbers. Go by what it does, and not by what you would
  call a number. It may take an empty move at any time, also after the last symbol.
given:
  table: |
    δ      ε     +,-   .     0-9
    -> q0  {q1}  {q1}  ∅     ∅
       q1  ∅     ∅     {q2}  {q1,q4}
       q2  ∅     ∅     ∅     {q3}
       q3  {q5}  ∅     ∅     {q3}
       q4  ∅     ∅     {q3}  ∅
     * q5  ∅     ∅     ∅     ∅
words: [-12.5, 5, 5., ., +10.00, +-1.0, ε, -.6, 1.2.3]
