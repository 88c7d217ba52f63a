# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Pairs that cross
kind: context-free-pumping
topic: Normal forms, parsing and pumping
difficulty: medium
statement: |
  A stack can match pairs that are nested or side by side. Show that no grammar can match pairs that
  cross.
language: a^i b^j c^i d^j
key: { word: a^p b^p c^p d^p, exponents: 0 }
