# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Regular languages are closed under reversal
kind: written
topic: Closure properties
difficulty: medium
statement: |
  The reversal $w^R$ of a word $w$ is $w$ read backwards, and $L^R = \{w^R : w \in L\}$.

  Prove that if $L$ is regular, then so is $L^R$. You may use that DFAs, NFAs with empty moves and
  regular expressions all describe the same languages.
rubric:
  - title: The construction
    points: 3
    details: Turns every move round, makes the old start state the only accepting one, and deals with several accepting states. Reversing an expression, with all its cases, is as good.
  - title: Every reversed word is accepted
    points: 2
    details: Turns an accepting path for a word into one for its reversal, or proves this half for each case of an expression.
  - title: Nothing else is accepted
    points: 2
    details: Argues the converse too. One chain of equivalences earns both rows.
modelAnswer: |
  Let $M = (Q, \Sigma, \delta, q_0, F)$ be a DFA for $L$. Build an NFA $N$ on the states of $M$ and
  a new start state $s$. It has an empty move from $s$ to each state of $F$, and a move from $q$ to
  $p$ on $a$ whenever $\delta(p, a) = q$. Its only accepting state is $q_0$.

  Suppose that $M$ accepts $w = a_1 \dots a_n$ along the states $r_0, \dots, r_n$, so $r_0 = q_0$
  and $r_n \in F$. Then $s, r_n, \dots, r_0$ is a path of $N$ that reads $w^R$ and accepts.

  Conversely, no move of $N$ enters $s$. So an accepting path of $N$ for a word $v$ is one empty
  move to a state of $F$, followed by reversed moves of $M$ that end in $q_0$. Read backwards, those
  are a run of $M$ on $v^R$ from $q_0$ into $F$. So $v^R \in L$, which means $v \in L^R$.

  Hence $L(N) = L^R$, and $L^R$ is regular.
