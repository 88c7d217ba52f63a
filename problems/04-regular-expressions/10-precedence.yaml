# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Where the brackets go
kind: claims
topic: Regular expressions
difficulty: easy
statement: |
  Without brackets, a star applies to as little as it can, and a union to as much as it can.
claims:
  - 01* + 1 = (0(1*)) + 1
  - 01* + 1 = (01)* + 1
  - 01* + 1 = 0(1* + 1)
  - 0.1* = 01*
  - 0 + 10 = (0 + 1)0
  - 01 + 00 = 0(1 + 0)
