# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Add one in binary
kind: turing
topic: Turing machines
difficulty: medium
statement: |
  The input is a binary numeral with no leading zeros, or `0` itself. The output is the numeral of
  the next number.

  Think about where the new digit goes when the input has only `1`s.
task: compute
alphabet: [0, 1]
key:
  turing: |
    start: right
    accept: done
    right -> right: 0, 1 -> R
    right -> carry: _ -> L
    carry -> carry: 1 -> 0, L
    carry -> done: 0, _ -> 1, L
secondKey:
  turing: |
    start: ones
    accept: done
    ones -> ones: 1 -> R
    ones -> mixed: 0 -> R
    mixed -> mixed: 0, 1 -> R
    mixed -> carry: _ -> L
    carry -> carry: 1 -> 0, L
    carry -> done: 0 -> 1, L
    ones -> clear: _ -> 0, L
    clear -> clear: 1 -> 0, L
    clear -> lead: _ -> R
    lead -> done: 0 -> 1, R
examples:
  outputs: ["0 -> 1", "1011 -> 1100", "111 -> 1000"]
inputs: 0 + 1(0+1)*
longWords: [1^20, 10 1^20]
