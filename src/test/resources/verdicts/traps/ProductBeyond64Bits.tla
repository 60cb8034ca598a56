---- MODULE ProductBeyond64Bits ----
\* expect: proved
\* 2^32 * 2^32 is 2^64, not 0 as it would be in a machine word.
EXTENDS Integers
VARIABLE x
Init == x = 4294967296 * 4294967296
Next == x' = x + 1
Inv == x \in Int /\ x > 18446744073709551615
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
