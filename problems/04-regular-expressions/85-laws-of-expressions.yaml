# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Laws of regular expressions
kind: claims
topic: Regular expressions
difficulty: hard
statement: |
  Some laws of arithmetic carry over to union and concatenation, and some do not. The star has laws
  of its own.
variables: [R, S, T]
claims:
  - R + RS* = RS*
  - R(S + T) = RS + RT
  - (R*)* = R*
  - R*R* = R*
  - (R + S)* = (R*S*)*
  - (RS)*R = R(SR)*
  - (R + S)* = R*(SR*)*
  - (RS + R)*R = R(SR + R)*
  - ε + RR* = R*
  - RS = SR
  - RR = R
  - (R + S)* = R* + S*
  - (RS)* = R*S*
  - R + ST = (R + S)(R + T)
  - (R + S)*S = (R*S)*
  - (R + S)(R + S) = RR + RS + SS
  - (R + S)* ⊆ R*S*
variants: { pick: 8 }
