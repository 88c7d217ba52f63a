# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Not context-free either
kind: context-free-pumping
topic: Normal forms, parsing and pumping
difficulty: medium
statement: |
  Show that this language is not context-free. Make every block of your word at least $p$ long, so
  that $vwx$ cannot touch three of them.
variants:
  - language: a^n b^(2n) c^n
    key: { word: a^p b^(2p) c^p, exponents: 2 }
  - language: a^n b^(n+1) c^(n+2)
    key: { word: a^p b^(p+1) c^(p+2), exponents: 2 }
  - language: a^n b a^n b a^n
    key: { word: a^p b a^p b a^p, exponents: 2 }
  - language: a^(2n) b^n a^n
    key: { word: a^(2p) b^p a^p, exponents: 2 }
