# yaml-language-server: $schema=../problem.schema.json
format: 1
title: One of two pairs must match
kind: pumping
topic: Languages that are not regular
difficulty: hard
statement: |
  A word is in this language if it meets either condition. After pumping, it has to break both.
language: a^l b^m c^n where l = m or m = n
key: { word: a^p b^p, exponents: 2 }
