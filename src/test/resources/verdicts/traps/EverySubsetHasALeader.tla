---- MODULE EverySubsetHasALeader ----
\* expect: vacuous
\* The empty team has no leader.
CONSTANTS People, Leaders
Teams == SUBSET People
ASSUME \A T \in Teams : T \cap Leaders # {}
VARIABLE team
Init == team = People
Next == team' \in Teams
THEOREM Init /\ [][Next]_team => [](team \subseteq People)
====
