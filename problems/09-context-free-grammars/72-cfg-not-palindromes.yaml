# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Not a palindrome
kind: context-free
topic: Context-free grammars
difficulty: hard
statement: |
  The language consists of the words over `a` and `b` that do not read the same backwards.
alphabet: [a, b]
key:
  grammar: |
    S -> aSa | bSb | aTb | bTa
    T -> aT | bT | ε
secondKey:
  grammar: |
    S -> XSX | D
    D -> aYb | bYa
    Y -> XYX | X | ε
    X -> a | b
examples:
  accept: [ab, aab, abaa]
  reject: [ε, a, abba]
idea: >-
  Go in from both ends to the first pair of symbols that differ. Inside that pair, anything may
  stand.
