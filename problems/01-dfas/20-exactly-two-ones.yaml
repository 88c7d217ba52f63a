# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Exactly two ones
kind: construct
topic: Deterministic automata
difficulty: easy
statement: |
  The language consists of the words with exactly two `1`s, next to each other or not, and any
  number of `0`s.

  A word is judged by the state in which it ends. Passing through an accepting state on the way
  counts for nothing.
preset: describe
answer: dfa
key:
  table: |
    δ        0     1
    -> none  none  one
       one   one   two
     * two   two   more
       more  more  more
secondKey:
  regex: 0*10*10*
examples:
  accept: [11, 101, 00110]
  reject: [ε, 010, 111, 10101]
