# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Pair them off in any order
kind: turing
topic: Turing machines
difficulty: medium
statement: |
  The language consists of the words with as many `a`s as `b`s, in any order.
alphabet: [a, b]
key:
  turing: |
    start: first
    accept: yes
    first -> first: x -> _, R
    first -> findB: a -> _, R
    first -> findA: b -> _, R
    findB -> findB: a, x -> R
    findA -> findA: b, x -> R
    findB -> left: b -> x, L
    findA -> left: a -> x, L
    left -> left: a, b, x -> L
    left -> first: _ -> R
    first -> yes: _ -> R
secondKey:
  grammar: |
    S -> aAS | bCS | ε
    A -> b | aAA
    C -> a | bCC
examples:
  accept: [ε, ba, abbaab]
  reject: [a, bab]
