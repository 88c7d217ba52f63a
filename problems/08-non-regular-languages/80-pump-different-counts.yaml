# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Counts that must differ
kind: pumping
topic: Languages that are not regular
difficulty: hard
statement: |
  To leave this language, you have to make the two counts *equal*, whatever length from $1$ to $p$ the
  opponent gives $y$. Your exponent may depend on that length. Which number can be divided by all of
  them?
language: a^m b^n where m != n
key: { word: a^p b^(p + p!), exponents: 1 + p!/|y| }
