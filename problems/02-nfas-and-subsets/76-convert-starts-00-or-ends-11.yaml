# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Two guesses in one DFA
kind: construct
topic: NFAs and the subset construction
difficulty: hard
statement: |
  This NFA accepts the words that start with `00` or end with `11`. On its first move it guesses
  which of the two to check.

  Its six states have 64 subsets, but few of those can be reached. Work outwards from the start.
preset: convert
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
