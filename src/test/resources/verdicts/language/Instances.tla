------------------------------ MODULE Instances -----------------------------
\* expect: proved
\* Two instances of one module, one with a parameter.
\* near miss: Large(5)!Bounded ~> Large(4)!Bounded
VARIABLES a, b
Small == INSTANCE Counter WITH n <- a, Limit <- 2
Large(limit) == INSTANCE Counter WITH n <- b, Limit <- limit
Init == a = 0 /\ b = 0
Next == (Small!Up /\ UNCHANGED b) \/ (Large(5)!Up /\ UNCHANGED a)
Inv == Small!Bounded /\ Large(5)!Bounded
Spec == Init /\ [][Next]_<<a, b>>
THEOREM Spec => []Inv
=============================================================================
