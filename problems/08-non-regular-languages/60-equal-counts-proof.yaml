# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Not regular, by closure
kind: written
topic: Languages that are not regular
difficulty: medium
statement: |
  Let $E$ be the language of the words over `a` and `b` that have equally many of each, in any order.

  Prove that $E$ is not regular, without the pumping lemma. You may use that
  $\{a^n b^n : n \ge 0\}$ is not regular, and any closure property of the regular languages.
rubric:
  - title: The shape of the argument
    points: 1
    details: Supposes that E is regular and derives a contradiction. Having a subset that is not regular shows nothing.
  - title: The closure step
    points: 2
    details: Intersects E with a language that is shown to be regular, such as `a*b*`, and names the closure property.
  - title: The resulting language
    points: 2
    details: Shows that the result is exactly the language known not to be regular, with both inclusions.
modelAnswer: |
  Suppose that $E$ is regular. The language $a^*b^*$ is regular, as it has a regular expression.
  Regular languages are closed under intersection, so $E \cap a^*b^*$ is regular too.

  A word of $a^*b^*$ is $a^m b^n$ for some $m$ and $n$, and it is in $E$ exactly when $m = n$. So
  $E \cap a^*b^* = \{a^n b^n : n \ge 0\}$, which is not regular.

  This is a contradiction, so $E$ is not regular.
