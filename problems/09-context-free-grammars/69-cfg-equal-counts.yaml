# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Equal numbers in any order
kind: context-free
topic: Context-free grammars
difficulty: hard
statement: |
  The language consists of the words with as many `a`s as `b`s, in any order.
alphabet: [a, b]
key:
  grammar: |
    S -> aSbS | bSaS | ε
secondKey:
  pda: |
    start: p
    accept: f
    stack: Z
    p -> p: a, Z -> AZ | a, A -> AA | a, B -> ε | b, Z -> BZ | b, B -> BB | b, A -> ε
    p -> f: ε, Z -> Z
examples:
  accept: [ε, ba, abba]
  reject: [a, aab, bbab]
idea: >-
  Match the first symbol with the one at which the numbers are first equal again. Between the two,
  and after them, the numbers are equal too.
knownMistakes:
  - language:
      grammar: |
        S -> aSb | bSa | ε
    comment: >-
      All your words end with the opposite of their first symbol. A word may also be two balanced
      words side by side.
