# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A first derivation
kind: derivation
topic: Context-free grammars
difficulty: easy
statement: |
  A derivation rewrites the start variable, one rule at a time, until only terminals are left.
  Decide first which part of the word comes from `A` and which from `B`.
given:
  grammar: |
    S -> AB
    A -> aAb | ε
    B -> bBc | c
word: abbcc
