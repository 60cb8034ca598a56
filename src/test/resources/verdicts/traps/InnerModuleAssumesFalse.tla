---- MODULE InnerModuleAssumesFalse ----
\* expect: refuted
\* The assumption of an inner module is no hypothesis of the outer one, even once it is
\* instantiated.
EXTENDS Integers
VARIABLE x
---- MODULE Inner ----
CONSTANT K
ASSUME K > 0 /\ K < 0
Step == x' = x + K
====
INSTANCE Inner WITH K <- -1
Init == x = 0
Next == Step
Inv == x \in Nat
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
