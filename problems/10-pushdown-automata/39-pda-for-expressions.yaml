# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A machine for expressions
kind: context-free
topic: Pushdown automata
difficulty: medium
statement: |
  The standard construction works for any grammar, even with left recursion. A machine that only
  counts open brackets will do too.
answer: pda
alphabet: [x, +, "*", (, )]
given:
  grammar: |
    E -> E+T | T
    T -> T*F | F
    F -> (E) | x
