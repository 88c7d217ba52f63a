# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Rising counts
kind: context-free-pumping
topic: Normal forms, parsing and pumping
difficulty: medium
statement: |
  No single exponent beats every split here. Think about which splits need pumping up, and which
  need pumping down.
language: a^i b^j c^k where i < j < k
key: { word: a^p b^(p+1) c^(p+2), exponents: "0, 2" }
