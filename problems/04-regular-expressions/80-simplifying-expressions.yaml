# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Simplifying expressions
kind: claims
topic: Regular expressions
difficulty: medium
statement: |
  Each claim offers another way to write an expression. Try the shortest words on both sides first:
  that is where most false claims fail.
claims:
  - (ε + a)* = a*
  - (ε + a)a* = a*
  - aa* = a*
  - a + ab* = ab*
  - (a + b)* = a* + b*
  - ε + a + a* = a*
  - (a*b)* = (a + b)*
  - claim: (01)* + (10)* + 0(10)* + 1(01)* = (ε + 1)(01)*(ε + 0)
    why: Both sides are the words in which `0` and `1` alternate.
  - (01)* + (10)* = (ε + 1)(01)*(ε + 0)
