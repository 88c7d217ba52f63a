# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Counting modulo a number
kind: construct
topic: Deterministic automata
difficulty: easy
statement: |
  Count the `{{symbol}}`s in a word, and divide by {{modulus}}. The word is in the language if the
  remainder is {{remainder}}. The other symbols may stand anywhere.

  A word with no `{{symbol}}`, such as the empty word, has the remainder 0.
preset: describe
answer: dfa
alphabet: [a, b, c]
variants: { family: count-mod, size: [3, 4] }
