---- MODULE StableShadowed ----
\* The two names i are different, so this is not [](P => []P).
\* expect: not-proved
VARIABLE x
Spec == x = 1 /\ [][x' = x]_x
Stays(a) == \A i \in {1, 2} : [](x = a => [](x = i))
THEOREM Spec => [](x = 1)
THEOREM Spec => (x = 1 /\ \A i \in {1, 2} : Stays(i))
====
