# yaml-language-server: $schema=../problem.schema.json
format: 1
title: The same word twice
kind: pumping
topic: Languages that are not regular
difficulty: medium
statement: |
  Each word of this language is some word written twice. Choose one in which it is plain where the
  second copy has to begin.
language: w w where w in {a,b}*
key: { word: a^p b a^p b, exponents: 2 }
