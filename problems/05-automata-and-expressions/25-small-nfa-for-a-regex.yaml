# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Three states are enough
kind: construct
topic: Between automata and expressions
difficulty: hard
statement: |
  Thompson's construction would give this expression well over a dozen states. Think instead about
  the points at which a word of the language can be, part of the way through.
preset: from-regex
given:
  regex: (ab+aba)*
key:
  table: |
    δ        a     b
    -> * q0  {q1}  ∅
         q1  ∅     {q0,q2}
         q2  {q0}  ∅
rules:
  epsilon: false
  maxStates: 3
