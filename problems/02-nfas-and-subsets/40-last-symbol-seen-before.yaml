# yaml-language-server: $schema=../problem.schema.json
format: 1
title: The last symbol is not new
kind: construct
topic: NFAs and the subset construction
difficulty: hard
statement: |
  The language consists of the words whose last symbol also occurs earlier in the word. So each of
  them has at least two symbols.

  A DFA would have to remember every symbol that it has seen. An NFA can do with less.
preset: describe
answer: nfa
key:
  table: |
    δ        a         b         c
    -> wait  {wait,A}  {wait,B}  {wait,C}
       A     {A,end}   {A}       {A}
       B     {B}       {B,end}   {B}
       C     {C}       {C}       {C,end}
     * end   ∅         ∅         ∅
secondKey:
  regex: Σ*(aΣ*a+bΣ*b+cΣ*c)
rules:
  maxStates: 5
examples:
  accept: [aa, abcb, cabc]
  reject: [ε, a, abc, aabbc]
