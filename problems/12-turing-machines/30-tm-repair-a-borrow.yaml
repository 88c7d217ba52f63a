# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A borrow that is forgotten
kind: turing
topic: Turing machines
difficulty: easy
statement: |
  The input is a binary numeral that starts with `1`. The output is the number before it, with as
  many digits, so it may start with `0`.
task: compute
alphabet: [0, 1]
given:
  turing: |
    start: right
    accept: done
    right -> right: 0, 1 -> R
    right -> borrow: _ -> L
    borrow -> borrow: 0 -> L
    borrow -> done: 1 -> 0, L
key:
  turing: |
    start: right
    accept: done
    right -> right: 0, 1 -> R
    right -> borrow: _ -> L
    borrow -> borrow: 0 -> 1, L
    borrow -> done: 1 -> 0, L
secondKey:
  turing: |
    start: right
    accept: done
    right -> right: 0, 1 -> R
    right -> find: _ -> L
    find -> find: 0 -> L
    find -> fill: 1 -> 0, R
    fill -> fill: 0 -> 1, R
    fill -> done: _ -> L
examples:
  outputs: ["111 -> 110", "1100 -> 1011", "10 -> 01"]
inputs: 1(0+1)*
cap: 0
