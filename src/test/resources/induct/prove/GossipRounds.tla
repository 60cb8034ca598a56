---------------------------- MODULE GossipRounds ----------------------------
\* Agreement in rounds, where a node posts all that it knows of every node. Each post
\* has a witness in another, so matching on triggers does not end.
EXTENDS Integers
CONSTANTS Node, Item, Majority, Leader(_)
ASSUME /\ \A A \in Majority : A \subseteq Node
       /\ \A A, B \in Majority : A \cap B # {}

VARIABLES known, board

Entry == [round : Nat, cast : Nat, item : Item]
Own(post) == post.table[post.author]

Cast(n, r, i) == \E post \in board : post.author = n /\ Own(post) = [round |-> r, cast |-> r, item |-> i]
Missed(n, r) == known[n][n].round > r /\ \A i \in Item : ~Cast(n, r, i)
Allowed(r, i) == \A s \in 1..(r - 1) : \E A \in Majority : \A n \in A : Cast(n, s, i) \/ Missed(n, s)
Won(i) == \E r \in Nat \ {0}, A \in Majority : \A n \in A : Cast(n, r, i)

Init == /\ \E i \in Item : known = [n \in Node |-> [k \in Node |-> [round |-> 0, cast |-> 0, item |-> i]]]
        /\ board = {}

Publish(n, table) == /\ known' = [known EXCEPT ![n] = table]
                     /\ board' = board \cup {[author |-> n, table |-> table]}

Join(n, r) == r > known[n][n].round /\ Publish(n, [known[n] EXCEPT ![n].round = r])

Read(n, post) == post.author # n /\ Publish(n, [known[n] EXCEPT ![post.author] = Own(post)])

Follow(n, post) == /\ Own(post).cast = Own(post).round
                   /\ Own(post).round >= known[n][n].round
                   /\ Publish(n, [known[n] EXCEPT ![n] = Own(post)])

Lead(n, i) ==
  LET r == known[n][n].round IN
  /\ Leader(r) = n /\ known[n][n].cast < r
  /\ Allowed(r, i)
  /\ Publish(n, [known[n] EXCEPT ![n] = [round |-> r, cast |-> r, item |-> i]])

Next == \E n \in Node : \/ \E r \in Nat : Join(n, r)
                        \/ \E post \in board : Read(n, post) \/ Follow(n, post)
                        \/ \E i \in Item : Lead(n, i)

Spec == Init /\ [][Next]_<<known, board>>

Honest(k, e) == /\ e.cast <= e.round /\ e.round <= known[k][k].round /\ e.cast <= known[k][k].cast
                /\ e.cast > 0 => Cast(k, e.cast, e.item)
                /\ \A s \in (e.cast + 1)..(e.round - 1), i \in Item : ~Cast(k, s, i)

Inv == /\ known \in [Node -> [Node -> Entry]]
       /\ board \subseteq [author : Node, table : [Node -> Entry]]
       /\ \A n, k \in Node : Honest(k, known[n][k])
       /\ \A post \in board : Honest(post.author, Own(post))
       /\ \A post \in board : Own(post).cast > 0 =>
            /\ Leader(Own(post).cast) \in Node
            /\ Cast(Leader(Own(post).cast), Own(post).cast, Own(post).item)
       /\ \A p, q \in board : Own(p).cast = Own(q).cast /\ Own(p).cast > 0 => Own(p).item = Own(q).item
       /\ \A post \in board : Allowed(Own(post).cast, Own(post).item)

Agreement == \A i, j \in Item : Won(i) /\ Won(j) => i = j

THEOREM Spec => []Inv
THEOREM Inv => Agreement
=============================================================================
