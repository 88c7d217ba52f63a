# yaml-language-server: $schema=../problem.schema.json
format: 1
title: No grammar for a word written twice
kind: context-free-pumping
topic: Normal forms, parsing and pumping
difficulty: hard
statement: |
  The word that shows this language not to be regular may well fail here, since two pieces can be
  pumped together, one in each copy.
language: w w where w in {a,b}*
key: { word: a^p b^p a^p b^p, exponents: 0 }
