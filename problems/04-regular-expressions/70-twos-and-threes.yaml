# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Twos and threes
kind: claims
topic: Regular expressions
difficulty: medium
statement: |
  The words of $\{00, 000\}^*$ are made of any number of pieces, each of them `00` or `000`. Ask
  yourself which lengths can be made.
claims:
  - 00000 ∈ {00, 000}*
  - "{00, 000}* = 0*"
  - claim: "{00, 000}* = ε + 000*"
    why: Twos make every even length, and one three with twos makes every odd length from 3 up.
  - "{00, 000}* = (00)* + (000)*"
  - 0000 ∈ {00, 000}²
  - "{00, 000}² ⊆ (00)*"
  - "{00, 000}³ is finite"
  - ε ∉ {00, 000}*
