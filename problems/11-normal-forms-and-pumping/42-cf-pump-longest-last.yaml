# yaml-language-server: $schema=../problem.schema.json
format: 1
title: The last block is the longest
kind: context-free-pumping
topic: Normal forms, parsing and pumping
difficulty: hard
statement: |
  The last block must be at least as long as each of the others. Choose a word that leaves no room
  in either comparison.
language: a^i b^j c^k where i <= k and j <= k
key: { word: a^p b^p c^p, exponents: "0, 2" }
