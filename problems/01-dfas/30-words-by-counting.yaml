# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Counting with remainders
kind: words
topic: Deterministic automata
difficulty: easy
statement: |
  Consider the words over `0` and `1` in which the number of `{{symbol}}`s leaves the remainder
  {{remainder}} when it is divided by {{modulus}}.

  Before you build a machine for a language, it pays to write down a few words on each side.
find: { accept: 3, reject: 3, minLength: 4 }
variants: { family: count-mod, size: [3, 5] }
