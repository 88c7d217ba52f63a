# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Add in unary
kind: turing
topic: Turing machines
difficulty: easy
statement: |
  The input is $1^m\#1^n$, where $m$ and $n$ may be 0. The output is $1^{m+n}$.

  You need not move any of the `1`s far.
task: compute
alphabet: [1, "#"]
key:
  turing: |
    start: left
    accept: done
    left -> left: 1 -> R
    left -> right: # -> 1, R
    right -> right: 1 -> R
    right -> last: _ -> L
    last -> done: 1 -> _, L
secondKey:
  turing: |
    start: first
    accept: done
    first -> done: # -> _, R
    first -> walk: 1 -> _, R
    walk -> walk: 1 -> R
    walk -> done: # -> 1, R
examples:
  outputs: ["11#111 -> 11111", "#1 -> 1", "# -> ε"]
inputs: "1*#1*"
