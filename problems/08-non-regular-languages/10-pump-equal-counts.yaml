# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Matching counts, with no bound
kind: pumping
topic: Languages that are not regular
difficulty: easy
statement: |
  The pumping lemma says that a regular language has a length $p$ such that each of its words with at
  least $p$ symbols splits as $xyz$, with $|xy| \le p$ and $|y| \ge 1$, so that $xy^iz$ is in the
  language for every $i \ge 0$.

  To show that a language is not regular, play against an opponent. They choose $p$, you choose a
  word, they split it, and you choose $i$. Win that game for the words that have some `a`s followed by
  just as many `b`s.
language: a^i b^j where i = j
key: { word: a^p b^p, exponents: 2 }
