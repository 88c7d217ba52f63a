# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Words that contain a given word
kind: construct
topic: Deterministic automata
difficulty: medium
statement: |
  The language consists of the words in which `{{word}}` occurs at least once, with its symbols in
  a row. An occurrence may begin in the middle of an attempt that fails.
preset: describe
answer: dfa
variants: { family: contains, size: [4, 4] }
