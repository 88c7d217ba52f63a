# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Starts with 00 or ends with 11
kind: construct
topic: NFAs and the subset construction
difficulty: medium
statement: |
  The language consists of the words that start with `00`, or end with `11`, or do both.

  One condition is about the very beginning of the word. Take care that no run can meet it later
  on.
preset: describe
answer: nfa
key:
  table: |
    δ     0      1
    -> s  {b,d}  {d,e}
       b  {c}    ∅
     * c  {c}    {c}
       d  {d}    {d,e}
       e  ∅      {f}
     * f  ∅      ∅
secondKey:
  regex: 00(0+1)*+(0+1)*11
rules:
  maxStates: 7
examples:
  accept: [00, 11, 0010, 1011]
  reject: [ε, 0, 1, 100, 110]
