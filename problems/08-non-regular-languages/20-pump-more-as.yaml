# yaml-language-server: $schema=../problem.schema.json
format: 1
title: More of one than of the other
kind: pumping
topic: Languages that are not regular
difficulty: medium
statement: |
  Here the `a`s must outnumber the `b`s. The opponent will gladly give you more `a`s, so think about
  both your word and the direction in which you pump.
language: a^m b^n where m > n
key: { word: a^(p+1) b^p, exponents: 0 }
