# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Words that contain aab
kind: construct
topic: Deterministic automata
difficulty: medium
statement: |
  The language consists of the words in which `aab` occurs somewhere, as three symbols in a row.

  When a symbol is not the one that you hoped for, is all the progress so far really lost?
preset: describe
answer: dfa
key:
  table: |
    δ         a      b
    -> none   a      none
       a      aa     none
       aa     aa     found
     * found  found  found
secondKey:
  regex: (a+b)*aab(a+b)*
examples:
  accept: [aab, aaab, baaba]
  reject: [ε, aa, abab]
