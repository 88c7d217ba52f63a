# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A union without guessing
kind: construct
topic: Closure properties
difficulty: medium
statement: |
  A accepts the words that start with `a`, and B accepts the words whose length is a multiple of
  three.

  A has a missing move. When it gets stuck, B may yet accept.
preset: operation
operation: union
answer: dfa
given:
  - table: |
      δ     a  b
      -> p  q  -
       * q  q  q
  - table: |
      δ        a   b
      -> * r0  r1  r1
           r1  r2  r2
           r2  r0  r0
secondKey:
  regex: a(a+b)*+((a+b)(a+b)(a+b))*
