# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Counting places from the end
kind: construct
topic: NFAs and the subset construction
difficulty: easy
statement: |
  The language consists of the words that have `{{symbol}}` in place {{n}}, counting from the end.
  The last symbol is in place 1. A word with fewer than {{n}} symbols is not in the language.
preset: describe
answer: nfa
alphabet: [a, b]
rules:
  maxStates: 6
variants: { family: nth-from-end, size: [3, 5] }
