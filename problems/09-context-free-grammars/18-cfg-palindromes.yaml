# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A grammar for palindromes
kind: context-free
topic: Context-free grammars
difficulty: easy
statement: |
  The language consists of the words over `a` and `b` that read the same backwards.
alphabet: [a, b]
key:
  grammar: |
    S -> aSa | bSb | a | b | ε
secondKey:
  pda: |
    start: p
    accept: f
    stack: Z
    p -> p: a, ε -> A | b, ε -> B
    p -> q: ε, ε -> ε | a, ε -> ε | b, ε -> ε
    q -> q: a, A -> ε | b, B -> ε
    q -> f: ε, Z -> Z
examples:
  accept: [ε, b, abba, ababa]
  reject: [ab, aab, abab]
idea: >-
  A palindrome is empty, or one symbol, or a shorter palindrome between two equal symbols.
knownMistakes:
  - language:
      grammar: |
        S -> aSa | bSb | ε
    comment: >-
      These are the palindromes of even length. What stands in the middle of the others?
