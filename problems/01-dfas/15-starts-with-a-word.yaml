# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Words with a given beginning
kind: construct
topic: Deterministic automata
difficulty: easy
statement: |
  The language consists of the words that start with `{{word}}`, including that word itself. A
  word that stops part of the way through it does not count.
preset: describe
answer: dfa
alphabet: [a, b, c]
variants: { family: starts-with, size: [3, 3] }
