# yaml-language-server: $schema=../problem.schema.json
format: 1
title: No grammar for the squares
kind: context-free-pumping
topic: Normal forms, parsing and pumping
difficulty: medium
statement: |
  With only one symbol, it does not matter where the two pumped pieces are. Only their total length
  does.
language: a^(n^2)
key: { word: a^(p^2), exponents: 2 }
