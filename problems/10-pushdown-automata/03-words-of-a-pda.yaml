# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Which words does the stack allow?
kind: words
topic: Pushdown automata
difficulty: easy
statement: |
  A word is accepted if some run reads all of it and then accepts. Keep track of the stack as you
  go.
given:
  pda: |
    start: p
    accept: f
    stack: Z
    p -> p: a, ε -> XX
    p -> q: b, X -> ε
    q -> q: b, X -> ε
    q -> f: ε, X -> X
words: [ε, ab, abb, aab, aabb, aabbb, aabbbb, ba, a, abab]
