# yaml-language-server: $schema=../problem.schema.json
format: 1
title: The same from both ends
kind: turing
topic: Turing machines
difficulty: medium
statement: |
  The language consists of the palindromes: the words that read the same backwards. Their length may
  be even or odd.
alphabet: [a, b]
key:
  turing: |
    start: first
    accept: yes
    first -> hasA: a -> _, R
    first -> hasB: b -> _, R
    hasA -> hasA: a, b -> R
    hasB -> hasB: a, b -> R
    hasA -> endA: _ -> L
    hasB -> endB: _ -> L
    endA -> left: a -> _, L
    endB -> left: b -> _, L
    left -> left: a, b -> L
    left -> first: _ -> R
    first -> yes: _ -> R
    endA -> yes: _ -> R
    endB -> yes: _ -> R
secondKey:
  grammar: |
    S -> aSa | bSb | a | b | ε
examples:
  accept: [ε, aba, abba]
  reject: [ab, abab]
