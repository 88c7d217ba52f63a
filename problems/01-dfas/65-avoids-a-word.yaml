# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Words that avoid a given word
kind: construct
topic: Deterministic automata
difficulty: medium
statement: |
  The language consists of the words in which `{{word}}` never occurs with its symbols in a row.
  That includes the empty word, and every word that is too short to hold it.
preset: describe
answer: dfa
alphabet: [a, b, c]
variants: { family: avoids, size: [3, 3] }
