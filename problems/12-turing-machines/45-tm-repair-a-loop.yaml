# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A machine that never answers
kind: turing
topic: Turing machines
difficulty: medium
statement: |
  The language consists of the words of odd length whose middle symbol is `a`.

  A machine that decides a language must halt on every word, and this one does not. Find such a
  word, and look at the picture of its run.
alphabet: [a, b]
given:
  turing: |
    start: first
    accept: yes
    first -> sawA: a -> _, R
    first -> right: b -> _, R
    sawA -> yes: _ -> R
    sawA -> right: a, b -> R
    right -> right: a, b -> R
    right -> last: _ -> L
    last -> left: a, b -> _, L
    left -> left: a -> L | b -> R
    left -> first: _ -> R
key:
  turing: |
    start: first
    accept: yes
    first -> sawA: a -> _, R
    first -> right: b -> _, R
    sawA -> yes: _ -> R
    sawA -> right: a, b -> R
    right -> right: a, b -> R
    right -> last: _ -> L
    last -> left: a, b -> _, L
    left -> left: a, b -> L
    left -> first: _ -> R
secondKey:
  grammar: |
    S -> XSX | a
    X -> a | b
examples:
  accept: [a, bab, abaab]
  reject: [ε, aa, abb]
cap: 0
