\* induct check InFull.tla --inv TypeOK,Empty --full
---- MODULE InFull ----
EXTENDS Abridged
====
