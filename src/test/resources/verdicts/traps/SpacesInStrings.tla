---- MODULE SpacesInStrings ----
\* expect: refuted
\* The two claims differ only in the spaces inside a string, and the second is false.
VARIABLE x
Init == x = "a b"
Next == UNCHANGED x
Spec == Init /\ [][Next]_x
THEOREM Spec => [](x = "a b")
THEOREM Spec => [](x = "a  b")
====
