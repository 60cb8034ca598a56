\* induct check Abridged.tla --inv TypeOK,Empty
---- MODULE Abridged ----
EXTENDS Naturals
VARIABLES level, open, a, b, c, d
Init == level = 0 /\ open = FALSE /\ a = 0 /\ b = 0 /\ c = 0 /\ d = 0
Pour(n) == open /\ level' = level + n /\ UNCHANGED <<open, a, b, c, d>>
Drip == Pour(1)
Splash == Pour(2)
Gush == Pour(3)
Flood == Pour(4)
Next == Drip \/ Splash \/ Gush \/ Flood
TypeOK == level \in Nat /\ open \in BOOLEAN /\ a \in {0} /\ b \in {0} /\ c \in {0} /\ d \in {0}
Empty == level = 0
====
