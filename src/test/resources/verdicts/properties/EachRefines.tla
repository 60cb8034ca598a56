---- MODULE EachRefines ----
\* Under \A, each instance has a subscript of its own.
\* expect: proved
\* near miss: @ + 1] ~> @ + 2]
EXTENDS Integers
CONSTANT Proc
VARIABLE count
Next == \E p \in Proc : count' = [count EXCEPT ![p] = @ + 1]
Spec == count = [p \in Proc |-> 0] /\ [][Next]_count
C(p) == INSTANCE Counter WITH n <- count[p], Step <- 1
THEOREM Spec => [](count \in [Proc -> Int])
THEOREM Spec => \A p \in Proc : C(p)!Spec
====
