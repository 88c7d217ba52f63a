# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Match brackets on a tape
kind: turing
topic: Turing machines
difficulty: medium
statement: |
  The language consists of the balanced words of brackets: each `(` is closed by a later `)`, and
  each `)` closes one.
alphabet: ["(", )]
key:
  turing: |
    start: first
    accept: yes
    first -> first: x -> _, R
    first -> find: ( -> _, R
    find -> find: (, x -> R
    find -> left: ) -> x, L
    left -> left: (, x -> L
    left -> first: _ -> R
    first -> yes: _ -> R
secondKey:
  grammar: |
    S -> (S)S | ε
examples:
  accept: [ε, "()", "(()())"]
  reject: ["(", ")(", "())("]
