# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Where does the DFA start?
kind: construct
topic: ε-moves
difficulty: medium
statement: |
  This machine can make two moves before it has read anything, and it can go on moving after each
  symbol. The states of your DFA must allow for both.
preset: convert
given:
  table: |
    δ     0    1    2    ε
    -> p  {p}  ∅    ∅    {q}
       q  ∅    {q}  ∅    {r}
     * r  ∅    ∅    {r}  ∅
key:
  regex: 0*1*2*
