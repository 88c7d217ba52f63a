# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Which words does the NFA accept?
kind: words
topic: NFAs and the subset construction
difficulty: easy
statement: |
  An NFA may have several moves on one symbol, or none. It accepts a word if *some* path that reads
  the whole word ends in an accepting state, however many other paths fail.
given:
  table: |
    δ     0      1
    -> s  {b,d}  {d,e}
       b  {c}    ∅
     * c  {c}    {c}
       d  {d}    {d,e}
       e  ∅      {f}
     * f  ∅      ∅
key:
  regex: 00(0+1)*+(0+1)*11
words: [0, 00, 110, 11, ε, 1011, 100, 0010, 1]
