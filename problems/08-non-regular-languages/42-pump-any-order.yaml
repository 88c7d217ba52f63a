# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Equally many, in any order
kind: pumping
topic: Languages that are not regular
difficulty: easy
statement: |
  Here $n_a(w)$ is the number of `a`s in $w$. The symbols may come in any order, but you choose the
  word, so choose an order that leaves the opponent no choice.
language: w where w in {a,b}* and n_a(w) = n_b(w)
key: { word: a^p b^p, exponents: 2 }
