# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Lengths that are squares
kind: pumping
topic: Languages that are not regular
difficulty: medium
statement: |
  Only the length of a word matters here. Think about how far it is from one square to the next, and
  how much one more copy of $y$ can add.
language: a^(n^2)
key: { word: a^(p^2), exponents: 2 }
