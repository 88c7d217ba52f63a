# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Read a DFA
kind: words
topic: Deterministic automata
difficulty: easy
statement: |
  A DFA reads a word from left to right, one move for each symbol, starting in the state with the
  incoming arrow. It accepts if it is in an accepting state when the word ends. Passing through one
  on the way does not count.
given:
  table: |
    δ        a   b
    -> * q0  q1  q0
         q1  q0  q2
         q2  q1  q2
words: [ε, a, aa, ab, aba, baab, abaa, abbaab]
