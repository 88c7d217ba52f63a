# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Matching counts, up to three
kind: lower-bound
topic: Minimisation and lower bounds
difficulty: medium
statement: |
  The language $\{a^i b^i : 0 \le i \le 3\}$ is finite, so it is regular, and no pumping argument can
  show otherwise. But counting has a price in states, which grows with the bound on $i$.

  A DFA has to count the `a`s on the way up, and the `b`s that are still due on the way down.
states: 8
key:
  regex: ε+ab+aabb+aaabbb
secondKey:
  regex: ε+a(ε+a(ε+ab)b)b
examples:
  accept: [ε, aabb]
  reject: [aab, abab, aaaabbbb]
