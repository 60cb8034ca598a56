---- MODULE PrimeReachesTheIndex ----
\* expect: refuted
\* Priming Current also primes the index, so the step may move away and clear the first flag.
EXTENDS Integers
VARIABLES flags, i
Current == flags[i]
Init == flags = <<TRUE, TRUE>> /\ i = 1
Next == flags' \in [1..2 -> BOOLEAN] /\ i' \in 1..2 /\ i = 1 /\ Current'
Inv == flags \in [1..2 -> BOOLEAN] /\ i \in 1..2 /\ flags[1]
Spec == Init /\ [][Next]_<<flags, i>>
THEOREM Spec => []Inv
====
