# yaml-language-server: $schema=../problem.schema.json
format: 1
title: No grammar for the primes
kind: context-free-pumping
topic: Normal forms, parsing and pumping
difficulty: hard
statement: |
  Choose an exponent for which the length of the pumped word is a product, whatever the length of
  the two pieces.
language: a^n where n is prime
key: { word: a^prime(p), exponents: prime(p) + 1 }
