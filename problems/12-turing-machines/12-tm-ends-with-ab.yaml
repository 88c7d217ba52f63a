# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Walk to the end and look back
kind: turing
topic: Turing machines
difficulty: easy
statement: |
  The language consists of the words that end with `ab`.

  A finite automaton has to remember what it has just read. A Turing machine can walk to the first
  blank and turn round.
alphabet: [a, b]
key:
  turing: |
    start: scan
    accept: yes
    scan -> scan: a, b -> R
    scan -> last: _ -> L
    last -> prev: b -> L
    prev -> yes: a -> R
secondKey:
  regex: (a+b)*ab
examples:
  accept: [ab, bbab]
  reject: [ε, b, aba]
