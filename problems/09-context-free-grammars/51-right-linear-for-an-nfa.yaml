# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A grammar for an NFA
kind: context-free
topic: Context-free grammars
difficulty: medium
statement: |
  A choice between moves becomes a choice between rules. Think about what the empty move becomes.
alphabet: [a, b]
given:
  machine:
    alphabet: [a, b]
    states: [P, Q, R]
    start: [P]
    accept: [R]
    transitions: [[P, a, P], [P, a, Q], [Q, b, Q], [Q, b, R], [R, ε, P]]
rules: { form: right-linear }
