# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A grammar for balanced brackets
kind: context-free
topic: Context-free grammars
difficulty: medium
statement: |
  The language consists of the balanced words of brackets: each `(` has its own `)` later on, and no
  `)` is left over.
alphabet: [(, )]
key:
  grammar: |
    S -> (S)S | ε
secondKey:
  pda: |
    start: p
    accept: f
    stack: Z
    p -> p: (, ε -> X | ), X -> ε
    p -> f: ε, Z -> Z
examples:
  accept: [ε, ()(), (()())]
  reject: [(, )(, ())]
idea: >-
  The first bracket is closed somewhere. What lies between the two is balanced, and so is what
  follows.
knownMistakes:
  - language:
      grammar: |
        S -> (S) | ε
    comment: >-
      Your brackets can only be nested. Balanced words may also stand side by side.
