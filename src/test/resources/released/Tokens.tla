---- MODULE Tokens ----
\* The JSON files beside this module were written by the first release, for K = 1 and 2:
\*   induct check Tokens.tla --no-cache --inv TypeOK,Exclusive,Held --recheck --shard K/2 --json proved-K.json
\*   induct check Tokens.tla --no-cache --inv TypeOK,Exclusive --shard K/2 --json refuted-K.json
\* They stand for files that users still have, so they are never written again.
CONSTANT Node
VARIABLES holders, free
Init == holders = {} /\ free = TRUE
Take(n) == free /\ free' = FALSE /\ holders' = holders \cup {n}
Return(n) == n \in holders /\ free' = TRUE /\ holders' = holders \ {n}
Spec == Init /\ [][\E n \in Node : Take(n) \/ Return(n)]_<<holders, free>>
TypeOK == holders \subseteq Node /\ free \in BOOLEAN
Exclusive == \A m, n \in holders : m = n
Held == free => holders = {}
====
