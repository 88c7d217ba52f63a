# yaml-language-server: $schema=../problem.schema.json
format: 1
title: The same number at both ends
kind: pumping
topic: Languages that are not regular
difficulty: medium
statement: |
  These words start and end with equally many `0`s, with any number of `1`s between them. Take care:
  some long words of this language can be pumped, so not every choice wins.
language: 0^n 1^m 0^n
key: { word: 0^p 1 0^p, exponents: 2 }
