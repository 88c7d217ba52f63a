# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Counting that is not needed
kind: construct
topic: Languages that are not regular
difficulty: hard
statement: |
  The language consists of the words in which `01` occurs exactly as often as `10`. Occurrences
  may overlap: `010` has one of each. A word with neither counts, and so does the empty word.

  This seems to need a counter with no limit, and yet the language is regular.
preset: describe
answer: dfa
key:
  table: |
    δ            0       1
    -> * start   same0   same1
       * same0   same0   more01
         more01  same0   more01
       * same1   more10  same1
         more10  more10  same1
secondKey:
  regex: ε+0+1+0(0+1)*0+1(0+1)*1
examples:
  accept: [ε, 1, 00, 010, 110011]
  reject: [01, 100, 0101]
