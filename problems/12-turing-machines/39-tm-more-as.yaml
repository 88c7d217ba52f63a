# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Outnumber the b's
kind: turing
topic: Turing machines
difficulty: medium
statement: |
  The language consists of the words $a^ib^j$ with $i > j \ge 0$.

  One way is to erase a symbol at each end, until you can tell.
alphabet: [a, b]
key:
  turing: |
    start: first
    accept: yes
    first -> right: a -> _, R
    right -> right: a, b -> R
    right -> last: _ -> L
    last -> left: b -> _, L
    left -> left: a, b -> L
    left -> first: _ -> R
    last -> rest: a -> L
    rest -> rest: a -> L
    rest -> yes: _ -> R
    last -> yes: _ -> R
secondKey:
  pattern: a^i b^j where i > j
examples:
  accept: [a, aab, aaaab]
  reject: [ε, ab, aba]
longWords: [a^13 b^12]
