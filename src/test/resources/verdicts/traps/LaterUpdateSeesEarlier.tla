---- MODULE LaterUpdateSeesEarlier ----
\* expect: proved
\* The second @ is the result of the first update, so the entry grows by two.
EXTENDS Integers
VARIABLE f
Init == f = [k \in {"n"} |-> 0]
Next == f' = [f EXCEPT !["n"] = @ + 1, !["n"] = @ + 1]
Inv == f \in [{"n"} -> Nat] /\ f["n"] % 2 = 0
Spec == Init /\ [][Next]_f
THEOREM Spec => []Inv
====
