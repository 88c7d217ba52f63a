# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Lengths that are primes
kind: pumping
topic: Languages that are not regular
difficulty: hard
statement: |
  No fixed exponent is sure to land between two primes. Choose one for which the length of the
  pumped word can be written as a product.
language: a^n where n is prime
key: { word: a^prime(p), exponents: prime(p) + 1 }
