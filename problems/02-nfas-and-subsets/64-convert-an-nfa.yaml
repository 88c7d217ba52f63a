# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Convert an NFA of your own
kind: construct
topic: NFAs and the subset construction
difficulty: medium
statement: |
  You need not understand this NFA's language to convert it. Keep track of the set of states that
  it can be in, and remember how many runs must succeed for a word to be accepted.
preset: convert
alphabet: [a, b]
variants: { states: 4, subsets: [6, 7], minimal: [5, 7] }
