---- MODULE PrimedMapping ----
\* A prime on an abstract variable primes every variable in what it stands for.
\* expect: proved
\* near miss: Carry == low = 9 /\ low' = 0 /\ high' = high + 1 ~> Carry == low = 9 /\ low' = 10 /\ high' = high + 1
\* near miss: Total == 10 * high + low ~> Total == high + low
EXTENDS Integers
VARIABLES low, high
Tick == low < 9 /\ low' = low + 1 /\ UNCHANGED high
Carry == low = 9 /\ low' = 0 /\ high' = high + 1
Spec == low = 0 /\ high = 0 /\ [][Tick \/ Carry]_<<low, high>>
Total == 10 * high + low
C == INSTANCE Counter WITH n <- Total, Step <- 1
THEOREM Spec => [](low \in Nat /\ high \in Nat)
THEOREM Spec => C!Spec
====
