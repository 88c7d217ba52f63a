# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Binary numbers with a point
kind: construct
topic: Regular expressions
difficulty: medium
statement: |
  A number has an optional sign (`+` or `-`), a run of binary digits, a point, and another run of
  binary digits. Either run may be empty, but not both. Leading and trailing zeros are allowed,
  and the point is required.

  The plus sign and the point are also operators. To use them as symbols, write `\+` and `\.`.
preset: describe
answer: regex
alphabet: [+, "-", ., 0, 1]
dialect: posix
key:
  regex: '(\+|-)?([01]+\.[01]*|\.[01]+)'
secondKey:
  table: |
    δ          +       "-"     .       0,1
    -> start   signed  signed  point   whole
       signed  ∅       ∅       point   whole
       whole   ∅       ∅       number  whole
       point   ∅       ∅       ∅       number
     * number  ∅       ∅       ∅       number
examples:
  accept: [-10.1, +01.00, 1., -.1]
  reject: [ε, ., 1, +-1.0, 1.0.1]
