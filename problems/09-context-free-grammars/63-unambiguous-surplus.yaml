# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Decide which symbols are spare
kind: context-free
topic: Context-free grammars
difficulty: hard
statement: |
  In this grammar, any of the `a`s may be the one that has no `b`. Remove that freedom.
alphabet: [a, b]
given:
  grammar: |
    S -> aSb | aS | ε
key:
  grammar: |
    S -> aS | T
    T -> aTb | ε
rules: { unambiguous: true }
idea: >-
  Make all the spare `a`s first, and all the pairs after that.
