# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Remainders of binary numbers
kind: construct
topic: Deterministic automata
difficulty: hard
statement: |
  Read a word as a binary number, with the most significant bit first. It is in the language if
  dividing it by {{modulus}} leaves the remainder {{remainder}}.

  Leading zeros are allowed, and the empty word counts as zero.
preset: describe
answer: dfa
variants: { family: value-mod, size: [5, 7] }
