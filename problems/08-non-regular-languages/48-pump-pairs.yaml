# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Pumping inside repeated pairs
kind: pumping
topic: Languages that are not regular
difficulty: medium
statement: |
  The piece that is pumped need not be a whole number of pairs, and may start at either symbol. Your
  exponents have to beat every such piece.
language: (ab)^n a^k where n > k
key: { word: (ab)^(p+1) a^p, exponents: 0 }
