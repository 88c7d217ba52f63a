# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Flip every bit
kind: turing
topic: Turing machines
difficulty: easy
statement: |
  Turn each `0` of the input into `1`, and each `1` into `0`.
task: compute
alphabet: [0, 1]
key:
  turing: |
    start: flip
    accept: done
    flip -> flip: 0 -> 1, R | 1 -> 0, R
    flip -> done: _ -> L
secondKey:
  turing: |
    start: right
    accept: done
    right -> right: 0, 1 -> R
    right -> flip: _ -> L
    flip -> flip: 0 -> 1, L | 1 -> 0, L
    flip -> done: _ -> R
examples:
  outputs: ["0010 -> 1101", "ε -> ε"]
