----------------------------- MODULE MessageBag -----------------------------
\* expect: proved
\* A bag holds as many copies as were put in and not taken out.
\* near miss: copies[m] > 0 /\ ~> copies[m] >= 0 /\
EXTENDS Integers, Bags
CONSTANT Msg
VARIABLES net, copies
Init == net = EmptyBag /\ copies = [m \in Msg |-> 0]
Send(m) == net' = net (+) SetToBag({m}) /\ copies' = [copies EXCEPT ![m] = @ + 1]
Take(m) == copies[m] > 0 /\ net' = net (-) SetToBag({m}) /\ copies' = [copies EXCEPT ![m] = @ - 1]
Next == \E m \in Msg : Send(m) \/ Take(m)
Inv == /\ copies \in [Msg -> Int] /\ IsABag(net) /\ BagToSet(net) \subseteq Msg
       /\ \A m \in Msg : CopiesIn(m, net) = copies[m]
Spec == Init /\ [][Next]_<<net, copies>>
THEOREM Spec => []Inv
=============================================================================
