# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A machine that counts to three
kind: construct
topic: Minimisation and lower bounds
difficulty: easy
statement: |
  The language consists of the words $a^i b^i$ with $0 \le i \le 3$: up to three `a`s, followed by
  just as many `b`s. The empty word counts.

  When you are done, ask how many states you would need for a bound of 100, and what happens with
  no bound.
preset: describe
answer: dfa
key:
  table: |
    δ           a   b
    -> * start  a1  -
         a1     a2  done
         a2     a3  b1
         a3     -   b2
         b2     -   b1
         b1     -   done
       * done   -   -
secondKey:
  regex: ε+ab+aabb+aaabbb
# With so few words in the language, even a rough answer rejects most of the others.
cap: 0.4
examples:
  accept: [ε, ab, aaabbb]
  reject: [a, ba, aab, abab, aaaabbbb]
