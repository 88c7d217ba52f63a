# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Check a sum
kind: turing
topic: Turing machines
difficulty: medium
statement: |
  The language consists of the words $a^ib^jc^{i+j}$ with $i, j \ge 0$.

  It may be easiest to check the order of the symbols first, and to count afterwards.
alphabet: [a, b, c]
key:
  turing: |
    start: as
    accept: yes
    as -> as: a -> R
    as -> bs: b -> R
    bs -> bs: b -> R
    as -> cs: c -> R
    bs -> cs: c -> R
    cs -> cs: c -> R
    as -> left: _ -> L
    cs -> left: _ -> L
    left -> left: a, b, c -> L
    left -> first: _ -> R
    first -> right: a, b -> _, R
    right -> right: a, b, c -> R
    right -> last: _ -> L
    last -> left: c -> _, L
    first -> yes: _ -> R
secondKey:
  pattern: a^i b^j c^(i+j)
examples:
  accept: [ε, bc, aabccc]
  reject: [abc, bacc]
longWords: [a^7 b^6 c^13]
