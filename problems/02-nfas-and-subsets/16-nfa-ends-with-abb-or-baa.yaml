# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Guess the ending
kind: construct
topic: NFAs and the subset construction
difficulty: easy
statement: |
  The language consists of the words that end with `abb` or with `baa`.

  An NFA accepts a word if at least one of its runs does. It may guess, and a wrong guess does no
  harm as long as that run does not accept.
preset: describe
answer: nfa
key:
  table: |
    δ        a         b
    -> wait  {wait,a}  {wait,b}
       a     ∅         {ab}
       ab    ∅         {end}
       b     {ba}      ∅
       ba    {end}     ∅
     * end   ∅         ∅
secondKey:
  regex: (a+b)*(abb+baa)
rules:
  epsilon: false
  maxStates: 7
examples:
  accept: [abb, baa, abbaa]
  reject: [ε, ab, abba, baab]
