# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Kleene's table for two states
kind: kleene-table
topic: Between automata and expressions
difficulty: easy
statement: |
  This DFA accepts the words that have at least one `0`.

  Kleene's construction lets paths pass through one more state at a time. Once state $k$ is
  allowed, a path either avoids it, or goes there, comes back any number of times, and then leaves
  for good:

  $R_{ij}^{(k)} = R_{ij}^{(k-1)} \cup R_{ik}^{(k-1)} \bigl(R_{kk}^{(k-1)}\bigr)^*
  R_{kj}^{(k-1)}$
given:
  table: |
    δ     0  1
    -> 1  2  1
     * 2  2  2
