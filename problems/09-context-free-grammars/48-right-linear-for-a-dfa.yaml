# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A grammar for a DFA
kind: context-free
topic: Context-free grammars
difficulty: easy
statement: |
  Every regular language has a grammar. Let each variable stand for a state.
alphabet: [a, b]
given:
  machine:
    alphabet: [a, b]
    states: [A, B, C]
    start: [A]
    accept: [A, B]
    transitions: [[A, a, B], [A, b, A], [B, a, C], [B, b, A], [C, a, C], [C, b, B]]
rules: { form: right-linear }
