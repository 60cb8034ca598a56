---- MODULE PrimedAt ----
\* expect: not-proved
\* @ abbreviates f[1], so @' is f'[1], which the step leaves free.
EXTENDS Integers
VARIABLE f
Init == f = <<0>>
Next == f' = [f EXCEPT ![1] = @']
Inv == f = <<0>>
Spec == Init /\ [][Next]_f
THEOREM Spec => []Inv
====
