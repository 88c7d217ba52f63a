# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A grammar for a one-state machine
kind: context-free
topic: Pushdown automata
difficulty: medium
statement: |
  With one state, each stack symbol can be a variable. It derives what the machine reads while it
  takes that symbol off the stack.
alphabet: [a, b]
given:
  pda: |
    start: p
    accept by: empty
    stack: Z
    p -> p: a, Z -> XZ | a, X -> XX | b, X -> ε | b, Z -> ε
