# yaml-language-server: $schema=../problem.schema.json
format: 1
title: An even number of zeros
kind: construct
topic: Deterministic automata
difficulty: easy
statement: |
  The language consists of the words with an even number of `0`s. Zero is even, so a word with no
  `0` belongs to it, and so does the empty word.

  A DFA cannot count without limit. What is the least that it must remember here?
preset: describe
answer: dfa
key:
  table: |
    δ          0     1
    -> * even  odd   even
         odd   even  odd
secondKey:
  regex: (1+01*0)*
rules:
  maxStates: 2
examples:
  accept: [ε, 1, 00, 01011]
  reject: [0, 011, 000]
