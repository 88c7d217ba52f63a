# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Three counts are too many
kind: context-free-pumping
topic: Normal forms, parsing and pumping
difficulty: easy
statement: |
  The pumping lemma says that a context-free language has a length $p$ such that each of its words
  with at least $p$ symbols splits as $uvwxy$, with $|vwx| \le p$ and $|vx| \ge 1$, so that
  $uv^iwx^iy$ is in the language for every $i \ge 0$.

  An opponent chooses $p$, you choose a word, they split it, and you choose $i$. Win that game for
  the words with equally long blocks of `a`, `b` and `c`.
language: a^n b^n c^n
key: { word: a^p b^p c^p, exponents: 2 }
