# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Read it backwards
kind: construct
topic: Closure properties
difficulty: medium
statement: |
  A has two accepting states. Think about where a run on a reversed word must begin, and where it
  must end.
preset: operation
operation: reversal
answer: nfa
given:
  table: |
    δ     a  b
    -> p  q  -
     * q  q  r
     * r  -  p
secondKey:
  regex: (ε+b)a*a(bba*a)*
