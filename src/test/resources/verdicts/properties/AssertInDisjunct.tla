---- MODULE AssertInDisjunct ----
\* TLC tries each disjunct until every variable has its next value.
\* expect: proved
\* near miss: (y' = 0) /\ Checked ~> (x > 0 => y' = 1) /\ Checked /\ y' = 0
EXTENDS Integers, TLC
VARIABLES x, y
Checked == x = 0 \/ Assert(x # 0, "zero")
Next == x' = x /\ (y' = 0) /\ Checked
Spec == x = 0 /\ y = 0 /\ [][Next]_<<x, y>>
THEOREM Spec => [](x = 0 /\ y = 0)
====
