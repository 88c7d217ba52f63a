# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A subset table of your own
kind: subset-table
topic: NFAs and the subset construction
difficulty: medium
statement: |
  Build the DFA lazily: start from the start set, and add a row only when some move leads to a new
  set. You are done when every set in the table has its row.
variants: { states: 3, subsets: [5, 6] }
