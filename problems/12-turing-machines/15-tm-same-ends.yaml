# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Carry a symbol across the tape
kind: turing
topic: Turing machines
difficulty: easy
statement: |
  The language consists of the words whose first and last symbols are the same. A word of one symbol
  is in it, and the empty word is not.

  Let the state remember the first symbol while the head travels.
alphabet: [a, b]
key:
  turing: |
    start: q0
    accept: yes
    q0 -> hasA: a -> R
    q0 -> hasB: b -> R
    hasA -> hasA: a, b -> R
    hasB -> hasB: a, b -> R
    hasA -> endA: _ -> L
    hasB -> endB: _ -> L
    endA -> yes: a -> R
    endB -> yes: b -> R
secondKey:
  regex: a + b + a(a+b)*a + b(a+b)*b
examples:
  accept: [a, abba, bab]
  reject: [ε, ab, bba]
