# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Decimal numbers
kind: construct
preset: convert
topic: ε-moves
difficulty: hard
statement: |
  This machine accepts decimal numbers: an optional sign, digits, a point and more digits. Either
  run of digits may be empty, but not both.

  All ten digits behave alike, so you can work out one of them and use it for the rest.
given:
  table: |
    δ      ε     +,-   .     0-9
    -> q0  {q1}  {q1}  ∅     ∅
       q1  ∅     ∅     {q2}  {q1,q4}
       q2  ∅     ∅     ∅     {q3}
       q3  {q5}  ∅     ∅     {q3}
       q4  ∅     ∅     {q3}  ∅
     * q5  ∅     ∅     ∅     ∅
dialect: posix
key:
  regex: '(\+|-)?([0-9]+\.[0-9]*|\.[0-9]+)'
examples:
  accept: [-12.5, +10.00, 5., -.6]
  reject: [ε, ., 5, 1.2.3]
