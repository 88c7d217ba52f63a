# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Lengths that are powers of two
kind: pumping
topic: Languages that are not regular
difficulty: medium
statement: |
  The gaps between the lengths of these words grow without bound. Pump so that you land in a gap.
language: a^(2^n)
key: { word: a^(2^p), exponents: 2 }
