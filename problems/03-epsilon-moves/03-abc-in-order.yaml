# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Three runs in order
kind: construct
topic: ε-moves
difficulty: easy
statement: |
  The language consists of the words made of any number of `a`s, then any number of `b`s, then any
  number of `c`s. Each number may be zero, so the empty word counts.

  An *empty move* reads nothing, so it lets a machine go on to its next job without using up a
  symbol.
preset: describe
answer: nfa
key:
  table: |
    δ     a    b    c    ε
    -> A  {A}  ∅    ∅    {B}
       B  ∅    {B}  ∅    {C}
     * C  ∅    ∅    {C}  ∅
secondKey:
  regex: a*b*c*
rules:
  maxStates: 3
examples:
  accept: [ε, b, ac, aabcc]
  reject: [ba, acb, abca]
