package induct.tla;

import induct.spec.Named;
import java.util.List;

/** What to prove of some behaviours, with sentences on where that came from. */
record Goal(Behaviour behaviour, List<Named> invariants, List<Named> implied, List<String> notes) {}
