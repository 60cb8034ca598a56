---- MODULE RecursionReadsOneField ----
\* expect: proved
\* near miss: !.ticks ~> !.rate
\* A recursion that does not read a field is the same after that field changes.
EXTENDS Integers
CONSTANT Years
ASSUME Years \in Nat
VARIABLE bank
growth[y \in 0..Years] == IF y = 0 THEN 1 ELSE bank.rate * growth[y - 1]
Inv == bank \in [rate : Nat, ticks : Nat] /\ growth[Years] = 4
Init == Inv
Next == bank' = [bank EXCEPT !.ticks = @ + 1]
THEOREM Init /\ [][Next]_bank => []Inv
====
