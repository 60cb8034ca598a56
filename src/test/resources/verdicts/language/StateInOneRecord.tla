---- MODULE StateInOneRecord ----
\* The fields that a step keeps have their types still, and the one that it changes must earn its own.
\* expect: proved
\* near miss: @ + 1] ~> @ - 1]
EXTENDS Integers
CONSTANT Proc
VARIABLE state
Zero == [p \in Proc |-> 0]
Counts == [Proc -> Nat]
Init == state = [q0 |-> Zero, q1 |-> Zero, q2 |-> Zero, q3 |-> Zero,
  q4 |-> Zero, q5 |-> Zero, q6 |-> Zero, q7 |-> Zero,
  q8 |-> Zero, q9 |-> Zero, q10 |-> Zero, q11 |-> Zero,
  q12 |-> Zero, q13 |-> Zero, q14 |-> Zero, q15 |-> Zero,
  q16 |-> Zero, q17 |-> Zero, q18 |-> Zero, q19 |-> Zero,
  q20 |-> Zero, q21 |-> Zero, q22 |-> Zero, q23 |-> Zero,
  q24 |-> Zero, q25 |-> Zero, q26 |-> Zero, q27 |-> Zero,
  q28 |-> Zero, q29 |-> Zero, q30 |-> Zero, q31 |-> Zero,
  q32 |-> Zero, q33 |-> Zero, q34 |-> Zero, q35 |-> Zero,
  q36 |-> Zero, q37 |-> Zero, q38 |-> Zero, q39 |-> Zero]
Types == state \in [q0 : Counts, q1 : Counts, q2 : Counts, q3 : Counts,
  q4 : Counts, q5 : Counts, q6 : Counts, q7 : Counts,
  q8 : Counts, q9 : Counts, q10 : Counts, q11 : Counts,
  q12 : Counts, q13 : Counts, q14 : Counts, q15 : Counts,
  q16 : Counts, q17 : Counts, q18 : Counts, q19 : Counts,
  q20 : Counts, q21 : Counts, q22 : Counts, q23 : Counts,
  q24 : Counts, q25 : Counts, q26 : Counts, q27 : Counts,
  q28 : Counts, q29 : Counts, q30 : Counts, q31 : Counts,
  q32 : Counts, q33 : Counts, q34 : Counts, q35 : Counts,
  q36 : Counts, q37 : Counts, q38 : Counts, q39 : Counts]
Next == \E p \in Proc : state' = [state EXCEPT !.q7[p] = @ + 1]
THEOREM Init /\ [][Next]_state => []Types
====
