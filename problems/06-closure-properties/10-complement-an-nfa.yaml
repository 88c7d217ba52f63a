# yaml-language-server: $schema=../problem.schema.json
format: 1
title: The complement of an NFA
kind: construct
topic: Closure properties
difficulty: medium
statement: |
  A is nondeterministic, so one word can have both a run that accepts and a run that does not. A
  word is in the complement only if *no* run of A accepts it.
preset: operation
operation: complement
answer: nfa
given:
  table: |
    δ     a    b
    -> p  {p}  {p,q}
       q  {r}  {r}
     * r  ∅    ∅
secondKey:
  regex: ε+a+b+(a+b)*a(a+b)
