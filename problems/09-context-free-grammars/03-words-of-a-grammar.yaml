# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Which words does the grammar derive?
kind: words
topic: Context-free grammars
difficulty: easy
statement: |
  Work out what `T` derives first, and then what the rule for `S` puts around it.
given:
  grammar: |
    S -> aSa | T
    T -> bT | b
words: [ε, b, aba, abb, aabaa, abbba, aa, aaba, baab, bbb]
