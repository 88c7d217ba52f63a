# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Counts that depend on each other
kind: pumping
topic: Languages that are not regular
difficulty: medium
statement: |
  Show that this language is not regular. Make sure that your word is in the language, and that the
  opponent has no choice about which symbol is pumped.
variants:
  - language: a^n b^(2n)
    key: { word: a^p b^(2p), exponents: 2 }
  - language: a^(3n) b^(2n)
    key: { word: a^(3p) b^(2p), exponents: 2 }
  - language: a^n b^(n+3)
    key: { word: a^p b^(p+3), exponents: 2 }
  - language: a^m b^n c^(m+n)
    key: { word: a^p b^p c^(2p), exponents: 2 }
  - language: a^(m+n) b^m c^n
    key: { word: a^(2p) b^p c^p, exponents: 2 }
  - language: a^m b^n where n >= 2m + 1
    key: { word: a^p b^(2p+1), exponents: 2 }
