------------------------------- MODULE Untyped ------------------------------
\* expect: proved
\* No conjunct says what kind of value a variable has.
\* near miss: a' = b /\ b' = a ~> a' = b /\ b' = b
CONSTANTS First, Second
VARIABLES a, b
Init == a = First /\ b = Second
Next == a' = b /\ b' = a
Inv == {a, b} = {First, Second}
Spec == Init /\ [][Next]_<<a, b>>
THEOREM Spec => []Inv
=============================================================================
