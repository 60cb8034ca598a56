---- MODULE BoundedNumbers ----
\* Integers that a test bounds on both sides are finitely many.
\* expect: proved
\* near miss: Cardinality(Seats) = N + 1 ~> Cardinality(Seats) = N
EXTENDS Integers, FiniteSets
CONSTANT N
ASSUME N \in Nat
VARIABLE taken
Seats == {i \in Nat : N >= i}
Even == {i \in Int : -N < i /\ i + 1 <= N /\ i % 2 = 0}
Spec == taken = {} /\ [][\E i \in Seats \cup Even : taken' = taken \cup {i}]_taken
Inv == taken \subseteq Seats \cup Even /\ IsFiniteSet(taken) /\ Cardinality(Seats) = N + 1
THEOREM Spec => []Inv
====
