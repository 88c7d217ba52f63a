# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A word and its mirror image
kind: pumping
topic: Languages that are not regular
difficulty: medium
statement: |
  Each word of this language is some word followed by the same word backwards. A word made of one
  symbol alone can be pumped.
language: w w^R where w in {a,b}*
key: { word: a^p b b a^p, exponents: 2 }
