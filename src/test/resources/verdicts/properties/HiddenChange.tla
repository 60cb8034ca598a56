---- MODULE HiddenChange ----
\* A step that keeps the specification's subscript may change any other variable.
\* expect: proved
\* near miss: [][Next]_<<x, y>> ~> [][Next]_x
EXTENDS Integers
VARIABLES x, y
Next == x' = x + 1 /\ UNCHANGED y
Spec == x = 0 /\ y = 0 /\ [][Next]_<<x, y>>
THEOREM Spec => [][FALSE]_y
====
