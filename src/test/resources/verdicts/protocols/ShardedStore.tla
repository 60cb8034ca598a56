---------------------------- MODULE ShardedStore ----------------------------
\* expect: proved
\* A key-value store whose keys move between nodes, with their values.
CONSTANTS Key, Value, Node

Nil == CHOOSE x : x \notin Value

VARIABLES
    table,          \* table[n][k] is n's value for k, or Nil
    owner,          \* the keys that each node owns
    transfer_msg    \* <<destination, key, value>>

vars == <<table, owner, transfer_msg>>

Init ==
    /\ table = [n \in Node |-> [k \in Key |-> Nil]]
    /\ owner \in [Node -> SUBSET Key]
    /\ \A i, j \in Node : i /= j => owner[i] \intersect owner[j] = {}
    /\ transfer_msg = {}

Reshard(k, v, from, to) ==
    /\ table[from][k] = v
    /\ table' = [table EXCEPT ![from][k] = Nil]
    /\ owner' = [owner EXCEPT ![from] = @ \ {k}]
    /\ transfer_msg' = transfer_msg \cup {<<to, k, v>>}

RecvTransfer(n, k, v) ==
    /\ transfer_msg' = transfer_msg \ {<<n, k, v>>}
    /\ table' = [table EXCEPT ![n] = [@ EXCEPT ![k] = v]]
    /\ owner' = [owner EXCEPT ![n] = @ \cup {k}]

Put(n, k, v) ==
    /\ k \in owner[n]
    /\ table' = [table EXCEPT ![n][k] = v]
    /\ UNCHANGED <<owner, transfer_msg>>

Next ==
    \/ \E k \in Key, v \in Value, from, to \in Node : Reshard(k, v, from, to)
    \/ \E <<n, k, v>> \in transfer_msg : RecvTransfer(n, k, v)
    \/ \E n \in Node, k \in Key, v \in Value : Put(n, k, v)

Spec == Init /\ [][Next]_vars

TypeOK ==
    /\ table \in [Node -> [Key -> Value \cup {Nil}]]
    /\ owner \in [Node -> SUBSET Key]
    /\ transfer_msg \in SUBSET (Node \times Key \times Value)

Owned == UNION {owner[n] : n \in Node}
InTransit == {m[2] : m \in transfer_msg}

Inv ==
    /\ TypeOK
    /\ \A n \in Node : {k \in Key : table[n][k] /= Nil} \subseteq owner[n]
    /\ \A i, j \in Node : i /= j => owner[i] \intersect owner[j] = {}
    /\ Owned \intersect InTransit = {}
    /\ \A m1, m2 \in transfer_msg : m1[2] = m2[2] => m1 = m2

KeysUnique == \A i, j \in Node, k \in Key :
    table[i][k] \in Value /\ table[j][k] \in Value => i = j

THEOREM Spec => []Inv
THEOREM Spec => []KeysUnique
=============================================================================
