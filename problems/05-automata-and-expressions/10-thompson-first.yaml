# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A first machine from parts
kind: construct
topic: Between automata and expressions
difficulty: easy
statement: |
  Thompson's construction builds a small machine for each symbol, and joins machines with moves
  that read nothing. Work from the inside of the expression outwards.

  Every part has one way in and one way out, so parts can be joined without looking inside them.
preset: from-regex
given:
  regex: (a+b)*a
rules:
  thompson: true
  construction: thompson
