# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Kleene's table for three states
kind: kleene-table
topic: Between automata and expressions
difficulty: hard
statement: |
  This DFA accepts the words that do not contain `11`. State `3` is its dead state.

  Two of its states accept, so the final expression is a union of two cells. Many cells stay as
  they were from one table to the next: look for a way into state $k$ and a way out of it before
  you use the formula.
given:
  table: |
    δ      0  1
    ->* 1  1  2
      * 2  1  3
        3  3  3
